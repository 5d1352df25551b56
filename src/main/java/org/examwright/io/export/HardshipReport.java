package org.examwright.io.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Hardship;

/**
 * The hardship figures and their students. A department sees the cases that one of its exams is
 * part of, whoever owns the others.
 */
final class HardshipReport implements Publication {
  private record Case(Figure figure, String student, List<String> exams) {}

  private final Roll roll;
  private final Roll whole;
  private final Hardship hardship;
  private final Map<Figure, List<Case>> cases = new LinkedHashMap<>();

  HardshipReport(Roll roll) {
    this.roll = roll;
    whole = roll.whole();
    hardship = Hardship.of(roll.problem(), whole.timetable());
    for (Figure figure : hardship.figures()) {
      cases.put(
          figure,
          figure.students().stream()
              .map(student -> new Case(figure, student, examsBehind(figure, student)))
              .filter(found -> !found.exams.isEmpty())
              .toList());
    }
  }

  private List<String> examsBehind(Figure figure, String student) {
    return figure.occasionsOf(student).stream()
        .filter(exams -> exams.stream().map(roll.problem()::exam).anyMatch(roll::covers))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private List<Case> casesOf(Figure figure) {
    return cases.getOrDefault(figure, List.of());
  }

  @Override
  public Table<?> mainTable() {
    return Table.of(
            "Students",
            cases.values().stream().flatMap(List::stream).toList(),
            List.of(
                Column.<Case>of("Hardship", found -> found.figure.label()).notPrinted(),
                Column.<Case>of("Student", Case::student).bold(),
                Column.<Case>of("Name", found -> roll.nameOf(found.student)).unlessBlank(),
                Column.<Case>of("Exams", found -> String.join("|", found.exams)).only(Format.CSV),
                Column.<Case>of(
                        "Times", found -> lines(found, sitting -> sitting.start().toString(), "|"))
                    .only(Format.CSV),
                Column.<Case>of(
                        "Exams",
                        found -> lines(found, sitting -> Wording.exam(sitting.exam()), "\n"))
                    .only(Format.XLSX),
                Column.<Case>of("Times", found -> lines(found, Wording::when, "\n"))
                    .only(Format.XLSX),
                Column.<Case>of("Exams", found -> lines(found, HardshipReport::line, "\n"))
                    .only(Format.PDF)))
        .captioned(
            found ->
                Wording.joined(
                    found.figure.label(), Wording.count(casesOf(found.figure).size(), "student")));
  }

  private static String line(Sitting sitting) {
    return Wording.when(sitting) + "   " + Wording.exam(sitting.exam());
  }

  private String lines(Case found, Function<Sitting, String> words, String between) {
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
  public List<Chapter> chapters() {
    int students = roll.diaries().size();
    String subtitle = "Of " + Wording.count(students, "student") + "; each counts once in a figure";
    return List.of(Chapter.of(Chapter.Style.LIST, "Hardship", subtitle, sheets()));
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
