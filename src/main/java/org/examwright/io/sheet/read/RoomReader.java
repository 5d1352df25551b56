package org.examwright.io.sheet.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.values.Ids;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Room;
import org.examwright.model.Words;

/** Reads lists of rooms. */
final class RoomReader {
  private final Map<String, Room> rooms = new LinkedHashMap<>();

  List<Room> rooms() {
    return List.copyOf(rooms.values());
  }

  void read(Rows rows) {
    if (!rows.require(Field.ROOM, Field.SEATS)) {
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
          String building = rows.get(Field.BUILDING);
          Room room =
              new Room(
                  byBuilding ? (building + " " + code).strip() : code,
                  rows.get(Field.ROOM_NAME),
                  building,
                  Ids.wholeNumber(rows.get(Field.SEATS), "the number of seats"),
                  rows.count(Field.PENALTY, "a penalty"));
          Room earlier = rooms.putIfAbsent(room.id(), room);
          if (earlier != null && earlier.seats() != room.seats()) {
            throw new InvalidValueException(
                room.id()
                    + " is already listed, with "
                    + Words.count(earlier.seats(), "seat")
                    + " rather than "
                    + room.seats());
          }
          return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
        });
  }

  private static boolean sharesCodes(Plan plan) {
    Map<String, String> buildings = new HashMap<>();
    int room = plan.column(Field.ROOM);
    int building = plan.column(Field.BUILDING);
    Sheet sheet = plan.sheet();
    return sheet
        .rowsFrom(plan.firstRow())
        .filter(row -> !sheet.cell(row, room).isEmpty() && !sheet.cell(row, building).isEmpty())
        .anyMatch(
            row ->
                !buildings
                    .computeIfAbsent(sheet.cell(row, room), code -> sheet.cell(row, building))
                    .equals(sheet.cell(row, building)));
  }
}
