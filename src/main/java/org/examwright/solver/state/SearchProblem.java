package org.examwright.solver.state;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;

/**
 * What the quick search is given: the problem without the second sittings that are to stay, which
 * it would take for clashes, and the exams that it must leave exactly as they are.
 */
public final class SearchProblem {
  private final Problem whole;
  private final Timetable given;
  private final ChangePrice price;
  private final Set<String> held;
  private final Map<String, List<Booking>> kept = new HashMap<>();
  private final Problem problem;
  private final Timetable start;

  /**
   * @param given it must fit the problem
   * @param keepSeconds whether second sittings stay though they are not pinned
   * @param held exams that must stay as they are, beside those that have begun
   */
  public SearchProblem(
      Problem whole, Timetable given, ChangePrice price, boolean keepSeconds, Set<String> held) {
    this.whole = whole;
    this.given = given;
    this.price = price;
    this.held = new HashSet<>(held);
    boolean stay = keepSeconds && whole.policies().has(RuleKind.SECOND_SITTINGS);
    Map<String, Placement> placements = new HashMap<>(given.placements());
    Map<String, Pin> pins = new HashMap<>(given.pins());
    given
        .placements()
        .forEach(
            (exam, placement) -> {
              if (placement.bookings().stream().anyMatch(Booking::isLater)) {
                placements.put(exam, setAside(exam, placement, stay));
              }
              if (mustStay(placement, whole)) {
                this.held.add(exam);
              }
              if (this.held.contains(exam)) {
                pins.put(exam, Pin.BOTH);
              }
            });
    problem =
        kept.isEmpty()
            ? whole
            : whole.withExams(whole.exams().stream().map(this::withoutKept).toList());
    Timetable bare = new Timetable(placements, pins);
    start = placements.equals(given.placements()) ? bare : bare.fittedTo(problem);
  }

  /** With nothing placed. */
  public static SearchProblem of(Problem problem) {
    return new SearchProblem(
        problem,
        Timetable.EMPTY,
        ChangePrice.of(problem, Timetable.EMPTY, Settings.DEFAULT, Promises.NONE),
        false,
        Set.of());
  }

  /** Whether one of its sittings has begun, or a candidate is pinned to a time of their own. */
  public static boolean mustStay(Placement placement, Problem problem) {
    LocalDateTime start = problem.period(placement.period()).startsAt();
    return problem.isPast(start)
        || placement.bookings().stream()
            .filter(Booking::isLater)
            .anyMatch(own -> own.pinned() || problem.isPast(start.plusMinutes(own.delay())));
  }

  private Placement setAside(String exam, Placement placement, boolean stay) {
    Set<String> second =
        Sittings.of(whole, given).ofExam(exam).stream()
            .filter(Sitting::isSecond)
            .map(Sitting::candidate)
            .collect(Collectors.toSet());
    List<Booking> rest = new ArrayList<>();
    for (Booking booking : placement.bookings()) {
      if (!second.contains(booking.candidate())) {
        rest.add(booking);
      } else if (stay || mustStay(placement, whole)) {
        kept.computeIfAbsent(exam, added -> new ArrayList<>()).add(booking);
      }
    }
    return placement.withBookings(rest);
  }

  /** A candidate with no id cannot be taken out, and keeps a spare seat in the hall instead. */
  private Exam withoutKept(Exam exam) {
    Set<String> gone = candidates(kept.getOrDefault(exam.id(), List.of()));
    return gone.isEmpty()
        ? exam
        : exam.withStudents(exam.students().stream().filter(id -> !gone.contains(id)).toList());
  }

  private static Set<String> candidates(List<Booking> bookings) {
    return bookings.stream().map(Booking::candidate).collect(Collectors.toSet());
  }

  public Problem problem() {
    return problem;
  }

  Timetable start() {
    return start;
  }

  ChangePrice price() {
    return price;
  }

  boolean isHeld(Exam exam) {
    return held.contains(exam.id());
  }

  /** What the search found, with all that it was not shown put back. It may not fit the problem. */
  public Timetable restored(Snapshot found) {
    Map<String, Placement> placements = new HashMap<>(given.placements());
    found
        .toTimetable()
        .placements()
        .forEach(
            (exam, placement) -> {
              // With every period over, the search has nowhere else to put an exam.
              if (!held.contains(exam) && !mustStay(placement, whole)) {
                placements.put(exam, withPinnedRooms(exam, withKept(exam, placement)));
              }
            });
    return given.withPlacements(placements);
  }

  /** The search gives a hall even to an exam that is pinned to none. */
  private Placement withPinnedRooms(String exam, Placement found) {
    return given
        .pinOf(exam)
        .filter(Pin::holdsRooms)
        .flatMap(pin -> given.placementOf(exam))
        .filter(pinned -> !pinned.hasSameRoomsAs(found))
        .map(pinned -> pinned.withPeriod(found.period()))
        .orElse(found);
  }

  private Placement withKept(String exam, Placement found) {
    List<Booking> back = kept.getOrDefault(exam, List.of());
    if (back.isEmpty() || !found.period().equals(given.placementOf(exam).orElseThrow().period())) {
      return found;
    }
    Placement bare = start.placementOf(exam).orElseThrow();
    if (found.equals(bare)) {
      return given.placementOf(exam).orElseThrow();
    }
    Set<String> gone = candidates(back);
    return found.withBookings(
        Stream.concat(
                found.bookings().stream().filter(other -> !gone.contains(other.candidate())),
                back.stream())
            .toList());
  }
}
