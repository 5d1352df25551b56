package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Words;

/** Reads lists of rooms. */
final class RoomReader {
  private final Map<String, Room> rooms = new LinkedHashMap<>();

  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> buildings = new HashMap<>();

  List<Room> rooms() {
    return List.copyOf(rooms.values());
  }

  void read(Rows rows) {
    boolean byDesks =
        !rows.plan().has(Field.SEATS)
            && rows.plan().has(Field.ROWS)
            && rows.plan().has(Field.COLUMNS);
    if (!(byDesks ? rows.require(Field.ROOM) : rows.require(Field.ROOM, Field.SEATS))) {
      return;
    }
    boolean byBuilding = sharesCodes(rows.plan());
    if (byBuilding) {
      rows.notes()
          .add(
              "Buildings have rooms of the same number, so each room's code begins with its building.");
    }
    rows.forEach(
        () -> {
          String code = Ids.read(rows.get(Field.ROOM));
          if (code.isEmpty()) {
            throw new InvalidValueException("It has no room");
          }
          String building = rows.get(site(rows.plan()));
          Room room =
              new Room(
                  byBuilding ? (building + " " + code).strip() : code,
                  rows.get(Field.ROOM_NAME),
                  place(rows.get(Field.BUILDING)),
                  byDesks
                      ? desks(rows)
                      : Ids.wholeNumber(rows.get(Field.SEATS), "the number of seats"),
                  rows.count(Field.PENALTY, "a penalty"),
                  spelling(Ids.tidy(rows.get(Field.CAMPUS))),
                  Ids.phrases(rows.get(Field.FEATURES)).stream().map(this::spelling).toList(),
                  YesNo.read(rows.get(Field.RESERVED)),
                  seatPlan(rows));
          if (room.capacity() < room.seats()) {
            rows.notes()
                .add(
                    "Rooms with fewer desks than seats hold only as many as their desks",
                    room.id() + " (" + room.capacity() + ")");
          }
          if (room.reserved() && room.features().isEmpty()) {
            rows.notes().add("Reserved rooms with no features can take nobody", room.id());
          }
          Room earlier = rooms.putIfAbsent(room.id(), room);
          if (earlier != null && earlier.seats() != room.seats()) {
            throw new InvalidValueException(
                room.id()
                    + " is already listed, with "
                    + Words.count(earlier.seats(), "seat")
                    + " rather than "
                    + room.seats());
          }
          if (earlier != null && !earlier.name().equals(room.name())) {
            throw new InvalidValueException(
                room.id() + " is already listed, as " + Text.quote(earlier.name()));
          }
          return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
        });
  }

  private String place(String building) {
    return buildings.computeIfAbsent(Text.fold(building), key -> building);
  }

  /** "Computer" and "computer" are one feature. */
  private String spelling(String word) {
    return spellings.computeIfAbsent(Wordings.key(word), key -> word);
  }

  private static int desks(Rows rows) {
    SeatPlan plan =
        new SeatPlan(
            Ids.wholeNumber(rows.get(Field.ROWS), "the number of rows"),
            Ids.wholeNumber(rows.get(Field.COLUMNS), "the number of columns"),
            List.of());
    return plan.rows() * plan.columns();
  }

  /** A room is still of use when its plan cannot be read. */
  private static SeatPlan seatPlan(Rows rows) {
    try {
      return new SeatPlan(
          rows.count(Field.ROWS, "the number of rows"),
          rows.count(Field.COLUMNS, "the number of columns"),
          Ids.list(Ids.tidy(rows.get(Field.BLOCKED))).stream()
              .filter(seat -> !YesNo.isNo(seat))
              .toList());
    } catch (InvalidValueException e) {
      rows.leaveOut(Objects.toString(e.getMessage()));
      return SeatPlan.NONE;
    }
  }

  private static Field site(Plan plan) {
    return plan.has(Field.BUILDING) ? Field.BUILDING : Field.CAMPUS;
  }

  private static boolean sharesCodes(Plan plan) {
    Map<String, String> sites = new HashMap<>();
    int room = plan.column(Field.ROOM);
    int building = plan.column(site(plan));
    Sheet sheet = plan.sheet();
    return sheet
        .rowsFrom(plan.firstRow())
        .filter(row -> !sheet.cell(row, room).isEmpty() && !sheet.cell(row, building).isEmpty())
        .anyMatch(
            row ->
                !sites
                    .computeIfAbsent(
                        sheet.cell(row, room), code -> Text.fold(sheet.cell(row, building)))
                    .equals(Text.fold(sheet.cell(row, building))));
  }
}
