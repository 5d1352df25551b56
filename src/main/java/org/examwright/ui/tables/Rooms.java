package org.examwright.ui.tables;

import java.util.List;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.ui.workspace.Workspace;

/** The table of rooms. */
final class Rooms implements Subject<Room> {
  private static final Column<Room> CODE =
      Column.text("Code", 150, Room::id)
          .editedBy((r, text) -> new Room(text, r.name(), r.building(), r.seats(), r.penalty()))
          .alsoCalled("room", "id")
          .explained("Changing it keeps the room's rules and exams");

  private final List<Column<Room>> columns;

  Rooms(Workspace workspace) {
    Usage usage = new Usage(workspace, Placement::rooms);
    columns =
        List.of(
            CODE,
            Column.text("Name", 260, Room::name)
                .editedBy(
                    (r, text) -> new Room(r.id(), text, r.building(), r.seats(), r.penalty())),
            Column.text("Building", 200, Room::building)
                .editedBy((r, text) -> new Room(r.id(), r.name(), text, r.seats(), r.penalty()))
                .explained("A split exam is kept within one building where it can be"),
            Column.<Room>number("Seats", 100, Room::seats)
                .editedBy(
                    (r, text) ->
                        new Room(r.id(), r.name(), r.building(), Typed.number(text), r.penalty()))
                .alsoCalled("capacity")
                .explained("Under exam conditions. Exams may share the room up to this number"),
            Column.<Room>number("Penalty", 100, Room::penalty)
                .editedBy(
                    (r, text) ->
                        new Room(
                            r.id(), r.name(), r.building(), r.seats(), Typed.numberOrZero(text)))
                .explained("The cost of each exam held here. Raise it to use the room less"),
            Column.<Room>number("Exams held", 120, room -> usage.exams(room.id()))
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
  public List<Column<Room>> columns() {
    return columns;
  }

  @Override
  public List<Column<Room>> identity() {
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
