package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** The rooms for those who are seated apart, and the hidden timetable with them seated there. */
record ReservedRooms(List<Room> rooms, Timetable timetable) {
  static final String QUIET = "quiet";
  static final String COMPUTER = "computer";
  static final String STEP_FREE = "step-free";
  private static final double SPARE = 1.25;

  private enum Use {
    QUIET_ROOM("Quiet Room", 30, List.of(QUIET, STEP_FREE)),
    COMPUTER_ROOM("Computer Room", 30, List.of(COMPUTER)),
    OWN_ROOM("Study", 1, List.of(QUIET));

    private final String name;
    private final int seats;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> features;

    Use(String name, int seats, List<String> features) {
      this.name = name;
      this.seats = seats;
      this.features = features;
    }

    static Use by(Arrangements own) {
      return own.roomLimit() > 0
          ? OWN_ROOM
          : own.needs().contains(COMPUTER) ? COMPUTER_ROOM : QUIET_ROOM;
    }

    String id(int number) {
      return name + " " + (number + 1);
    }
  }

  static ReservedRooms fitting(Problem problem, Timetable hidden) {
    Map<Use, int[]> taken = new EnumMap<>(Use.class);
    Map<String, Placement> placements = new HashMap<>();
    for (Exam exam : problem.exams()) {
      Placement placement = hidden.placementOf(exam.id()).orElseThrow();
      int period = problem.periodPosition(placement.period());
      List<Booking> bookings = new ArrayList<>();
      for (String student : exam.needsRoom() ? exam.students() : List.<String>of()) {
        Arrangements own = problem.arrangementsOf(student);
        if (own.seatedApart()) {
          Use use = Use.by(own);
          int[] seats = taken.computeIfAbsent(use, first -> new int[problem.periods().size()]);
          bookings.add(new Booking(student, 0, use.id(seats[period] / use.seats), false));
          seats[period]++;
        }
      }
      int left = exam.needsRoom() ? exam.size() - bookings.size() : 0;
      placements.put(
          exam.id(), new Placement(placement.period(), halls(placement, left), bookings));
    }
    List<Room> rooms = new ArrayList<>();
    taken.forEach(
        (use, seats) -> {
          double wanted = SPARE * Arrays.stream(seats).max().orElse(0) / use.seats;
          for (int number = 0; number < wanted; number++) {
            rooms.add(
                new Room(use.id(number), "", "Library", use.seats, 0)
                    .withFeatures(use.features)
                    .withReserved(true));
          }
        });
    return new ReservedRooms(rooms, Timetable.of(placements));
  }

  /** The placement's halls in turn, as far as so many candidates fill them. */
  private static List<Seating> halls(Placement placement, int candidates) {
    List<Seating> halls = new ArrayList<>();
    int left = candidates;
    for (Seating hall : placement.seatings()) {
      if (left > 0) {
        halls.add(new Seating(hall.room(), Math.min(left, hall.seats())));
        left -= hall.seats();
      }
    }
    return halls;
  }
}
