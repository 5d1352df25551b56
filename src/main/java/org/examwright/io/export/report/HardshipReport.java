package org.examwright.io.export.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Hardship;

/**
 * The hardship figures and their students. A department sees the cases that one of its exams is
 * part of, whoever owns the others.
 */
public final class HardshipReport implements Publication {
  private record Affected(Figure figure, String student, List<String> exams) {}

  private final Selection selection;
  private final Selection whole;
  private final Hardship hardship;
  private final Map<Figure, List<Affected>> cases = new LinkedHashMap<>();

  public HardshipReport(Selection selection) {
    this.selection = selection;
    whole = selection.whole();
    hardship = Hardship.of(selection.problem(), whole.timetable());
    for (Figure figure : hardship.figures()) {
      cases.put(
          figure,
          figure.students().stream()
              .map(student -> new Affected(figure, student, examsBehind(figure, student)))
              .filter(found -> !found.exams.isEmpty())
              .toList());
    }
  }

  private List<String> examsBehind(Figure figure, String student) {
    return figure.occasionsOf(student).stream()
        .filter(exams -> exams.stream().map(selection.problem()::exam).anyMatch(selection::covers))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private List<Affected> casesOf(Figure figure) {
    return cases.getOrDefault(figure, List.of());
  }

  @Override
  public Table<?> mainTable() {
    return Table.of(
            "Students",
            cases.values().stream().flatMap(List::stream).toList(),
            List.of(
                Column.<Affected>of("Hardship", found -> found.figure.label()).notPrinted(),
                Column.<Affected>of("Student", Affected::student).bold(),
                Column.<Affected>of("Name", found -> selection.nameOf(found.student)).unlessBlank(),
                Column.<Affected>of("Exams", found -> String.join("|", found.exams))
                    .only(Medium.CSV),
                Column.<Affected>of(
                        "Times", found -> lines(found, sitting -> sitting.start().toString(), "|"))
                    .only(Medium.CSV),
                Column.<Affected>of(
                        "Exams",
                        found -> lines(found, sitting -> Wording.exam(sitting.exam()), "\n"))
                    .only(Medium.XLSX),
                Column.<Affected>of("Times", found -> lines(found, PlacedExam::when, "\n"))
                    .only(Medium.XLSX),
                Column.<Affected>of("Exams", found -> lines(found, HardshipReport::line, "\n"))
                    .only(Medium.PDF)))
        .captioned(
            found ->
                Wording.joined(
                    found.figure.label(), Wording.count(casesOf(found.figure).size(), "student")));
  }

  private static String line(PlacedExam sitting) {
    return sitting.when() + "   " + Wording.exam(sitting.exam());
  }

  private String lines(Affected found, Function<PlacedExam, String> words, String between) {
    return found.exams.stream()
        .flatMap(exam -> whole.sittingOf(exam).stream())
        .map(words)
        .collect(Collectors.joining(between));
  }

  @Override
  public List<Table<?>> sheets() {
    return List.of(figures(), mainTable());
  }

  @Override
  public List<Section> sections() {
    int students = selection.diaries().size();
    String subtitle = "Of " + Wording.count(students, "student") + "; each counts once in a figure";
    return List.of(Section.of(Section.Style.LIST, "Hardship", subtitle, sheets()));
  }

  private Table<Figure> figures() {
    return Table.of(
        "Figures",
        hardship.figures(),
        List.of(
            Column.<Figure>of("Hardship", Figure::label).bold(),
            Column.<Figure>of("Meaning", Figure::meaning),
            Column.<Figure>of("Students", figure -> casesOf(figure).size())));
  }
}
