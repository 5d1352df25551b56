package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of the site, and the links to them. */
class SiteTest {
  @TempDir Path folder;
  private Project project = SiteSeason.second();

  private Path site() {
    return folder.resolve("site");
  }

  private Exported export(ExportRequest request) throws BadFileException {
    return Exporter.export(request, site(), ExportMonitor.NONE);
  }

  private Exported export() throws BadFileException {
    return export(SiteSeason.request(project, Report.SITE, Format.HTML));
  }

  private Path fileOf(String student, String extension) {
    return site().resolve("students/" + SiteSeason.pages(project).nameOf(student) + extension);
  }

  private void withdraw(String student) {
    Problem problem = project.problem();
    project =
        project.withProblem(
            problem.withExams(
                problem.exams().stream()
                    .map(
                        exam ->
                            exam.withStudents(
                                exam.students().stream()
                                    .filter(id -> !id.equals(student))
                                    .toList()))
                    .toList()));
  }

  @Test
  void noFileHasAStudentsIdOrNameOrAReason() throws Exception {
    assertThat(export().extent()).isEqualTo("9 pages");
    try (Stream<Path> files = Files.walk(site())) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(3 + 2 * 8)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .doesNotContainPattern("\\bS\\d\\b")
                      .doesNotContain(
                          "Second Student",
                          "one@",
                          "extra",
                          "wheelchair",
                          "Hand out",
                          project.secret()));
    }
    String name = SiteSeason.pages(project).nameOf("S1");
    assertThat(site().resolve("index.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain(name, "students/", "Snug", "11:30", "13:00");
    assertThat(site().resolve("students/index.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain(name);
  }

  @Test
  void aStudentsPageAndCalendarHaveTheirOwnTimesRoomsAndSeats() throws Exception {
    export();
    assertThat(fileOf("S3", ".html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "09:00–11:20",
            "The Snug, <b>seat 1</b>",
            "Open book",
            "webcal://example.edu/exams/students/" + fileOf("S3", ".ics").getFileName())
        .doesNotContain("since");
    assertThat(ReadBack.values(ReadBack.events(fileOf("S3", ".ics")), "LOCATION"))
        .containsExactly("The Snug, seat 1");
    assertThat(fileOf("S1", ".html"))
        .content(StandardCharsets.UTF_8)
        .contains("1 change since Edition 1", "Was Mon 29 Mar 2027 09:00–10:00 · Room 101, North");
    assertThat(fileOf("S6", ".html"))
        .content(StandardCharsets.UTF_8)
        .as("whose sitting of LAB stayed")
        .doesNotContain("since");
  }

  @Test
  void aDraftSaysSoAndGivesNoSeats() throws Exception {
    project = project.publishing(PublishedEdition.Status.DRAFT, "", Instant.EPOCH);
    export();
    assertThat(fileOf("S3", ".html"))
        .content(StandardCharsets.UTF_8)
        .contains("Draft 3", "This is a draft")
        .doesNotContain("seat");
    assertThat(fileOf("S3", ".ics")).content(StandardCharsets.UTF_8).contains("STATUS:TENTATIVE");
  }

  @Test
  void namesComeFromTheSecretAlone() {
    assertThat(new StudentPages("key", "").nameOf("The quick brown fox jumps over the lazy dog"))
        .as("the first half of a published HMAC-SHA256")
        .isEqualTo("f7bc83f430538424b13298e6aa6fb143");
    assertThat(SiteSeason.first().secret()).isNotEqualTo(project.secret());
  }

  @Test
  void aStudentWhoHasLeftIsToldSoAndLaterLosesTheirPage() throws Exception {
    export();
    Path other = Files.writeString(site().resolve("students/.htaccess"), "kept");
    withdraw("S8");
    assertThat(export().warnings()).isEmpty();
    assertThat(fileOf("S8", ".html"))
        .content(StandardCharsets.UTF_8)
        .contains("You have no exams", "Withdrawn");
    assertThat(fileOf("S8", ".ics")).content(StandardCharsets.UTF_8).contains("STATUS:CANCELLED");

    assertThat(
            export(SiteSeason.request(project, Report.SITE, Format.HTML).withEarlier(null))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("1 student's page");
    assertThat(fileOf("S8", ".ics")).doesNotExist();
    assertThat(export(ExportRequest.of(project, Report.SITE, Format.HTML)).warnings())
        .singleElement()
        .asString()
        .startsWith("7 students' pages");
    assertThat(fileOf("S1", ".html")).doesNotExist();
    assertThat(other).hasContent("kept");
  }

  @Test
  void anExamThatHasLostItsPlaceIsPostponedAndNotWithdrawn() throws Exception {
    project = project.withTimetable(project.timetable().without(Set.of("WEB")));
    export();
    assertThat(List.of(site().resolve("index.html"), fileOf("S8", ".html")))
        .allSatisfy(
            page ->
                assertThat(page)
                    .content(StandardCharsets.UTF_8)
                    .contains("Postponed", "To be arranged")
                    .doesNotContain("Withdrawn"));
  }

  @Test
  void anExamThatNobodySitsIsPointedOut() throws Exception {
    withdraw("S2");
    withdraw("S8");
    assertThat(export().warnings()).containsExactly("Nobody sits WEB");
  }

  @Test
  void anotherSitesFrontPageIsNotReplaced() throws Exception {
    Path theirs = Files.writeString(Files.createDirectory(site()).resolve("index.html"), "Welcome");
    assertThatThrownBy(this::export).hasMessageContaining("another site's front page");
    assertThat(theirs).hasContent("Welcome");
  }

  @ParameterizedTest
  @CsvSource({"STUDENTS, student", "CHANGES, id"})
  void aMailMergeHasEachStudentsAddressAndLink(Report report, String id) throws Exception {
    Path book = ReadBack.export(SiteSeason.request(project, report, Format.XLSX), folder);
    assertThat(ReadBack.columns(ReadBack.sheet(book, "Mail merge"), id, "email", "link"))
        .contains(
            List.of(
                "S1",
                "one@example.edu",
                SiteSeason.ADDRESS + "/students/" + fileOf("S1", ".html").getFileName()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://a.edu/x", " https://a.edu/x/ ", "https://a.edu/x/index.html"})
  void anAddressIsThatOfTheFolder(String address) {
    assertThat(new StudentPages("key", address).address()).isEqualTo("https://a.edu/x/");
  }
}
