package org.examwright.solver;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.When;

/**
 * The problem that is searched, without the second sittings that are to stay: the pinned ones, and
 * in a repair all of them. The search would otherwise take them for clashes.
 */
final class SetAside {
  private final Problem whole;
  private final Map<String, List<Booking>> kept = new LinkedHashMap<>();
  private Problem problem;
  private Timetable start;

  SetAside(Problem whole, Timetable given, boolean all) {
    this.whole = whole;
    problem = whole;
    start = given.withSeats(Map.of());
    if (given.placements().values().stream()
        .flatMap(at -> at.bookings().stream())
        .noneMatch(Booking::isLater)) {
      return;
    }
    boolean allowed = whole.policies().has(RuleKind.SECOND_SITTINGS);
    Map<String, Placement> placements = new HashMap<>(given.placements());
    List<Sitting> pinned = new ArrayList<>();
    Sittings sittings = Sittings.of(whole, given);
    for (Exam exam : whole.exams()) {
      Placement placement = placements.get(exam.id());
      if (placement != null) {
        Map<String, Booking> bookings = new LinkedHashMap<>();
        placement.bookings().forEach(booking -> bookings.put(booking.candidate(), booking));
        for (Sitting sitting : sittings.ofExam(exam.id())) {
          Booking booking = bookings.get(sitting.candidate());
          if (booking != null && booking.isLater() && (booking.pinned() || sitting.isSecond())) {
            bookings.remove(sitting.candidate());
            if (booking.pinned() || (all && allowed)) {
              kept.computeIfAbsent(exam.id(), added -> new ArrayList<>()).add(booking);
            }
            if (booking.pinned()) {
              pinned.add(sitting);
            }
          }
        }
        placements.put(exam.id(), placement.withBookings(List.copyOf(bookings.values())));
      }
    }
    problem = whole.withExams(whole.exams().stream().map(this::withoutKept).toList());
    start = start.withPlacements(placements).fittedTo(problem);
    pinned.forEach(sitting -> keepClear(sitting, sittings));
  }

  /** A candidate with no id cannot be taken out, and keeps a spare seat in the hall instead. */
  private Exam withoutKept(Exam exam) {
    Set<String> gone =
        kept.getOrDefault(exam.id(), List.of()).stream()
            .map(Booking::candidate)
            .collect(Collectors.toSet());
    return gone.isEmpty()
        ? exam
        : exam.withStudents(exam.students().stream().filter(id -> !gone.contains(id)).toList());
  }

  /** Holds the exam's period, and keeps the student and, if nobody shares it, the room free. */
  private void keepClear(Sitting sitting, Sittings sittings) {
    String exam = sitting.exam().id();
    start =
        start.pinning(
            List.of(exam),
            start.pinOf(exam).filter(Pin::holdsRooms).isPresent() ? Pin.BOTH : Pin.PERIOD);
    Policies policies = whole.policies();
    Map<String, Arrangements> arrangements = new HashMap<>(problem.arrangements());
    Arrangements own = problem.arrangementsOf(sitting.candidate());
    List<When.Option> busy = new ArrayList<>(own.unavailable().options());
    busy.addAll(hours(sitting.time(), policies.minutes(RuleKind.STUDENT_BREAK)));
    if (sitting.named()) {
      arrangements.put(sitting.candidate(), own.withUnavailable(new When(busy)));
    }
    List<Rule> rules = new ArrayList<>(problem.rules());
    int turnaround = policies.turnaround(sitting.roomId()).orElse(0);
    if (sitting.room() != null
        && sittings.openingsIn(sitting.roomId()).stream()
            .filter(opening -> opening.time().closerThan(turnaround, sitting.time()))
            .flatMap(opening -> opening.sittings().stream())
            .allMatch(Sitting::isSecond)) {
      rules.add(
          new Rule.RoomClosed(
              List.of(sitting.roomId()), new When(hours(sitting.time(), turnaround)), Rule.MUST));
    }
    problem = problem.withArrangements(arrangements).withRules(rules);
  }

  private static List<When.Option> hours(Interval time, int margin) {
    List<When.Option> options = new ArrayList<>();
    long end = time.end() + margin;
    for (long from = time.start() - margin; from < end; ) {
      LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(from, Interval.DAY));
      long midnight = date.toEpochDay() * Interval.DAY;
      long to = Math.min(end, midnight + Interval.DAY);
      options.add(
          new When.Option(
              date,
              date,
              null,
              null,
              null,
              new When.Hours((int) (from - midnight), (int) (to - midnight))));
      from = to;
    }
    return options;
  }

  Problem problem() {
    return problem;
  }

  Timetable start() {
    return start;
  }

  /** The search's placements, with what was set aside put back. */
  Map<String, Placement> restored(Timetable found) {
    Map<String, Placement> placements = new HashMap<>(found.placements());
    kept.forEach(
        (exam, bookings) ->
            placements.computeIfPresent(
                exam,
                (id, placement) -> {
                  Set<String> back =
                      bookings.stream().map(Booking::candidate).collect(Collectors.toSet());
                  return placement.withBookings(
                      Stream.concat(
                              placement.bookings().stream()
                                  .filter(other -> !back.contains(other.candidate())),
                              bookings.stream())
                          .toList());
                }));
    return placements;
  }
}
