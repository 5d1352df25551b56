package org.examwright.cli;

import java.util.Collection;
import java.util.List;
import org.examwright.io.json.Json;
import org.examwright.model.Changes;
import org.examwright.model.SittingChange.Kind;
import org.examwright.model.Words;
import org.examwright.score.hardship.Impact;

/**
 * What a timetable changes for people, as {@code solve} and {@code publish} report it.
 *
 * @param since completes "Changed since ..."
 */
record ImpactReport(Impact impact, String since) {
  private static final int MOST_LINES = 40;

  /** Of the candidates who are in both timetables. */
  Json json() {
    Changes moves = impact.changes().moves();
    return new Json()
        .with("exams", moves.exams().size())
        .with("candidatesWithNewTime", moves.candidates(Kind.NEW_TIME))
        .with("candidatesWithNewRoom", moves.candidates(Kind.NEW_ROOM))
        .with("candidatesWithNewSeat", moves.candidates(Kind.NEW_SEAT))
        .with("students", moves.students());
  }

  List<Json> hardshipJson() {
    return impact.hardship().stream()
        .map(
            row ->
                new Json().with("label", row.label()).with("was", row.was()).with("now", row.now()))
        .toList();
  }

  void print(Console console) {
    console.print("");
    console.print("Changed since " + since + ": " + Impact.who(impact.changes()) + ".");
    if (impact.changes().isEmpty()) {
      return;
    }
    TextTable totals = new TextTable(1).row("", "Exams", "Candidates", "Students");
    for (Impact.Total total : impact.totals()) {
      totals.row(
          total.kind().label(),
          Words.number(total.exams()),
          Words.number(total.candidates()),
          Words.number(total.students()));
    }
    totals.lines().forEach(line -> console.print("  " + line));
    TextTable hardship = new TextTable(1).row("", "Was", "Now");
    impact
        .hardship()
        .forEach(
            row -> hardship.row(row.label(), Words.number(row.was()), Words.number(row.now())));
    console.section(
        "What it did to hardship, in students",
        impact.hardship().isEmpty() ? List.of("Nobody has any.") : hardship.lines());
  }

  /** Exam by exam, but for those that have been listed already. */
  void printExams(Console console, Collection<String> listed) {
    TextTable table = new TextTable(4);
    for (Impact.ExamChange row : impact.byExam()) {
      if (!listed.contains(row.exam())) {
        boolean oneSide = row.was().isEmpty() || row.now().isEmpty();
        table.row(
            Words.exam(row.exam()),
            row.kind().label(),
            Words.count(row.candidates(), "candidate"),
            row.was().equals(row.now())
                ? row.now()
                : row.was() + (oneSide ? "" : " -> ") + row.now());
      }
    }
    console.section("By exam", Console.shortened(table.lines(), MOST_LINES));
  }
}
