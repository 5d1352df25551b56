package org.examwright.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Interval;
import org.examwright.model.Occupancy;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.When;

/**
 * Gives each student whom the search has left with a clash, too short a break or an absence one of
 * the exams at another time: on its own day if that can be, and as early as the student is free.
 */
final class SecondSittings {
  private static final int ROUNDING = 5;
  private static final int STEP = 15;

  private final Problem problem;
  private final Policies policies;
  private final Sittings sittings;
  private final Occupancy occupancy;
  private final int rest;
  private final int travel;
  private final Map<String, Placement> placements;

  private SecondSittings(Problem problem, Timetable timetable) {
    this.problem = problem;
    policies = problem.policies();
    rest = policies.minutes(RuleKind.STUDENT_BREAK);
    travel = Math.max(rest, policies.minutes(RuleKind.TRAVEL));
    sittings = Sittings.of(problem, timetable);
    occupancy = new Occupancy(sittings);
    placements = new HashMap<>(timetable.placements());
  }

  /** The timetable must fit the problem. */
  static Timetable addedTo(Timetable timetable, Problem problem) {
    // Who is in which hall must not shift as candidates leave. Desks wait until they have left.
    Timetable divided = timetable.divided(problem);
    SecondSittings plan = new SecondSittings(problem, divided);
    for (int student = 0; student < problem.enrolments().students().size(); student++) {
      plan.mend(new ArrayList<>(plan.sittings.ofStudent(student)));
    }
    return divided.withPlacements(plan.placements);
  }

  private void mend(List<Sitting> diary) {
    for (Sitting sitting : List.copyOf(diary)) {
      if (sitting.isSecond() && isMovable(sitting)) {
        review(sitting, diary);
      }
    }
    Set<Integer> tried = new HashSet<>();
    while (true) {
      List<Sitting> troubled =
          diary.stream()
              .filter(
                  sitting ->
                      !tried.contains(sitting.examPosition())
                          && troubles(sitting, diary) > 0
                          && isMovable(sitting))
              .toList();
      if (troubled.isEmpty()) {
        return;
      }
      // The one in most trouble mends most; then the one that waits least.
      int most =
          troubled.stream().mapToInt(sitting -> troubles(sitting, diary)).max().orElseThrow();
      List<Sitting> worst =
          troubled.stream().filter(sitting -> troubles(sitting, diary) == most).toList();
      Optional<Sitting> best =
          worst.stream()
              .flatMap(sitting -> anotherTime(sitting, diary).stream())
              .min(
                  Comparator.comparingLong(
                      moved -> lateness(moved.period(), moved.time().start())));
      worst.stream()
          .filter(sitting -> best.isEmpty() || best.get().examPosition() == sitting.examPosition())
          .forEach(
              sitting -> {
                tried.add(sitting.examPosition());
                best.ifPresent(moved -> move(sitting, moved, diary));
              });
    }
  }

  /** After a repair, one may be needed no longer, or have lost its time or room. */
  private void review(Sitting sitting, List<Sitting> diary) {
    occupancy.remove(sitting);
    boolean sound =
        suitsStudent(sitting, diary) && (sitting.room() == null || occupancy.space(sitting) > 0);
    Interval main =
        problem.clock().at(problem.periodPosition(sitting.period().id()), sitting.minutes());
    Optional<Sitting> back =
        at(
            sitting,
            main,
            diary,
            room -> sitting.apart() || placement(sitting).rooms().contains(room.id()));
    occupancy.add(sitting);
    back.or(() -> sound ? Optional.empty() : anotherTime(sitting, diary))
        .ifPresent(moved -> move(sitting, moved, diary));
  }

  /** Someone must be left in the main sitting. */
  private boolean isMovable(Sitting sitting) {
    Placement placement = placement(sitting);
    return placement.bookingOf(sitting.candidate()).filter(Booking::pinned).isEmpty()
        && (sitting.delay() != 0
            || placement.bookings().stream().filter(Booking::isLater).count()
                < sitting.exam().size() - 1);
  }

  private Placement placement(Sitting sitting) {
    return Objects.requireNonNull(placements.get(sitting.exam().id()));
  }

  private int troubles(Sitting sitting, List<Sitting> diary) {
    When away = sitting.arrangements().unavailable();
    int troubles =
        !away.options().isEmpty() && away.hits(sitting.start(), sitting.minutes()) ? 1 : 0;
    for (Sitting other : diary) {
      int gap = sitting.isFarFrom(other) ? travel : rest;
      troubles +=
          other.examPosition() != sitting.examPosition()
                  && (problem.clock().overlap(sitting.time(), other.time())
                      || (gap > 0 && sitting.time().closerThan(gap, other.time())))
              ? 1
              : 0;
    }
    return troubles;
  }

