package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;

/** The grid's words, for headers, tooltips and screen readers. */
final class GridWords {
  private static final int MOST_FAULTS = 4;

  private GridWords() {}

  /** "1 h 30". */
  static String length(Period period) {
    return Words.duration(period.minutes()).replace(" min", period.minutes() < 60 ? " min" : "");
  }

  static String column(GridContents contents, int room) {
    return EditWords.room(contents.problem().rooms().get(room));
  }

  static String columnDetail(GridContents contents, int position) {
    Room room = contents.problem().rooms().get(position);
    return Texts.get("hand.seats", room.seats())
        + (room.building().isEmpty() ? "" : " · " + room.building());
  }

  /** "MATH101: from ... to ...". */
  static String move(GridContents contents, String exam) {
    Function<Optional<Placement>, String> where =
        placement ->
            placement
                .map(known -> EditWords.place(contents.problem(), known))
                .orElse(Texts.get("grid.unplaced"));
    return Texts.get(
        "grid.move",
        Words.exam(exam),
        where.apply(contents.movedFrom(exam)),
        where.apply(contents.timetable().placementOf(exam)));
  }

  /** A line each for the position's exam, if it has one, or else its cell. */
  static List<String> describe(GridContents contents, GridPosition at) {
    return at.chip(contents).map(chip -> exam(contents, chip)).orElseGet(() -> cell(contents, at));
  }

  private static List<String> cell(GridContents contents, GridPosition at) {
    List<String> lines = new ArrayList<>();
    if (at.room() != GridPosition.ALL_ROOMS) {
      Room room = contents.problem().rooms().get(at.room());
      lines.add(EditWords.room(room) + (room.building().isEmpty() ? "" : ", " + room.building()));
    }
    Period period = contents.problem().periods().get(at.period());
    lines.add(Words.period(period) + ", " + Words.duration(period.minutes()));
    lines.add(
        Texts.get(
            "grid.seats-taken",
            contents.seatsTaken(at.period(), at.room()),
            contents.seats(at.period(), at.room())));
    contents.closing(at).forEach(rule -> lines.add(Words.rule(rule)));
    List<String> exams =
        at.chips(contents).stream().filter(chip -> !chip.is(Chip.Mark.GONE)).map(Chip::id).toList();
    if (!exams.isEmpty()) {
      lines.add(Words.exams(exams));
    }
    lines.addAll(faults(contents, exams));
    return lines;
  }

  private static List<String> exam(GridContents contents, Chip chip) {
    Problem problem = contents.problem();
    Timetable timetable = contents.timetable();
    List<String> lines = new ArrayList<>(List.of(EditWords.title(chip.exam())));
    if (chip.is(Chip.Mark.GONE)) {
      lines.add(Texts.get("grid.was-here", move(contents, chip.id())));
      return lines;
    }
    lines.add(EditWords.sizeAndLength(chip.exam()));
    timetable
        .placementOf(chip.id())
        .ifPresent(placement -> lines.add(EditWords.place(problem, placement)));
    contents
        .movedFrom(chip.id())
        .ifPresent(was -> lines.add(Texts.get("hand.moved-from", EditWords.place(problem, was))));
    timetable.pinOf(chip.id()).ifPresent(pin -> lines.add(EditWords.pin(pin)));
    lines.add(Texts.get(chip.is(Chip.Mark.COSTLY) ? "grid.cost-high" : "grid.cost", chip.cost()));
    lines.addAll(faults(contents, List.of(chip.id())));
    return lines;
  }

  private static List<String> faults(GridContents contents, List<String> exams) {
    return contents.scored().score().hardViolations().stream()
        .filter(violation -> !Collections.disjoint(violation.exams(), exams))
        .limit(MOST_FAULTS)
        .map(violation -> violation.message(contents.problem(), contents.timetable()))
        .toList();
  }
}
