package org.examwright.ui.timetable.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import org.examwright.model.Period;
import org.examwright.model.Room;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.CandidateDialog;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.timetable.edit.PinMenus;
import org.examwright.ui.timetable.edit.SeatingDialog;

/** The menus of a cell, and of pinning. */
final class GridMenus {
  private final GridViewModel model;
  private final HandEdits edits;
  private final Grid grid;
  private final ContextMenu menu = new ContextMenu();

  GridMenus(GridViewModel model, Grid grid) {
    this.model = model;
    this.grid = grid;
    edits = model.edits();
    grid.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
  }

  void requested(ContextMenuEvent event) {
    show(
        event.isKeyboardTrigger()
            ? grid.onScreen(model.cursor.get())
            : new Point2D(event.getScreenX(), event.getScreenY()));
    event.consume();
  }

  /** Opens the menu of the cursor's cell, at a point on the screen. */
  void show(Point2D at) {
    if (!model.contents.get().hasCells()) {
      return;
    }
    model.cancel();
    List<MenuItem> items = new ArrayList<>(selectionItems());
    List<MenuItem> ofCell = cellItems();
    if (!ofCell.isEmpty()) {
      items.addAll(ofCell);
      items.add(new SeparatorMenuItem());
    }
    items.addAll(groupItems());
    menu.getItems().setAll(items);
    menu.show(grid, at.getX(), at.getY());
  }

  void editRooms() {
    SeatingDialog.showForSelection(model.workspace());
  }

  void editCandidate() {
    CandidateDialog.showForSelection(model.services(), model.candidateAtCursor());
  }

  /** What a double click means: the rooms of an exam, or of those who sit apart from it. */
  void editChip() {
    if (model.candidateAtCursor().isPresent()) {
      editCandidate();
    } else {
      editRooms();
    }
  }

  private List<MenuItem> selectionItems() {
    List<String> exams = model.workspace().selection();
    if (exams.isEmpty()) {
      return List.of();
    }
    String subject = EditWords.subject(exams);
    return List.of(
        PinMenus.item(Texts.get("hand.move", subject), true, grid::pickUp),
        PinMenus.item(Texts.get("grid.swap-two"), edits.canSwap(exams), () -> edits.swap(exams)),
        PinMenus.item(
            Texts.get("grid.rooms-and-seats"),
            SeatingDialog.suitsSelection(model.workspace()),
            this::editRooms),
        PinMenus.item(
            Texts.get("grid.one-candidate"),
            exams.size() == 1 && edits.placed(exams).size() == 1,
            this::editCandidate),
        PinMenus.of(edits, Texts.get("hand.pin", subject), exams),
        PinMenus.item(
            Texts.get("hand.unplace", subject),
            !edits.placed(exams).isEmpty(),
            () -> edits.unplace(exams)),
        new SeparatorMenuItem());
  }

  private List<MenuItem> cellItems() {
    GridContents contents = model.contents.get();
    GridPosition spot = model.cursor.get();
    if (!GridPosition.isRoom(spot.room())) {
      return spot.room() == GridPosition.SMALL_ROOMS
          ? List.of(
              PinMenus.item(
                  Texts.get("grid.each-small-room"), true, () -> model.eachSmallRoom.set(true)))
          : List.of();
    }
    Room room = contents.problem().rooms().get(spot.room());
    Period period = contents.problem().periods().get(spot.period());
    String name = contents.problem().roomNames().brief(room);
    if (!contents.closing(spot).isEmpty()) {
      return List.of(
          PinMenus.item(
              Texts.get("grid.reopen", name), true, () -> edits.reopenRoom(room, period)));
    }
    When day = new When(List.of(new When.Option(period.date(), period.date(), null, null, null)));
    return List.of(
        PinMenus.item(
            Texts.get("grid.close-period", name),
            true,
            () -> edits.closeRoom(room, When.of(period), Words.period(period))),
        PinMenus.item(
            Texts.get("grid.close-day", name),
            true,
            () -> edits.closeRoom(room, day, Words.day(period.date()))));
  }

  /** For the toolbar: the selection, then the cursor's day and the department at hand. */
  List<MenuItem> pinItems() {
    List<String> selection = model.workspace().selection();
    List<MenuItem> items =
        new ArrayList<>(List.of(PinMenus.of(edits, Texts.get("grid.pin-selection"), selection)));
    items.addAll(groupItems());
    List<String> all = edits.examsWhere(exam -> true);
    items.add(new SeparatorMenuItem());
    items.add(
        PinMenus.item(
            Texts.get("grid.unpin-all"), !edits.pinned(all).isEmpty(), () -> edits.unpin(all)));
    return items;
  }

  private List<MenuItem> groupItems() {
    GridContents contents = model.contents.get();
    List<MenuItem> items = new ArrayList<>();
    if (contents.hasCells()) {
      LocalDate day = contents.problem().periods().get(model.cursor.get().period()).date();
      items.add(
          PinMenus.of(edits, Texts.get("grid.pin-all-of", Words.day(day)), edits.examsOn(day)));
    }
    Stream.concat(
            Stream.of(model.department.get()),
            model.workspace().selection().stream()
                .limit(1)
                .map(exam -> model.workspace().problem().exam(exam).department()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .forEach(
            name ->
                items.add(
                    PinMenus.of(
                        edits,
                        Texts.get("grid.pin-all-of", name),
                        edits.examsWhere(exam -> exam.department().equals(name)))));
    return items;
  }
}
