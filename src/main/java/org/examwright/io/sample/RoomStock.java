package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** Rooms that are just large enough to seat every course in its period, with a little to spare. */
record RoomStock(List<Room> rooms, Timetable timetable) {
  private static final int GREAT_HALL = 400;
  private static final double SPARE = 1.12;
  private static final List<String> HALLS = List.of("Sports Hall", "Great Hall", "Assembly Room");
  private static final List<String> BUILDINGS =
      List.of(
          "Quayside",
          "Northgate",
          "Orchard",
          "Millbrook",
          "Foundry",
          "Lakeside",
          "Beacon",
          "Willow");

  static RoomStock fitting(List<InventedCourse> courses, int count) {
    List<InventedCourse> largestFirst = new ArrayList<>(courses);
    largestFirst.sort(Comparator.comparingInt(course -> -course.students().size()));
    int hall = Math.min(GREAT_HALL, largestFirst.get(0).students().size());
    boolean hasSpare = false;
    for (double scale = 10; ; scale *= SPARE) {
      List<Room> rooms = rooms(count, scale, hall);
      Optional<Timetable> seated = seat(largestFirst, rooms);
      if (seated.isPresent() && hasSpare) {
        return new RoomStock(rooms, seated.get());
      }
      hasSpare |= seated.isPresent();
    }
  }

  /** A few halls and many classrooms, largest first. */
  private static List<Room> rooms(int count, double scale, int hall) {
    List<Room> rooms = new ArrayList<>();
    int buildings = Math.min(BUILDINGS.size(), 2 + count / 8);
    for (int rank = 0; rank < count; rank++) {
      double size = Math.max(rank == 0 ? hall : 0, scale / (0.12 + (double) rank / count));
      int seats = (int) Math.ceil(size / 5) * 5;
      String building = BUILDINGS.get(rank % buildings);
      int door = rank / buildings;
      String number = String.format(Locale.ROOT, "%d%02d", 1 + door % 3, 1 + door / 3);
      String name = rank < HALLS.size() ? HALLS.get(rank) : building + " " + number;
      String id = rank < HALLS.size() ? name : building.charAt(0) + number;
      // The smallest rooms are wanted for teaching.
      rooms.add(
          new Room(
              id, rank < HALLS.size() ? "" : name, building, seats, rank >= 0.8 * count ? 5 : 0));
    }
    return rooms;
  }

  private static Optional<Timetable> seat(List<InventedCourse> largestFirst, List<Room> rooms) {
    Map<Period, int[]> free = new HashMap<>();
    Map<String, Placement> placements = new HashMap<>();
    for (InventedCourse course : largestFirst) {
      int[] seats =
          free.computeIfAbsent(
              course.period(), p -> rooms.stream().mapToInt(Room::seats).toArray());
      boolean splits = course.students().size() > rooms.get(0).seats();
      List<Seating> seatings = new ArrayList<>();
      int left = course.students().size();
      do {
        int room = tightest(seats, left);
        if (seats[room] < left && (!splits || seats[room] == 0)) {
          return Optional.empty();
        }
        int taken = Math.min(left, seats[room]);
        seatings.add(new Seating(rooms.get(room).id(), taken));
        seats[room] -= taken;
        left -= taken;
      } while (left > 0);
      placements.put(course.code(), new Placement(course.period().id(), seatings));
    }
    return Optional.of(Timetable.of(placements));
  }

  /** The fullest room that holds this many more, or else the emptiest. */
  private static int tightest(int[] seats, int needed) {
    int best = 0;
    for (int room = 1; room < seats.length; room++) {
      boolean better =
          seats[best] < needed
              ? seats[room] > seats[best]
              : (seats[room] >= needed && seats[room] < seats[best]);
      best = better ? room : best;
    }
    return best;
  }
}
