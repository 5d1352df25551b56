package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Sitting;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Gap;
import org.examwright.score.hardship.Hardship;

/**
 * The hardship figures and their students. A department or a day has the cases that one of its
 * exams is part of, whatever the others.
 */
public final class HardshipReport implements Publication {
  private record Affected(Figure figure, String student, List<Sitting> sittings) {}

  private final Selection selection;
  private final Hardship hardship;
  private final Map<Figure, List<Affected>> cases = new LinkedHashMap<>();

  public HardshipReport(Selection selection) {
    this.selection = selection;
    hardship = Hardship.of(selection.problem(), selection.everyone().timetable());
    for (Figure figure : hardship.figures()) {
      cases.put(
          figure,
          figure.students().stream()
              .map(student -> new Affected(figure, student, sittingsBehind(figure, student)))
              .filter(found -> !found.sittings.isEmpty())
              .toList());
    }
  }

  private List<Sitting> sittingsBehind(Figure figure, String student) {
    List<Sitting> diary = selection.everyone().ofStudent(student);
    Set<String> exams =
        figure.occasionsOf(student).stream()
            .filter(
                together ->
                    diary.stream()
                        .anyMatch(
                            own -> together.contains(own.exam().id()) && selection.covers(own)))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    return diary.stream().filter(own -> exams.contains(own.exam().id())).toList();
  }

  private List<Affected> casesOf(Figure figure) {
    return cases.getOrDefault(figure, List.of());
  }

  @Override
  public ReportTable<?> mainTable() {
    return ReportTable.of(
            "Students",
            cases.values().stream().flatMap(List::stream).toList(),
            List.of(
                ReportColumn.<Affected>of("Hardship", found -> found.figure.label()).notPrinted(),
                ReportColumn.of("Student", Affected::student).bold(),
                ReportColumn.<Affected>of("Name", found -> selection.nameOf(found.student))
                    .unlessBlank(),
                each("Exams", own -> own.exam().id(), Medium.CSV),
                each("Times", own -> own.start().toString(), Medium.CSV),
                each("Exams", own -> Wording.exam(own.exam()), Medium.XLSX),
                each("Times", own -> Wording.when(own.start(), own.end()), Medium.XLSX),
                each(
                    "Exams",
                    own ->
                        Wording.joined(
                            Wording.when(own.start(), own.end()),
                            own.exam().id(),
                            own.exam().name()),
                    Medium.PDF)))
        .captioned(
            found ->
                Wording.joined(
                    found.figure.label(), Wording.count(casesOf(found.figure).size(), "student")));
  }

  private static ReportColumn<Affected> each(
      String heading, Function<Sitting, String> words, Medium medium) {
    String between = medium == Medium.CSV ? "|" : "\n";
    return ReportColumn.<Affected>of(
            heading,
            found -> found.sittings.stream().map(words).collect(Collectors.joining(between)))
        .only(medium);
  }

  @Override
  public List<ReportTable<?>> sheets() {
    return List.of(figures(), mainTable());
  }

  @Override
  public List<PdfSection> sections() {
    String subtitle =
        "Of " + Wording.count(students(), "student") + "; each counts once in a figure";
    return List.of(PdfSection.of(PdfSection.Style.LIST, "Hardship", subtitle, sheets()));
  }

  /** Those who sit an exam that is covered. */
  long students() {
    return selection.problem().enrolments().students().stream()
        .filter(
            student -> selection.everyone().ofStudent(student).stream().anyMatch(selection::covers))
        .count();
  }

  Map<Gap, Integer> gaps() {
    return hardship.gaps();
  }

  /** The figures alone, each also as a share of the students. */
  ReportTable<Figure> shares() {
    long students = students();
    List<ReportColumn<Figure>> columns = new ArrayList<>(figures().columns());
    columns.add(
        ReportColumn.of("Share", figure -> Wording.share(casesOf(figure).size(), students)));
    return ReportTable.of("Figures", hardship.figures(), columns).captioned(figure -> "Hardship");
  }

  private ReportTable<Figure> figures() {
    return ReportTable.of(
        "Figures",
        hardship.figures(),
        List.of(
            ReportColumn.of("Hardship", Figure::label).bold(),
            ReportColumn.of("Meaning", Figure::meaning),
            ReportColumn.of("Students", figure -> casesOf(figure).size())));
  }
}
