package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.io.export.ReadBack.squeezed;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
  @TempDir Path folder;
  private final Project project = AwkwardSeason.project();

  private List<String> pages(Project source, Report report) throws Exception {
    return ReadBack.pages(
        ReadBack.export(
            ExportRequest.of(source, report, Format.PDF).withEarlier(Edition.of(project)), folder));
  }

  private static String[] words(String... texts) {
    return Stream.of(texts).map(ReadBack::squeezed).toArray(String[]::new);
  }

  private Project retitled(String title) {
    return project.withProblem(
        project
            .problem()
            .withExams(
                project.problem().exams().stream()
                    .map(exam -> exam.id().equals("ART") ? exam.withName(title) : exam)
                    .toList()));
  }

  @Test
  void theTimetablePrintsEachDayAndThenTheGrid() throws Exception {
    List<String> pages = pages(project, Report.TIMETABLE);
    assertThat(pages).hasSize(2);
    assertThat(pages.get(0))
        .containsSubsequence(
            words(
                "Monday 11 January 2027",
                "09:00–11:00 MATH Álgebra – Ωμέγα – Жизнь",
                "Great Hall: S1 to S9",
                "+B;2: S10 to S12",
                "=1+1",
                AwkwardSeason.PUNCTUATED,
                "Tuesday 12 January 2027",
                "ART",
                "ORAL"));
    assertThat(pages.get(1))
        .containsSubsequence(words("Great Hall", "MATH (9)", "MATH (3)", "ART (6)", "ORAL (3)"));
  }

  @Test
  void eachDoorHasItsOwnCandidatesAndSaysWhereTheOthersAre() throws Exception {
    List<String> pages = pages(project, Report.ROOMS);
    assertThat(pages).hasSize(5);
    assertThat(pages.get(0))
        .contains(
            words(
                "Great Hall",
                "S1 to S9 This room",
                "S10 to S12 +B;2",
                "S1 S2 S3 S4 S5 S6 S7 S8 S9"))
        .doesNotContain("S11", "Zoë");
    assertThat(pages.get(1)).contains(words("S1 to S9 Great Hall, North", "S10 S11 S12"));
    assertThat(pages.get(4)).contains(words("ART · 6 candidates, 2 not listed", "ORAL"));
  }

  @Test
  void eachStudentHasAPage() throws Exception {
    List<String> pages = pages(project, Report.STUDENTS);
    assertThat(pages).hasSameSizeAs(project.problem().enrolments().students());
    assertThat(pages)
        .filteredOn(page -> page.contains(squeezed("Zoë Ångström")))
        .singleElement()
        .asString()
        .containsSubsequence(
            words("Mon 11 Jan 2027 09:00–11:00 MATH", "13:00–14:00 =1+1", "16:00–17:30 '=LAW"));
  }

  /** S1 has two exams in Science and one in Arts. */
  private String artsPageOfS1(Timetable timetable) throws Exception {
    ExportRequest request =
        ExportRequest.of(project.withTimetable(timetable), Report.STUDENTS, Format.PDF);
    return ReadBack.pages(ReadBack.export(request.withDepartment("Arts"), folder)).stream()
        .filter(page -> page.contains(squeezed("Zoë Ångström")))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aDepartmentsPageTellsOfAClashOrAnUnplacedExamInAnother() throws Exception {
    Timetable timetable = project.timetable();
    String[] clash = words("You have exams at the same time");
    assertThat(artsPageOfS1(timetable.with("'=LAW", Placement.of("mon1", "+B;2", 4))))
        .contains(clash);
    assertThat(artsPageOfS1(AwkwardSeason.withClash().timetable())).doesNotContain(clash);
    assertThat(artsPageOfS1(timetable.without(List.of("MATH", AwkwardSeason.FORMULA))))
        .contains(words("You have other exams"));
  }

  @Test
  void hardshipClashesAndChangesPrintTheirStudents() throws Exception {
    Project clashing = AwkwardSeason.withClash();
    assertThat(pages(project, Report.HARDSHIP).get(0))
        .contains(words("Three in a day · 1 student", "Zoë Ångström"));
    assertThat(pages(clashing, Report.CLASHES).get(0))
        .contains(words("2 students with exams at the same time", "S2 =cmd MATH"));
    assertThat(pages(clashing, Report.CHANGES).get(0))
        .contains(words("1 exam changed, affecting 3 students", "007"));
  }

  @Test
  void aLongListRepeatsItsHeadingsAndNumbersItsPages() throws Exception {
    List<Exam> exams =
        IntStream.range(0, 300).mapToObj(n -> Exam.of("<" + n + ">", 60, List.of())).toList();
    List<Room> rooms = IntStream.range(0, 10).mapToObj(n -> Room.of("R" + n, 5)).toList();
    Project crowded =
        Project.of("Crowded", project.problem().withExams(exams).withRooms(rooms))
            .withTimetable(
                Timetable.of(
                    IntStream.range(0, 300)
                        .boxed()
                        .collect(
                            Collectors.toMap(
                                n -> "<" + n + ">", n -> Placement.of("mon1", "R" + n % 10, 0)))));
    List<String> pages = pages(crowded, Report.TIMETABLE);

    assertThat(pages).hasSizeGreaterThan(5);
    for (int page = 0; page < pages.size(); page++) {
      assertThat(pages.get(page))
          .contains(words("Crowded", "Monday 11 January 2027", "Page " + (page + 1) + " of"))
          .containsAnyOf(words("Time Exam Room Candidates", "Start R"));
    }
    String all = String.join("", pages);
    exams.forEach(
        exam -> assertThat(all.split(exam.id(), -1)).as("in the list and the grid").hasSize(3));
  }

  @Test
  void textTallerThanAPageIsNotClipped() throws Exception {
    List<String> pieces = IntStream.range(0, 2000).mapToObj(n -> "w" + n + "x").toList();
    String all = String.join("", pages(retitled(String.join(" ", pieces)), Report.TIMETABLE));
    assertThat(all).containsSubsequence(pieces).contains("ORAL");
  }

  /** The letters of the line that has this word, as they stand from left to right. */
  private static String seen(Path file, String word) throws IOException {
    Map<Integer, List<TextPosition>> lines = new TreeMap<>();
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      new PDFTextStripper() {
        {
          setEndPage(1);
        }

        @Override
        protected void processTextPosition(TextPosition letter) {
          lines.computeIfAbsent(Math.round(letter.getY()), y -> new ArrayList<>()).add(letter);
        }
      }.getText(document);
    }
    return lines.values().stream()
        .map(
            line ->
                line.stream()
                    .sorted(Comparator.comparing(TextPosition::getX))
                    .map(TextPosition::getUnicode)
                    .collect(Collectors.joining()))
        .filter(line -> line.contains(word))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTitleThatStartsInHebrewReadsFromTheRight() throws Exception {
    String title = "א Java ב";
    Path file =
        ReadBack.export(ExportRequest.of(retitled(title), Report.TIMETABLE, Format.PDF), folder);
    assertThat(seen(file, "Java")).contains("ב Java א");
    file =
        ReadBack.export(
            ExportRequest.of(project.withName(title), Report.TIMETABLE, Format.PDF)
                .withDepartment("Arts"),
            folder);
    assertThat(seen(file, "Java")).startsWith("ב Java א · Department Arts");
  }

  @Test
  void pagesTakeTheChosenPaperAndLetterhead() throws Exception {
    Path logo = folder.resolve("logo.png");
    ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB), "png", logo.toFile());
    Stationery stationery = new Stationery(Stationery.Paper.LETTER, "Northfield College", logo);
    Path file =
        ReadBack.export(
            ExportRequest.of(project, Report.ROOMS, Format.PDF).withStationery(stationery), folder);
    assertThat(ReadBack.pages(file)).allMatch(page -> page.contains("NorthfieldCollege"));
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      assertThat(document.getPages())
          .allSatisfy(
              page -> {
                assertThat(page.getMediaBox().getWidth()).isEqualTo(612);
                assertThat(page.getResources().getXObjectNames())
                    .anyMatch(page.getResources()::isImageXObject);
              });
    }
  }

  @Test
  void aPreviewMakesOnlyThePagesThatAreAskedFor() throws Exception {
    ExportRequest request = ExportRequest.of(project, Report.ROOMS, Format.PDF);
    assertThat(Stream.of(2, 5, 9))
        .map(most -> (ExportPreview.Pages) Exporter.preview(request, most))
        .map(pages -> pages.count() + " " + pages.hasMore())
        .containsExactly("2 true", "5 false", "5 false");
  }
}
