package org.examwright.score.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Booking;
import org.examwright.model.Interval;
import org.examwright.model.Placement;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.jspecify.annotations.Nullable;

/** Finds rooms in one period for the candidates of a lifted exam who are seated apart. */
final class ApartRooms {
  /** Those who are interchangeable. */
  private record Alike(Provision.Kind kind, int delay) {}

  private final ScratchTimetable table;
  private final int exam;
  private final Interval time;
  private final Map<String, Provision> provisions;
  private final Map<Alike, List<Booking>> waiting = new LinkedHashMap<>();
  private final Map<Provision.Kind, List<Integer>> suitable = new HashMap<>();
  private final int[] limits;

  /**
   * @param wanted one for each candidate, with the room to keep if it can be kept, or none
   */
  ApartRooms(ScratchTimetable table, int exam, Interval time, List<Booking> wanted) {
    this.table = table;
    this.exam = exam;
    this.time = time;
    provisions = table.index().provisionsOf(exam);
    limits = new int[table.problem().rooms().size()];
    for (Booking booking : wanted) {
      Provision.Kind kind = kindOf(booking);
      waiting
          .computeIfAbsent(new Alike(kind, booking.delay()), added -> new ArrayList<>())
          .add(booking);
      suitable.computeIfAbsent(kind, this::findSuitable);
    }
  }

  private List<Integer> findSuitable(Provision.Kind kind) {
    List<String> needs = kind.needsFor(table.index().exam(exam));
    List<Integer> rooms = new ArrayList<>();
    for (int room = 0; room < limits.length; room++) {
      if (table.room(room).room().suits(needs)) {
        rooms.add(room);
        limits[room] = Math.max(limits[room], kind.limit());
      }
    }
    return rooms;
  }

  /** Whether any of them could sit in this hall with the rest. */
  boolean couldJoin(Seating hall) {
    return hall.seats() < limits[table.problem().roomPosition(hall.room())];
  }

  /**
   * A booking for each. One for whom no room is free gets a room that is not, so that the fault
   * shows.
   *
   * @param rest where the exam's other candidates are
   * @param near a room on the campus that they should be on
   * @param inIt whether they should be in that very room
   */
  List<Booking> book(Placement rest, @Nullable Room near, boolean inIt) {
    Set<Integer> used = new HashSet<>();
    for (Seating hall : rest.seatings()) {
      take(
          table.problem().roomPosition(hall.room()),
          new Alike(Provision.Kind.HALL, 0),
          hall.seats(),
          used);
    }
    for (Booking booking : rest.bookings()) {
      if (!booking.room().isEmpty()) {
        take(
            table.problem().roomPosition(booking.room()),
            new Alike(kindOf(booking), booking.delay()),
            1,
            used);
      }
    }
    List<Booking> booked = new ArrayList<>();
    Map<Alike, List<Booking>> left = new LinkedHashMap<>();
    waiting.forEach(
        (alike, own) -> {
          for (Booking booking : own) {
            int room =
                booking.room().isEmpty() || inIt
                    ? -1
                    : table.problem().roomPosition(booking.room());
            if (roomsFor(alike).contains(room) && space(room, alike) > 0) {
              take(room, alike, 1, used);
              booked.add(booking);
            } else {
              left.computeIfAbsent(alike, added -> new ArrayList<>()).add(booking);
            }
          }
        });
    List<Alike> hardestFirst = new ArrayList<>(left.keySet());
    hardestFirst.sort(
        Comparator.<Alike>comparingInt(alike -> roomsFor(alike).size())
            .thenComparingInt(alike -> alike.kind().limit()));
    for (Alike alike : hardestFirst) {
      List<Booking> own = left.getOrDefault(alike, List.of());
      Deque<RoomOffer> options = options(alike, own.size(), near, inIt);
      for (int done = 0; done < own.size() && limits.length > 0; ) {
        RoomOffer option = options.poll();
        int room = option != null ? option.room() : roomsFor(alike).stream().findFirst().orElse(0);
        int count = Math.min(own.size() - done, option != null ? option.space() : own.size());
        take(room, alike, count, used);
        String id = table.room(room).room().id();
        own.subList(done, done + count)
            .forEach(
                booking -> booked.add(new Booking(booking.candidate(), alike.delay(), id, false)));
        done += count;
      }
    }
    used.forEach(room -> table.room(room).removeAllOf(exam));
    return booked;
  }

  /**
   * @param rank lower is better
   */
  private record RoomOffer(int room, int space, int rank) {}

  /** Near the halls, then open already, then large enough for all, then cheapest, then smallest. */
  private Deque<RoomOffer> options(Alike alike, int count, @Nullable Room near, boolean inIt) {
    List<RoomOffer> options = new ArrayList<>();
    for (int room : roomsFor(alike)) {
      int space = space(room, alike);
      if (space > 0) {
        RoomUse use = table.room(room);
        int rank =
            (inIt && use.room().equals(near) ? 0 : 8)
                + (near == null || near.campus().equals(use.room().campus()) ? 0 : 4)
                + (use.opensAt(timeOf(alike)) ? 0 : 2)
                + (space >= Math.min(count, alike.kind().limit()) ? 0 : 1);
        options.add(new RoomOffer(room, space, rank));
      }
    }
    options.sort(
        Comparator.comparingInt(RoomOffer::rank)
            .thenComparingInt(option -> table.room(option.room()).room().penalty())
            .thenComparingInt(option -> table.room(option.room()).capacity()));
    return new ArrayDeque<>(options);
  }

  private int space(int room, Alike alike) {
    RoomUse use = table.room(room);
    int free = use.freeSeats(timeOf(alike), alike.kind().limit());
    return free > 0 && use.admits(exam, timeOf(alike), true) ? free : 0;
  }

  private void take(int room, Alike alike, int seats, Set<Integer> used) {
    Interval own = timeOf(alike);
    table
        .room(room)
        .add(new RoomStay(exam, room, own, own.minutes(), seats, List.of(), alike.kind()));
    used.add(room);
  }

  private Interval timeOf(Alike alike) {
    return time.lasting(Math.max(time.minutes(), alike.kind().minutes())).delayed(alike.delay());
  }

  private List<Integer> roomsFor(Alike alike) {
    return suitable.getOrDefault(alike.kind(), List.of());
  }

  private Provision.Kind kindOf(Booking booking) {
    Provision own = provisions.get(booking.candidate());
    return own == null ? Provision.Kind.HALL : own.kind();
  }
}
