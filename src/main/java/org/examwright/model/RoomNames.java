package org.examwright.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What rooms are called for those who must find them. No two are called the same. */
public final class RoomNames {
  public static final String NONE = "No room";

  private final Map<String, String> brief;
  private final Map<String, String> full;

  public RoomNames(List<Room> rooms) {
    boolean campuses = rooms.stream().map(Room::campus).distinct().count() > 1;
    Function<Room, String> place =
        room -> with(with(own(room), room.building()), campuses ? room.campus() : "");
    full = distinct(rooms, place, room -> place.apply(room) + " (" + room.id() + ")");
    brief = distinct(rooms, RoomNames::own, this::full);
  }

  private static String own(Room room) {
    return Words.room(room.label());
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
  public String brief(Room room) {
    return brief.getOrDefault(room.id(), own(room));
  }

  /** A room that is gone goes by its id. */
  public String brief(String id) {
    return brief.getOrDefault(id, Words.room(id));
  }

  /** With its building, and its campus if there are several. */
  public String full(Room room) {
    return full.getOrDefault(room.id(), own(room));
  }

  /** The room in full, or why there is none. */
  public String of(Sitting sitting) {
    Room room = sitting.room();
    if (room != null) {
      return full(room);
    }
    return sitting.exam().needsRoom() ? "Room to be arranged" : NONE;
  }

  /** "Great Hall, North, seat B4". */
  public String withSeat(Sitting sitting) {
    return of(sitting) + (sitting.seat().isEmpty() ? "" : ", seat " + sitting.seat());
  }
}
