package org.examwright.ui.tables.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.lists.Roomless;
import org.examwright.model.Booking;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.ExamsHeld;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The table of rooms. */
public final class RoomSheet implements SheetContent<Room> {
  private static final SheetColumn<Room> CODE =
      SheetColumn.text("rooms.column.code", Room::id)
          .editedBy(Room::withId)
          .alsoCalled("room", "id");

  private final List<SheetColumn<Room>> columns = new ArrayList<>();

  public RoomSheet(Workspace workspace) {
    ExamsHeld held =
        new ExamsHeld(
            workspace,
            placement ->
                Stream.concat(
                        placement.rooms().stream(),
                        placement.bookings().stream().map(Booking::room))
                    .distinct()
                    .toList());
    columns.addAll(
        List.of(
            CODE,
            SheetColumn.text("rooms.column.name", Room::name)
                .editedBy(Room::withName)
                .unlessUnused(),
            SheetColumn.text("rooms.column.building", Room::building)
                .editedBy(Room::withBuilding)
                .unlessUnused(),
            SheetColumn.<Room>number("rooms.column.seats", Room::seats)
                .shownAs(RoomSheet::seats)
                .editedBy((room, text) -> room.withSeats(TypedText.number(text)))
                .alsoCalled("capacity"),
            SheetColumn.<Room>number("rooms.column.penalty", Room::penalty)
                .editedBy((room, text) -> room.withPenalty(TypedText.numberOrZero(text)))
                .unlessUnused()));
    Stream.of(
            SheetColumn.text("rooms.column.campus", Room::campus)
                .editedBy(
                    (room, text) ->
                        room.withCampus(
                            TypedText.spelling(
                                text,
                                workspace.problem().rooms().stream().map(Room::campus).toList()))),
            SheetColumn.list("rooms.column.features", Room::features)
                .editedBy(
                    (room, text) ->
                        room.withFeatures(TypedText.features(text, workspace.problem()))),
            SheetColumn.flag("rooms.column.reserved", Room::reserved, Room::withReserved),
            SheetColumn.<Room>numberOrBlank(
                "rooms.column.rows",
                room -> room.plan().rows(),
                (room, rows) -> planned(room, rows, across(room, room.plan().columns(), rows))),
            SheetColumn.<Room>numberOrBlank(
                "rooms.column.columns",
                room -> room.plan().columns(),
                (room, desks) -> planned(room, across(room, room.plan().rows(), desks), desks)),
            SheetColumn.<Room>list("rooms.column.blocked", room -> room.plan().blocked())
                .editedBy(
                    (room, text) ->
                        room.withPlan(
                            new SeatPlan(
                                room.plan().rows(), room.plan().columns(), TypedText.ids(text)))))
        .forEach(column -> columns.add(column.optional()));
    columns.add(SheetColumn.<Room>number("rooms.column.exams-held", room -> held.exams(room.id())));
  }

  private static String seats(Room room) {
    return room.capacity() == room.seats()
        ? Words.number(room.seats())
        : Texts.get("rooms.usable", room.seats(), room.capacity());
  }

  /** One side of a plan. Until it is typed, it is long enough to hold the room's seats. */
  private static int across(Room room, int known, int otherSide) {
    if (otherSide == 0) {
      return 0;
    }
    return known > 0 ? known : Math.max(1, (room.seats() - 1) / otherSide + 1);
  }

  private static Room planned(Room room, int rows, int columns) {
    return room.withPlan(new SeatPlan(rows, columns, room.plan().blocked()));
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
    Project next = project.withEditedRooms(rooms);
    return Roomless.is(project.problem())
        ? next.withProblem(Roomless.settled(next.problem()))
        : next;
  }
}
