package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.timetable.edit.EditWords;

/** The grid's sentences, for tooltips and screen readers. */
final class GridWords {
  private GridWords() {}

  /** "MATH101: from ... to ...". */
  static String move(GridContents contents, String exam) {
    Function<Optional<Placement>, String> where =
        placement ->
            placement.map(known -> EditWords.place(contents.problem(), known)).orElse("unplaced");
    return Words.exam(exam)
        + ": from "
        + where.apply(contents.movedFrom(exam))
        + " to "
        + where.apply(contents.timetable().placementOf(exam));
  }

  /** A line each for the spot's exam, if it has one, or else its room. */
  static List<String> describe(GridContents contents, GridPosition spot) {
    return spot.chip(contents)
        .map(chip -> exam(contents, chip))
        .orElseGet(() -> cell(contents, spot));
  }

  private static List<String> cell(GridContents contents, GridPosition spot) {
    Room room = contents.problem().rooms().get(spot.room());
    List<String> lines = new ArrayList<>();
    lines.add(EditWords.room(room) + (room.building().isEmpty() ? "" : ", " + room.building()));
    Period period = contents.problem().periods().get(spot.period());
    lines.add(Words.period(period) + ", " + Words.duration(period.minutes()));
    lines.add(
        Words.number(contents.seatsTaken(spot.period(), spot.room()))
            + " of "
            + Words.count(room.seats(), "seat")
            + " taken");
    contents.closures().at(spot.period(), spot.room()).forEach(rule -> lines.add(Words.rule(rule)));
    return lines;
  }

  private static List<String> exam(GridContents contents, Chip chip) {
    Problem problem = contents.problem();
    Timetable timetable = contents.timetable();
    List<String> lines = new ArrayList<>(List.of(EditWords.title(chip.exam())));
    if (chip.is(Chip.Mark.GONE)) {
      lines.add("Was here. " + move(contents, chip.id()));
      return lines;
    }
    lines.add(
        Words.count(chip.exam().size(), "candidate")
            + ", "
            + Words.duration(chip.exam().minutes()));
    timetable
        .placementOf(chip.id())
        .ifPresent(placement -> lines.add(EditWords.place(problem, placement)));
    contents
        .movedFrom(chip.id())
        .ifPresent(was -> lines.add("Moved from " + EditWords.place(problem, was)));
    timetable.pinOf(chip.id()).ifPresent(pin -> lines.add(EditWords.pin(pin)));
    lines.add(
        "Cost "
            + Words.number(chip.cost())
            + (chip.is(Chip.Mark.COSTLY) ? ", among the costliest" : ""));
    contents.scored().score().hardViolations().stream()
        .filter(violation -> violation.exams().contains(chip.id()))
        .limit(4)
        .forEach(violation -> lines.add(violation.message(problem, timetable)));
    return lines;
  }
}
