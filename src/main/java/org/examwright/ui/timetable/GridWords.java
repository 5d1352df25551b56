package org.examwright.ui.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Fault;

/** The grid's sentences, for tooltips, screen readers and the inspector. */
final class GridWords {
  private GridWords() {}

  /** "+12", "−31" or "±0". */
  static String signed(long change) {
    return sign(change) + Words.number(Math.abs(change));
  }

  static String sign(long change) {
    return change > 0 ? "+" : change < 0 ? "−" : "±";
  }

  /** "MATH101", or "3 exams". */
  static String subject(Collection<String> exams) {
    return exams.size() == 1
        ? Words.exam(exams.iterator().next())
        : Words.count(exams.size(), "exam");
  }

  static String title(Exam exam) {
    return Words.exam(exam.id()) + (exam.name().isEmpty() ? "" : " " + exam.name());
  }

  static String room(Room room) {
    return Words.room(room.label());
  }

  static String rooms(Problem problem, Placement placement) {
    boolean split = placement.seatings().size() > 1;
    return Words.list(
        placement.seatings().stream()
            .map(
                part ->
                    room(problem.room(part.room()))
                        + (split ? " (" + Words.number(part.seats()) + ")" : ""))
            .toList());
  }

  static String place(Problem problem, Placement placement) {
    return Words.period(problem.period(placement.period())) + " in " + rooms(problem, placement);
  }

  static String pin(Pin pin) {
    return switch (pin) {
      case PERIOD -> "Period pinned";
      case ROOMS -> "Rooms pinned";
      case BOTH -> "Period and rooms pinned";
    };
  }

  /** "Penalty +12. PHY2 clashes with CHE1 for 4 students." */
  static String outcome(Change change) {
    List<String> faults = change.faults().stream().map(Fault::message).distinct().toList();
    return "Penalty "
        + signed(change.penaltyChange())
        + ". "
        + (faults.isEmpty()
            ? "No rule is broken"
            : String.join(". ", faults.subList(0, Math.min(2, faults.size()))))
        + (faults.size() > 2 ? ", and " + Words.count(faults.size() - 2, "more fault") : "")
        + ".";
  }

  /** "MATH101: from ... to ...". */
  static String move(Sheet sheet, String exam) {
    Function<Optional<Placement>, String> where =
        placement -> placement.map(known -> place(sheet.problem(), known)).orElse("unplaced");
    return Words.exam(exam)
        + ": from "
        + where.apply(sheet.movedFrom(exam))
        + " to "
        + where.apply(sheet.timetable().placementOf(exam));
  }

  /** A line each for the spot's exam, if it has one, or else its room. */
  static List<String> describe(Sheet sheet, Spot spot) {
    return spot.chip(sheet).map(chip -> exam(sheet, chip)).orElseGet(() -> cell(sheet, spot));
  }

  private static List<String> cell(Sheet sheet, Spot spot) {
    Room room = sheet.problem().rooms().get(spot.room());
    List<String> lines = new ArrayList<>();
    lines.add(room(room) + (room.building().isEmpty() ? "" : ", " + room.building()));
    Period period = sheet.problem().periods().get(spot.period());
    lines.add(Words.period(period) + ", " + Words.duration(period.minutes()));
    lines.add(
        Words.number(sheet.seatsTaken(spot.period(), spot.room()))
            + " of "
            + Words.count(room.seats(), "seat")
            + " taken");
    sheet.closures().at(spot.period(), spot.room()).forEach(rule -> lines.add(Words.rule(rule)));
    return lines;
  }

  private static List<String> exam(Sheet sheet, Chip chip) {
    Problem problem = sheet.problem();
    Timetable timetable = sheet.timetable();
    List<String> lines = new ArrayList<>(List.of(title(chip.exam())));
    if (chip.is(Chip.Mark.GONE)) {
      lines.add("Was here. " + move(sheet, chip.id()));
      return lines;
    }
    lines.add(
        Words.count(chip.exam().size(), "candidate")
            + ", "
            + Words.duration(chip.exam().minutes()));
    timetable.placementOf(chip.id()).ifPresent(placement -> lines.add(place(problem, placement)));
    sheet.movedFrom(chip.id()).ifPresent(was -> lines.add("Moved from " + place(problem, was)));
    timetable.pinOf(chip.id()).ifPresent(pin -> lines.add(pin(pin)));
    lines.add(
        "Cost "
            + Words.number(chip.cost())
            + (chip.is(Chip.Mark.COSTLY) ? ", among the costliest" : ""));
    sheet.scored().score().hardViolations().stream()
        .filter(violation -> violation.exams().contains(chip.id()))
        .limit(4)
        .forEach(violation -> lines.add(violation.message(problem, timetable)));
    return lines;
  }
}
