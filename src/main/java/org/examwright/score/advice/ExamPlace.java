package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.jspecify.annotations.Nullable;

/**
 * One exam in one place. It says what {@link Sittings} would, but looks only at the candidates who
 * have a booking or arrangements.
 */
final class ExamPlace {
  private record StayKey(String room, int delay, Provision.Kind kind) {}

  private static final class Members {
    final List<Integer> longer = new ArrayList<>();
    int seats;
  }

  private final ExamIndex index;
  private final int position;
  private final Exam exam;
  private final Placement placement;
  private final Interval time;
  private final Map<String, Provision> provisions;
  private final Map<String, Booking> bookings = new HashMap<>();
  private final Map<String, Integer> delays = new HashMap<>();
  private final List<RoomStay> stays = new ArrayList<>(1);
  private @Nullable List<Sitting> sittings;
  private int @Nullable [] bookedRanks;

  ExamPlace(ExamIndex index, int position, Placement placement) {
    this.index = index;
    this.position = position;
    this.placement = placement;
    Problem problem = index.problem();
    exam = problem.exams().get(position);
    time = problem.clock().at(problem.periodPosition(placement.period()), exam.minutes());
    provisions = index.provisionsOf(position);
    for (Booking booking : placement.bookings()) {
      bookings.put(booking.candidate(), booking);
      if (booking.isLater()) {
        delays.put(booking.candidate(), booking.delay());
      }
    }
    if (bookings.isEmpty() && provisions.isEmpty()) {
      for (Seating hall : placement.seatings()) {
        addStay(new StayKey(hall.room(), 0, Provision.Kind.HALL), hall.seats(), List.of());
      }
    } else {
      gather().forEach((key, members) -> addStay(key, members.seats, members.longer));
    }
  }

  private Map<StayKey, Members> gather() {
    Map<StayKey, Members> all = new LinkedHashMap<>();
    for (Seating hall : placement.seatings()) {
      members(all, hall.room(), 0, Provision.Kind.HALL).seats = hall.seats();
    }
    for (Booking booking : placement.bookings()) {
      if (!booking.room().isEmpty()) {
        seat(all, booking.room(), booking.delay(), provisions.get(booking.candidate()));
      }
    }
    for (Provision own : provisions.values()) {
      boolean matters = own.kind().apart() || own.minutes() > exam.minutes();
      String hall = matters && !bookings.containsKey(own.student()) ? hallOf(own.student()) : "";
      if (!hall.isEmpty()) {
        members(all, hall, 0, Provision.Kind.HALL).seats--;
        seat(all, hall, 0, own);
      }
    }
    return all;
  }

  private void seat(Map<StayKey, Members> all, String room, int delay, @Nullable Provision own) {
    Members members = members(all, room, delay, own == null ? Provision.Kind.HALL : own.kind());
    members.seats++;
    if (own != null && own.minutes() > exam.minutes()) {
      members.longer.add(own.minutes());
    }
  }

  private static Members members(
      Map<StayKey, Members> all, String room, int delay, Provision.Kind kind) {
    return all.computeIfAbsent(new StayKey(room, delay, kind), key -> new Members());
  }

  private void addStay(StayKey key, int seats, List<Integer> longer) {
    Interval whole = longer.isEmpty() ? time : time.lasting(Collections.max(longer));
    int room = index.problem().roomPosition(key.room());
    stays.add(
        new RoomStay(
            position, room, whole.delayed(key.delay()), exam.minutes(), seats, longer, key.kind()));
  }

  /** Of a candidate with no booking; empty if no seat is left. */
  private String hallOf(String candidate) {
    List<Seating> halls = placement.seatings();
    if (halls.isEmpty() || (halls.size() == 1 && seatsAreEnough())) {
      return halls.isEmpty() ? "" : halls.get(0).room();
    }
    Map<String, Integer> ranks = index.ranksOf(position);
    int rank = ranks.getOrDefault(candidate, 0);
    if (sittings == null && bookedRanks == null) {
      if (fillInOrder()) {
        bookedRanks =
            bookings.keySet().stream().mapToInt(id -> ranks.getOrDefault(id, 0)).sorted().toArray();
      } else {
        sittings = Sittings.ifMoved(index.problem(), index.timetable(), exam.id(), placement);
      }
    }
    if (sittings != null) {
      return sittings.get(rank).roomId();
    }
    int ahead = rank + 1 + Arrays.binarySearch(Objects.requireNonNull(bookedRanks), rank);
    for (Seating hall : halls) {
      ahead -= hall.seats();
      if (ahead < 0) {
        return hall.room();
      }
    }
    return "";
  }

  /** Whether the halls simply fill in order of id, as no desk or unbooked need upsets that. */
  private boolean fillInOrder() {
    return index.timetable().seats().getOrDefault(exam.id(), List.of()).stream()
            .noneMatch(list -> list.start().equals(period().startsAt()))
        && provisions.values().stream()
            .allMatch(own -> !own.kind().apart() || bookings.containsKey(own.student()));
  }

  private boolean seatsAreEnough() {
    return placement.seats() + bookings.size() >= exam.size();
  }

  /** Null for a candidate with no room. */
  @Nullable String campusOf(String candidate) {
    Booking booking = bookings.get(candidate);
    String room = booking == null ? hallOf(candidate) : booking.room();
    return room.isEmpty() ? null : index.problem().room(room).campus();
  }

  /** The candidate's own. */
  Interval timeOf(String candidate) {
    if (provisions.isEmpty() && delays.isEmpty()) {
      return time;
    }
    Provision own = provisions.get(candidate);
    return (own == null ? time : time.lasting(own.minutes()))
        .delayed(delays.getOrDefault(candidate, 0));
  }

  /** The main sitting's time, and every other that a candidate has. */
  Stream<Interval> times() {
    return Stream.concat(
        Stream.of(time),
        Stream.concat(provisions.keySet().stream(), delays.keySet().stream()).map(this::timeOf));
  }

  /** The delays of the sittings that the exam plans for its day. Any other is a second sitting. */
  Set<Integer> plannedDelays() {
    return delays.values().stream()
        .distinct()
        .sorted(Comparator.comparingLong(delay -> time.delayed(delay).distanceFrom(time)))
        .limit(exam.sittings() - 1)
        .filter(delay -> time.delayed(delay).day() == time.day())
        .collect(Collectors.toSet());
  }

  /** The main sitting and the planned ones, without anyone's extra time, in order. */
  List<Interval> planned() {
    return delays.isEmpty()
        ? List.of(time)
        : Stream.concat(Stream.of(0), plannedDelays().stream())
            .sorted()
            .map(time::delayed)
            .toList();
  }

  List<String> secondSitters() {
    Set<Integer> planned = plannedDelays();
    return delays.keySet().stream()
        .filter(candidate -> !planned.contains(delays.get(candidate)))
        .toList();
  }

  /** The rooms of the main sitting, without those of candidates apart. */
  Set<Integer> halls() {
    return stays.stream()
        .filter(stay -> !stay.apart() && stay.time().period() != Interval.NO_PERIOD)
        .map(RoomStay::room)
        .collect(Collectors.toSet());
  }

  /** By candidate, for those who sit at another time. */
  Map<String, Integer> delays() {
    return delays;
  }

  List<RoomStay> stays() {
    return stays;
  }

  /** The main sitting, without anyone's extra time. */
  Interval time() {
    return time;
  }

  Period period() {
    return index.problem().periods().get(time.period());
  }

  Placement placement() {
    return placement;
  }

  Exam exam() {
    return exam;
  }

  String id() {
    return exam.id();
  }

  int position() {
    return position;
  }
}
