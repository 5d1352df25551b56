package org.examwright.cli;

import java.util.List;
import org.examwright.io.json.Json;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** The exams that a run moved from where they started, or placed for the first time. */
record MovedExams(Problem problem, Timetable before, Timetable after) {
  List<String> exams() {
    return after.movedSince(before, problem);
  }

  /** Only those that had a place, as {@code --max-moves} counts them. */
  private List<String> moved() {
    return exams().stream().filter(exam -> before.placementOf(exam).isPresent()).toList();
  }

  List<Json> json() {
    return moved().stream()
        .map(
            exam ->
                new Json()
                    .with("exam", exam)
                    .with("from", json(before, exam))
                    .with("to", json(after, exam)))
        .toList();
  }

  private @Nullable Json json(Timetable timetable, String exam) {
    Placement placement = timetable.placements().get(exam);
    if (placement == null) {
      return null;
    }
    Period period = problem.period(placement.period());
    return new Json()
        .with("date", period.date().toString())
        .with("start", period.start().toString())
        .with("rooms", placement.rooms());
  }

  void print(Console console) {
    TextTable table = new TextTable(4);
    exams()
        .forEach(
            exam ->
                table.row(
                    Words.exam(exam),
                    Words.place(exam, problem, before),
                    "->",
                    Words.place(exam, problem, after)));
    int placed = exams().size() - moved().size();
    console.print("");
    console.print(
        placed > 0 && moved().isEmpty()
            ? Words.count(placed, "exam") + " newly placed"
            : Words.count(moved().size(), "exam")
                + " moved"
                + (placed > 0 ? ", " + Words.number(placed) + " newly placed" : ""));
    table.lines().forEach(line -> console.print("  " + line));
  }
}
