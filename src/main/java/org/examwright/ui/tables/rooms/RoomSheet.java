package org.examwright.ui.tables.rooms;

import java.util.List;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.Occupancy;
import org.examwright.ui.tables.sheet.Renaming;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.workspace.Workspace;

/** The table of rooms. */
public final class RoomSheet implements SheetContent<Room> {
  private static final SheetColumn<Room> CODE =
      SheetColumn.text("Code", 150, Room::id)
          .editedBy((r, text) -> new Room(text, r.name(), r.building(), r.seats(), r.penalty()))
          .alsoCalled("room", "id")
          .explained("Changing it keeps the room's rules and exams");

  private final List<SheetColumn<Room>> columns;

  public RoomSheet(Workspace workspace) {
    Occupancy usage = new Occupancy(workspace, Placement::rooms);
    columns =
        List.of(
            CODE,
            SheetColumn.text("Name", 260, Room::name)
                .editedBy(
                    (r, text) -> new Room(r.id(), text, r.building(), r.seats(), r.penalty())),
            SheetColumn.text("Building", 200, Room::building)
                .editedBy((r, text) -> new Room(r.id(), r.name(), text, r.seats(), r.penalty()))
                .explained("A split exam is kept within one building where it can be"),
            SheetColumn.<Room>number("Seats", 100, Room::seats)
                .editedBy(
                    (r, text) ->
                        new Room(
                            r.id(), r.name(), r.building(), TypedText.number(text), r.penalty()))
                .alsoCalled("capacity")
                .explained("Under exam conditions. Exams may share the room up to this number"),
            SheetColumn.<Room>number("Penalty", 100, Room::penalty)
                .editedBy(
                    (r, text) ->
                        new Room(
                            r.id(),
                            r.name(),
                            r.building(),
                            r.seats(),
                            TypedText.numberOrZero(text)))
                .explained("The cost of each exam held here. Raise it to use the room less"),
            SheetColumn.<Room>number("Exams held", 120, room -> usage.exams(room.id()))
                .explained("How many exams the timetable puts here"));
  }

  @Override
  public String noun() {
    return "room";
  }

  @Override
  public List<Room> items(Problem problem) {
    return problem.rooms();
  }

  @Override
  public List<SheetColumn<Room>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<Room>> identity() {
    return List.of(CODE);
  }

  @Override
  public Object key(Room room) {
    return room.id();
  }

  @Override
  public String name(Room room) {
    return Words.room(room.id());
  }

  @Override
  public Room fresh(List<Room> rooms, Problem problem) {
    int number = rooms.size() + 1;
    while (problem.hasRoom("ROOM" + number)) {
      number++;
    }
    return Room.of("ROOM" + number, 0);
  }

  @Override
  public Problem keeping(Problem problem, List<Room> rooms) {
    return problem.withRooms(rooms);
  }

  @Override
  public Project changing(Project project, List<Room> rooms) {
    return Renaming.withRooms(project, rooms);
  }
}