  private boolean suitsStudent(Sitting sitting, List<Sitting> diary) {
    long[] days =
        Stream.concat(
                Stream.of(sitting),
                diary.stream().filter(other -> other.examPosition() != sitting.examPosition()))
            .mapToLong(own -> own.time().day())
            .sorted()
            .toArray();
    long day = sitting.time().day();
    return troubles(sitting, diary) == 0
        && policies.all(RuleKind.AT_MOST).stream()
            .filter(Rule::isMust)
            .allMatch(
                rule ->
                    IntStream.range(rule.number(), days.length)
                        .noneMatch(
                            last ->
                                days[last] - days[last - rule.number()] < rule.days()
                                    && days[last - rule.number()] <= day
                                    && day <= days[last]))
        && policies.all(RuleKind.NOT_WHEN).stream()
            .noneMatch(
                rule ->
                    rule.isMust()
                        && rule.exams().contains(sitting.exam().id())
                        && rule.when().hits(sitting.start(), sitting.minutes()));
  }

  private Optional<Sitting> anotherTime(Sitting sitting, List<Sitting> diary) {
    long main = sitting.time().start() - sitting.delay();
    long lastStart =
        (Math.floorDiv(main, Interval.DAY) + 1) * Interval.DAY - sitting.time().minutes();
    LongStream afterOthers =
        diary.stream()
            .flatMapToLong(
                other ->
                    LongStream.of(rest, travel)
                        .map(
                            gap ->
                                Math.floorDiv(other.time().end() + gap + ROUNDING - 1, ROUNDING)
                                    * ROUNDING));
    LongStream thatDay =
        LongStream.concat(
                afterOthers,
                LongStream.iterate(main + STEP, start -> start <= lastStart, start -> start + STEP))
            .filter(start -> start > main && start <= lastStart);
    LongStream periods =
        IntStream.range(0, problem.periods().size())
            .mapToLong(period -> problem.clock().at(period, 0).start())
            .filter(start -> start != main);
    List<Long> starts =
        LongStream.concat(thatDay, periods)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingLong(start -> lateness(sitting.period(), start)))
            .toList();
    occupancy.remove(sitting);
    Optional<Sitting> found = Optional.empty();
    for (int i = 0; i < starts.size() && found.isEmpty(); i++) {
      found =
          at(
              sitting,
              new Interval(starts.get(i), starts.get(i) + sitting.minutes(), Interval.NO_PERIOD),
              diary,
              room -> true);
    }
    occupancy.add(sitting);
    return found;
  }

  /** Later that day is best, then earlier that day, then a later day, then an earlier one. */
  private static long lateness(Period period, long start) {
    Interval main = Interval.of(period.startsAt(), 0);
    long rank =
        (Math.floorDiv(start, Interval.DAY) == main.day() ? 0L : 2L)
            + (start > main.start() ? 0 : 1);
    return (rank << 40) + Math.abs(start - main.start());
  }

  private Optional<Sitting> at(
      Sitting sitting, Interval time, List<Sitting> diary, Predicate<Room> wanted) {
    Sitting then = sitting.moved(time, null);
    if (!suitsStudent(then, diary)) {
      return Optional.empty();
    }
    return sitting.exam().needsRoom()
        ? occupancy.inBestRoom(
            then, wanted.and(room -> troubles(then.moved(time, room), diary) == 0))
        : Optional.of(then);
  }

  private void move(Sitting from, Sitting to, List<Sitting> diary) {
    occupancy.remove(from);
    occupancy.add(to);
    diary.set(diary.indexOf(from), to);
    Placement placement = placement(from);
    Map<String, Integer> halls = new LinkedHashMap<>();
    placement.seatings().forEach(hall -> halls.put(hall.room(), hall.seats()));
    List<Booking> bookings = new ArrayList<>(placement.bookings());
    if (!bookings.removeIf(booking -> booking.candidate().equals(from.candidate()))) {
      halls.computeIfPresent(from.roomId(), (room, seats) -> seats == 1 ? null : seats - 1);
    }
    if (to.delay() != 0 || (to.apart() && to.room() != null)) {
      bookings.add(new Booking(to.candidate(), to.delay(), to.roomId(), false));
    } else {
      halls.computeIfPresent(to.roomId(), (room, seats) -> seats + 1);
    }
    placements.put(
        from.exam().id(),
        new Placement(
            placement.period(),
            halls.entrySet().stream()
                .map(hall -> new Seating(hall.getKey(), hall.getValue()))
                .toList(),
            bookings));
  }
}
