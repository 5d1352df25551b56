package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Clock;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Sitting;
import org.examwright.score.Violation;
import org.jspecify.annotations.Nullable;

/** Turns one exam's parties into chips: one for each column and start. */
record ChipMaker(Problem problem, RoomColumns columns, PeriodRows rows, boolean byDay) {
  private record ChipKey(Chip.Kind kind, int column, long start) {}

  /**
   * @param marks those of the whole exam
   * @param faults the hard violations that it has a part in
   */
  List<Chip> chips(
      Exam exam,
      Placement placement,
      List<Party> parties,
      Set<Chip.Mark> marks,
      List<Violation> faults) {
    if (parties.isEmpty()) {
      return withoutRoom(exam, placement, faults.isEmpty() ? marks : with(marks, Chip.Mark.FAULTY));
    }
    long start = mainTime(exam, placement).start();
    Map<ChipKey, List<Party>> byChip = new LinkedHashMap<>();
    for (Party party : parties) {
      int column = byDay ? GridPosition.ALL_ROOMS : columns.of(party.room());
      boolean inMain = byDay || placement.rooms().contains(party.room().id());
      Chip.Kind kind =
          party.time().start() != start
              ? Chip.Kind.LATER
              : inMain ? Chip.Kind.MAIN : Chip.Kind.APART;
      byChip
          .computeIfAbsent(
              new ChipKey(kind, column, party.time().start()), key -> new ArrayList<>())
          .add(party);
    }
    List<Chip> chips = new ArrayList<>();
    byChip.forEach(
        (key, own) -> {
          Set<Chip.Mark> ownMarks =
              key.kind() == Chip.Kind.MAIN ? marks : bookedMarks(marks, placement, own);
          // What is wrong with the exam as a whole is marked in its halls, if it has any.
          boolean whole = key.kind() == Chip.Kind.MAIN || placement.seatings().isEmpty();
          if (faults.stream()
              .anyMatch(
                  fault ->
                      isIn(fault.room(), own)
                          || (!isIn(fault.room(), parties)
                              && (whole || hasAny(own, fault.students()))))) {
            ownMarks = with(ownMarks, Chip.Mark.FAULTY);
          }
          add(key, own, ownMarks, chips);
        });
    return chips;
  }

  private void add(ChipKey key, List<Party> own, Set<Chip.Mark> marks, List<Chip> chips) {
    Exam exam = own.get(0).exam();
    Interval time =
        own.stream().map(Party::time).max(Comparator.comparingLong(Interval::end)).orElseThrow();
    int row = rows.rowOf(time);
    chips.add(
        new Chip(
            exam,
            key.kind(),
            row,
            key.column(),
            own.stream().mapToInt(Party::seats).sum(),
            time,
            marks));
    if (!byDay) {
      Clock clock = problem.clock();
      rows.reached(time, row)
          .filter(later -> clock.at(later, 1).start() > time.start())
          .forEach(
              later -> {
                int left =
                    own.stream().mapToInt(party -> party.seatsAt(clock.at(later, 1), clock)).sum();
                chips.add(
                    new Chip(exam, Chip.Kind.STILL_THERE, later, key.column(), left, time, marks));
              });
    }
  }

  private static boolean hasAny(List<Party> parties, List<String> students) {
    return candidates(parties).anyMatch(students::contains);
  }

  private static Stream<String> candidates(List<Party> parties) {
    return parties.stream().flatMap(party -> party.sittings().stream()).map(Sitting::candidate);
  }

  private static boolean isIn(@Nullable String room, List<Party> parties) {
    return parties.stream().anyMatch(party -> party.room().id().equals(room));
  }

  /**
   * Those who sit apart or later have pins of their own, and no share in the exam's other marks.
   */
  private static Set<Chip.Mark> bookedMarks(
      Set<Chip.Mark> marks, Placement placement, List<Party> own) {
    Set<Chip.Mark> kept = EnumSet.of(Chip.Mark.FILTERED_OUT, Chip.Mark.PAST);
    kept.retainAll(marks);
    Set<String> pinned =
        placement.bookings().stream()
            .filter(Booking::pinned)
            .map(Booking::candidate)
            .collect(Collectors.toSet());
    if (candidates(own).anyMatch(pinned::contains)) {
      kept.addAll(List.of(Chip.Mark.PERIOD_PINNED, Chip.Mark.ROOMS_PINNED));
    }
    return kept;
  }

  private List<Chip> withoutRoom(Exam exam, Placement placement, Set<Chip.Mark> marks) {
    Map<Integer, Integer> byDelay = new TreeMap<>(Map.of(0, exam.size()));
    for (Booking booking : placement.bookings()) {
      byDelay.merge(0, -1, Integer::sum);
      byDelay.merge(booking.delay(), 1, Integer::sum);
    }
    List<Chip> chips = new ArrayList<>();
    byDelay.forEach(
        (delay, count) -> {
          Interval time = mainTime(exam, placement).delayed(delay);
          chips.add(
              new Chip(
                  exam,
                  delay == 0 ? Chip.Kind.MAIN : Chip.Kind.LATER,
                  rows.rowOf(time),
                  byDay ? GridPosition.ALL_ROOMS : GridPosition.NO_ROOM,
                  count,
                  time,
                  marks));
        });
    return chips;
  }

  /** The outlines of where an exam was. */
  List<Chip> outlines(Exam exam, Placement was, Set<Chip.Mark> marks) {
    Interval time = mainTime(exam, was);
    Map<Integer, Integer> seats = new LinkedHashMap<>();
    was.seatings()
        .forEach(
            hall -> seats.merge(columns.of(problem.room(hall.room())), hall.seats(), Integer::sum));
    if (byDay || seats.isEmpty()) {
      int column =
          was.bookings().stream()
              .map(Booking::room)
              .filter(problem::hasRoom)
              .map(problem::room)
              .mapToInt(columns::of)
              .findFirst()
              .orElse(GridPosition.NO_ROOM);
      seats.clear();
      seats.put(byDay ? GridPosition.ALL_ROOMS : column, exam.size());
    }
    return seats.entrySet().stream()
        .map(
            part ->
                new Chip(
                    exam,
                    Chip.Kind.GONE,
                    time.period(),
                    part.getKey(),
                    part.getValue(),
                    time,
                    marks))
        .toList();
  }

  private Interval mainTime(Exam exam, Placement placement) {
    return problem.clock().at(problem.periodPosition(placement.period()), exam.minutes());
  }

  private static Set<Chip.Mark> with(Set<Chip.Mark> marks, Chip.Mark more) {
    return EnumSet.of(more, marks.toArray(Chip.Mark[]::new));
  }
}
