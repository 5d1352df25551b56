package org.examwright.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One placed exam's sittings. A candidate is where a booking says, or else in the hall that a seat
 * list says. The rest fill the halls in order of id.
 */
final class ExamSittings {
  /** What makes a party. All of a hall are alike, however long they stay. */
  private record Key(String room, int delay, @Nullable ApartNeeds provisions) {}

  private record ApartNeeds(Set<String> needs, int roomLimit, int minutes) {}

  private record Desk(long start, String room, String seat) {}

  private final Problem problem;
  private final int position;
  private final Exam exam;
  private final Placement placement;
  private final Period period;
  private final Interval time;
  private final List<String> candidates;
  private final Map<String, Booking> bookings = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final @Nullable Desk[] desks;

  ExamSittings(Problem problem, int position, Placement placement, List<SeatList> lists) {
    this.problem = problem;
    this.position = position;
    this.placement = placement;
    exam = problem.exams().get(position);
    period = problem.period(placement.period());
    time = problem.clock().at(problem.periodPosition(period.id()), exam.minutes());
    candidates = problem.candidates(position);
    placement.bookings().forEach(booking -> bookings.put(booking.candidate(), booking));
    desks = new Desk[candidates.size()];
    lists.forEach(this::noteDesks);
  }

  private void noteDesks(SeatList list) {
    long start = Interval.minute(list.start());
    int at = 0;
    for (int row = 0; row < list.candidates().size(); row++) {
      at = find(list.candidates().get(row), at);
      if (at >= 0) {
        desks[at] = new Desk(start, list.room(), list.seats().get(row));
      }
      at++;
    }
  }

  /** The candidate's position, or -1. A list is nearly always in order, so try the likely one. */
  private int find(String candidate, int likely) {
    if (likely < candidates.size() && candidates.get(likely).equals(candidate)) {
      return likely;
    }
    if (positions.isEmpty()) {
      candidates.forEach(id -> positions.put(id, positions.size()));
    }
    return positions.getOrDefault(candidate, -1);
  }

  List<Sitting> sittings() {
    @Nullable Room[] halls = halls();
    List<Integer> delays =
        placement.bookings().stream()
            .filter(Booking::isLater)
            .map(Booking::delay)
            .distinct()
            .sorted(Comparator.comparingLong(delay -> time.delayed(delay).distanceFrom(time)))
            .toList();
    List<Sitting> sittings = new ArrayList<>(candidates.size());
    for (int i = 0; i < candidates.size(); i++) {
      String id = candidates.get(i);
      Booking booking = bookings.get(id);
      int delay = booking == null ? 0 : booking.delay();
      Room room =
          booking == null || booking.room().isEmpty() ? halls[i] : problem.room(booking.room());
      boolean named = i < exam.students().size();
      Arrangements own = named ? problem.arrangementsOf(id) : Arrangements.NONE;
      int minutes = own.minutesFor(exam.minutes());
      Interval stay = (minutes == exam.minutes() ? time : time.lasting(minutes)).delayed(delay);
      Desk desk = desks[i];
      String seat =
          desk != null
                  && room != null
                  && desk.start() == stay.start()
                  && desk.room().equals(room.id())
              ? desk.seat()
              : "";
      sittings.add(
          new Sitting(
              id,
              i,
              named,
              exam,
              position,
              period,
              stay,
              own,
              room,
              seat,
              delay == 0 ? 1 : 2 + delays.indexOf(delay)));
    }
    return Collections.unmodifiableList(sittings);
  }

  /** By candidate; null for one who is booked, or for whom no seat is left. */
  private @Nullable Room[] halls() {
    List<String> ids = placement.rooms();
    List<Room> rooms = ids.stream().map(problem::room).toList();
    int[] left = placement.seatings().stream().mapToInt(Seating::seats).toArray();
    @Nullable Room[] halls = new Room[candidates.size()];
    // If a hall is to hold fewer, those who have no desk in it leave first.
    for (boolean deskless : new boolean[] {false, true}) {
      for (int i = 0; i < halls.length; i++) {
        Desk desk = desks[i];
        int hall =
            desk == null || desk.seat().isEmpty() != deskless || desk.start() != time.start()
                ? -1
                : ids.indexOf(desk.room());
        if (hall >= 0 && left[hall] > 0 && !bookings.containsKey(candidates.get(i))) {
          left[hall]--;
          halls[i] = rooms.get(hall);
        }
      }
    }
    int hall = 0;
    // If seats are short, those who ought to sit apart go without.
    for (boolean apart : new boolean[] {false, true}) {
      for (int i = 0; i < halls.length; i++) {
        while (hall < left.length && left[hall] == 0) {
          hall++;
        }
        String id = candidates.get(i);
        if (hall < left.length
            && halls[i] == null
            && !bookings.containsKey(id)
            && problem.arrangementsOf(id).seatedApart() == apart) {
          left[hall]--;
          halls[i] = rooms.get(hall);
        }
      }
    }
    return halls;
  }

  /** The halls' first, in their order. */
  List<Party> parties(List<Sitting> sittings) {
    Map<Key, List<Sitting>> members = new LinkedHashMap<>();
    Map<Key, Integer> unused = new HashMap<>();
    Map<String, Integer> unbooked = new HashMap<>();
    placement.rooms().forEach(room -> members.put(new Key(room, 0, null), new ArrayList<>()));
    Sitting previous = null;
    List<Sitting> party = new ArrayList<>();
    for (Sitting sitting : sittings) {
      if (sitting.room() != null) {
        if (previous == null || !sitAlike(previous, sitting)) {
          party = members.computeIfAbsent(key(sitting), key -> new ArrayList<>());
        }
        party.add(sitting);
        previous = sitting;
      }
    }
    members.forEach((key, own) -> unbooked.merge(key.room(), unbooked(own), Integer::sum));
    placement
        .seatings()
        .forEach(
            hall ->
                unused.put(
                    new Key(hall.room(), 0, null),
                    hall.seats() - unbooked.getOrDefault(hall.room(), 0)));
    List<Party> parties = new ArrayList<>();
    members.forEach(
        (key, own) -> {
          int minutes = own.isEmpty() ? exam.minutes() : 0;
          for (Sitting sitting : own) {
            minutes = Math.max(minutes, sitting.time().minutes());
          }
          parties.add(
              new Party(
                  exam,
                  problem.room(key.room()),
                  time.lasting(minutes).delayed(key.delay()),
                  own.size() + unused.getOrDefault(key, 0),
                  key.provisions() != null,
                  Collections.unmodifiableList(own)));
        });
    return List.copyOf(parties);
  }

  private static boolean sitAlike(Sitting one, Sitting other) {
    return one.time().start() == other.time().start()
        && one.roomId().equals(other.roomId())
        && one.arrangements().equals(other.arrangements());
  }

  private Key key(Sitting sitting) {
    Arrangements own = sitting.arrangements();
    ApartNeeds provisions =
        sitting.apart()
            ? new ApartNeeds(Set.copyOf(own.needs()), own.roomLimit(), sitting.minutes())
            : null;
    return new Key(sitting.roomId(), (int) (sitting.time().start() - time.start()), provisions);
  }

  private int unbooked(List<Sitting> party) {
    return bookings.isEmpty()
        ? party.size()
        : (int)
            party.stream().filter(sitting -> !bookings.containsKey(sitting.candidate())).count();
  }
}
