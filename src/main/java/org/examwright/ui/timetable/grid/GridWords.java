package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.HoldingRules;

/** The grid's words, for headers, tooltips and screen readers. */
final class GridWords {
  private static final int MOST_FAULTS = 4;

  private GridWords() {}

  /** "1 h 30", or that it is past. */
  static String length(GridContents contents, int position) {
    if (contents.isPast(position)) {
      return Texts.get("grid.past");
    }
    Period period = contents.problem().periods().get(position);
    return Words.duration(period.minutes()).replace(" min", period.minutes() < 60 ? " min" : "");
  }

  static String column(GridContents contents, int room) {
    return switch (room) {
      case GridPosition.SMALL_ROOMS -> Texts.get("grid.small-rooms");
      case GridPosition.NO_ROOM -> Texts.get("grid.no-room");
      default -> contents.problem().roomNames().brief(contents.problem().rooms().get(room));
    };
  }

  static String columnDetail(GridContents contents, int position) {
    if (!GridPosition.isRoom(position)) {
      return position == GridPosition.NO_ROOM
          ? Texts.get("grid.no-room-detail")
          : Texts.get("grid.rooms", contents.columns().roomsIn(position).count());
    }
    Room room = contents.problem().rooms().get(position);
    return Stream.of(Texts.get("hand.seats", room.capacity()), room.building(), room.campus())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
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
    List<String> lines =
        at.chip(contents).map(chip -> exam(contents, chip)).orElseGet(() -> cell(contents, at));
    if (contents.isPast(at.period())) {
      lines.add(Texts.get("grid.past-detail"));
    }
    return lines;
  }

  private static List<String> cell(GridContents contents, GridPosition at) {
    List<String> lines = new ArrayList<>();
    if (at.room() != GridPosition.ALL_ROOMS) {
      lines.add(column(contents, at.room()) + " · " + columnDetail(contents, at.room()));
    }
    Period period = contents.problem().periods().get(at.period());
    lines.add(Words.period(period) + ", " + Words.duration(period.minutes()));
    for (Period other : contents.rows().overlapping(at.period())) {
      lines.add(
          Texts.get(
              "grid.overlaps",
              Words.time(other.start()),
              Words.time(other.endsAt().toLocalTime())));
    }
    if (at.room() != GridPosition.NO_ROOM) {
      lines.add(
          Texts.get(
              "grid.seats-taken",
              contents.seatsTaken(at.period(), at.room()),
              contents.seats(at.period(), at.room())));
    }
    contents.closing(at).forEach(rule -> lines.add(Words.rule(rule, contents.problem())));
    List<Chip> chips = at.chips(contents).stream().filter(Chip::startsHere).toList();
    if (!chips.isEmpty()) {
      lines.add(Words.exams(chips.stream().map(Chip::id).distinct().toList()));
    }
    lines.addAll(faults(contents, chips));
    return lines;
  }

  private static List<String> exam(GridContents contents, Chip chip) {
    List<String> lines = new ArrayList<>(List.of(EditWords.title(chip.exam())));
    String start = Words.moment(chip.time().startsAt());
    String end = Words.end(chip.time());
    switch (chip.kind()) {
      case MAIN -> lines.addAll(mainSitting(contents, chip));
      case APART -> lines.add(Texts.get("grid.apart", chip.seats(), end));
      case LATER -> lines.add(Texts.get("grid.later", chip.seats(), start, end));
      case STILL_THERE -> lines.add(Texts.get("grid.still-there", chip.seats(), start, end));
      case GONE -> lines.add(Texts.get("grid.was-here", move(contents, chip.id())));
    }
    List<String> booked =
        contents.bookedIn(chip).stream()
            .map(
                booking ->
                    booking.room().isEmpty()
                        ? booking.candidate()
                        : Texts.get(
                            "hand.place",
                            booking.candidate(),
                            contents.problem().roomNames().brief(booking.room())))
            .toList();
    if (!booked.isEmpty()) {
      lines.add(Words.list(booked));
    }
    lines.addAll(faults(contents, List.of(chip)));
    return lines;
  }

  private static List<String> mainSitting(GridContents contents, Chip chip) {
    Problem problem = contents.problem();
    Placement placement = contents.timetable().placementOf(chip.id()).orElseThrow();
    List<String> lines = new ArrayList<>();
    lines.add(EditWords.sizeAndLength(chip.exam()));
    lines.add(EditWords.place(problem, placement));
    EditWords.runningOn(chip.exam(), problem.period(placement.period())).ifPresent(lines::add);
    contents
        .movedFrom(chip.id())
        .ifPresent(was -> lines.add(Texts.get("hand.moved-from", EditWords.place(problem, was))));
    contents.timetable().pinOf(chip.id()).ifPresent(pin -> lines.add(EditWords.pin(pin)));
    HoldingRules.of(problem, chip.id()).forEach(rule -> lines.add(EditWords.heldBy(rule, problem)));
    lines.add(
        Texts.get(
            chip.is(Chip.Mark.COSTLY) ? "grid.cost-high" : "grid.cost",
            contents.costOf(chip.id())));
    return lines;
  }

  private static List<String> faults(GridContents contents, List<Chip> chips) {
    return chips.stream()
        .filter(chip -> chip.is(Chip.Mark.FAULTY))
        .flatMap(chip -> contents.faultsOf(chip.id()).stream())
        .distinct()
        .limit(MOST_FAULTS)
        .map(violation -> violation.message(contents.problem(), contents.scored().timetable()))
        .toList();
  }
}
