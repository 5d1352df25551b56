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
      SheetColumn.text("rooms.column.code", Room::id)
          .editedBy((r, text) -> new Room(text, r.name(), r.building(), r.seats(), r.penalty()))
          .alsoCalled("room", "id");

  private final List<SheetColumn<Room>> columns;

  public RoomSheet(Workspace workspace) {
    Occupancy usage = new Occupancy(workspace, Placement::rooms);
    columns =
        List.of(
            CODE,
            SheetColumn.text("rooms.column.name", Room::name)
                .editedBy(
                    (r, text) -> new Room(r.id(), text, r.building(), r.seats(), r.penalty())),
            SheetColumn.text("rooms.column.building", Room::building)
                .editedBy((r, text) -> new Room(r.id(), r.name(), text, r.seats(), r.penalty())),
            SheetColumn.<Room>number("rooms.column.seats", Room::seats)
                .editedBy(
                    (r, text) ->
                        new Room(
                            r.id(), r.name(), r.building(), TypedText.number(text), r.penalty()))
                .alsoCalled("capacity"),
            SheetColumn.<Room>number("rooms.column.penalty", Room::penalty)
                .editedBy(
                    (r, text) ->
                        new Room(
                            r.id(),
                            r.name(),
                            r.building(),
                            r.seats(),
                            TypedText.numberOrZero(text))),
            SheetColumn.<Room>number("rooms.column.exams-held", room -> usage.exams(room.id())));
  }

  @Override
  public String phrases() {
    return "rooms.sheet";
  }

  @Override
  public List<Room> items(Project project) {
    return project.problem().rooms();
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
    return Room.of(SheetContent.freeCode("ROOM", rooms.size(), problem::hasRoom), 0);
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
