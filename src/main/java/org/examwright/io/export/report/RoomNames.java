package org.examwright.io.export.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Room;
import org.examwright.model.Sitting;

/** What rooms are called on paper. No two are called the same. */
final class RoomNames {
  static final String NONE = "No room";

  private final Map<String, String> brief;
  private final Map<String, String> full;

  RoomNames(List<Room> rooms) {
    boolean campuses = rooms.stream().map(Room::campus).distinct().count() > 1;
    Function<Room, String> place =
        room -> with(with(Wording.room(room), room.building()), campuses ? room.campus() : "");
    full = distinct(rooms, place, room -> place.apply(room) + " (" + room.id() + ")");
    brief = distinct(rooms, Wording::room, this::full);
  }

  private static String with(String name, String where) {
    return name.contains(where) ? name : name + ", " + where;
  }

  private static Map<String, String> distinct(
      List<Room> rooms, Function<Room, String> name, Function<Room, String> longer) {
    Map<String, String> names = new HashMap<>();
    rooms.stream()
        .collect(Collectors.groupingBy(name.andThen(text -> text.toLowerCase(Locale.ROOT))))
        .values()
        .forEach(
            alike ->
                alike.forEach(
                    room -> names.put(room.id(), (alike.size() == 1 ? name : longer).apply(room))));
    return names;
  }

  /** The name alone, unless another room has it too. */
  String brief(Room room) {
    return brief.getOrDefault(room.id(), room.label());
  }

  /** With its building, and its campus if there are several. */
  String full(Room room) {
    return full.getOrDefault(room.id(), room.label());
  }

  /** The room in full, or why there is none. */
  String of(Sitting sitting) {
    Room room = sitting.room();
    if (room != null) {
      return full(room);
    }
    return sitting.exam().needsRoom() ? "Room to be arranged" : NONE;
  }

  /** "Great Hall, North, seat B4". */
  String withSeat(Sitting sitting) {
    return of(sitting) + (sitting.seat().isEmpty() ? "" : ", seat " + sitting.seat());
  }
}
