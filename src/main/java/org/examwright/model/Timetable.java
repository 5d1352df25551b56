package org.examwright.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Where each exam is, and which are pinned, by exam id. An exam without a placement is unplaced and
 * has no pin. A timetable may break hard rules. The maps have no order: walk the problem's exams
 * instead.
 *
 * @param seats by exam, the rooms and desks that candidates have been given; read them through
 *     {@link Sittings}
 * @param duties the invigilators' rota, which may lag behind the placements until it is mended
 */
public record Timetable(
    Map<String, Placement> placements,
    Map<String, Pin> pins,
    Map<String, List<SeatList>> seats,
    List<Duty> duties) {

  public static final Timetable EMPTY = new Timetable(Map.of(), Map.of());

  public Timetable {
    // Not Map.copyOf: its open addressing crawls on runs of similar ids, and its order varies by
    // run.
    placements = Collections.unmodifiableMap(new HashMap<>(placements));
    Map<String, Pin> held = new HashMap<>(pins);
    held.keySet().retainAll(placements.keySet());
    pins = Collections.unmodifiableMap(held);
    Map<String, List<SeatList>> given = new HashMap<>(seats);
    given.keySet().retainAll(placements.keySet());
    given.values().removeIf(List::isEmpty);
    given.replaceAll((exam, lists) -> List.copyOf(lists));
    seats = Collections.unmodifiableMap(given);
    duties = List.copyOf(duties);
  }

  public Timetable(Map<String, Placement> placements, Map<String, Pin> pins) {
    this(placements, pins, Map.of(), List.of());
  }

  public static Timetable of(Map<String, Placement> placements) {
    return new Timetable(placements, Map.of());
  }

  public Optional<Placement> placementOf(String exam) {
    return Optional.ofNullable(placements.get(exam));
  }

  public Optional<Pin> pinOf(String exam) {
    return Optional.ofNullable(pins.get(exam));
  }

  /** Places or moves these exams. A pin follows its exam. */
  public Timetable with(Map<String, Placement> moved) {
    Map<String, Placement> next = new HashMap<>(placements);
    next.putAll(moved);
    return withPlacements(next);
  }

  public Timetable with(String exam, Placement placement) {
    return with(Map.of(exam, placement));
  }

  /** Unplaces these exams. */
  public Timetable without(Collection<String> exams) {
    Map<String, Placement> next = new HashMap<>(placements);
    exams.forEach(next::remove);
    return withPlacements(next);
  }

  /** Pins those of the exams that are placed. */
  public Timetable pinning(Collection<String> exams, Pin pin) {
    Map<String, Pin> next = new HashMap<>(pins);
    exams.forEach(exam -> next.put(exam, pin));
    return withPins(next);
  }

  public Timetable unpinning(Collection<String> exams) {
    Map<String, Pin> next = new HashMap<>(pins);
    exams.forEach(next::remove);
    return withPins(next);
  }

  /** Replaces every placement. Pins, seats and duties stay. */
  public Timetable withPlacements(Map<String, Placement> next) {
    return new Timetable(next, pins, seats, duties);
  }

  public Timetable withPins(Map<String, Pin> next) {
    return new Timetable(placements, next, seats, duties);
  }

  public Timetable withSeats(Map<String, List<SeatList>> next) {
    return new Timetable(placements, pins, next, duties);
  }

  public Timetable withDuties(List<Duty> next) {
    return new Timetable(placements, pins, seats, next);
  }

  /** Whether candidates have been given desks. */
  public boolean isSeated() {
    return seats.values().stream()
        .flatMap(List::stream)
        .flatMap(list -> list.seats().stream())
        .anyMatch(seat -> !seat.isEmpty());
  }

  /** The problem's exams whose period or rooms differ from those in an earlier timetable. */
  public List<String> movedSince(Timetable earlier, Problem problem) {
    return problem.exams().stream()
        .map(Exam::id)
        .filter(
            exam -> {
              Placement before = earlier.placements.get(exam);
              Placement now = placements.get(exam);
              return (before == null || now == null)
                  ? !Objects.equals(before, now)
                  : !before.isSamePlaceAs(now);
            })
        .toList();
  }

  /**
   * Carries this timetable over to an edited problem. An exam whose period or hall is gone becomes
   * unplaced. A withdrawal frees a place, a late enrolment or a new need takes one, and nobody else
   * moves.
   */
  public Timetable fittedTo(Problem problem) {
    return isSeated() ? seated(problem) : new Fitting(problem, this).fitted(EMPTY);
  }

  /** Whether the exam has the same place and desks in both. */
  boolean agreesOn(String exam, Timetable other) {
    return Objects.equals(placements.get(exam), other.placements.get(exam))
        && Objects.equals(seats.get(exam), other.seats.get(exam));
  }

  /** Fits it to the problem, and gives a desk to each candidate who has none. */
  public Timetable seated(Problem problem) {
    return LastSeating.seated(problem, this);
  }

  /** Stores who is in which room of each split exam, so that no later enrolment changes that. */
  public Timetable divided(Problem problem) {
    List<String> split =
        placements.entrySet().stream()
            .filter(placed -> placed.getValue().seatings().size() > 1)
            .map(Map.Entry::getKey)
            .filter(exam -> !seats.containsKey(exam))
            .toList();
    if (split.isEmpty()) {
      return this;
    }
    Sittings sittings = Sittings.of(problem, this);
    Map<String, List<SeatList>> next = new HashMap<>(seats);
    split.stream()
        .filter(problem::hasExam)
        .forEach(exam -> next.put(exam, SeatList.of(sittings.ofExam(exam))));
    return withSeats(next);
  }

  /** Gives one candidate of a placed exam a room or time of their own. Nobody else moves. */
  public Timetable booking(Problem problem, String exam, Booking booking) {
    Placement placement = placementOf(exam).orElseThrow();
    List<Sitting> sittings = Sittings.of(problem, this).ofExam(exam);
    String hall =
        sittings.stream()
            .filter(
                sitting ->
                    sitting.candidate().equals(booking.candidate())
                        && placement.bookingOf(booking.candidate()).isEmpty())
            .map(Sitting::roomId)
            .findFirst()
            .orElse("");
    List<Seating> halls =
        placement.seatings().stream()
            .filter(in -> !in.room().equals(hall) || in.seats() > 1)
            .map(in -> in.room().equals(hall) ? new Seating(hall, in.seats() - 1) : in)
            .toList();
    List<Booking> bookings = new ArrayList<>(placement.bookings());
    bookings.removeIf(other -> other.candidate().equals(booking.candidate()));
    bookings.add(booking);
    return (halls.size() > 1 ? divided(problem) : this)
        .with(exam, new Placement(placement.period(), halls, bookings));
  }
}
