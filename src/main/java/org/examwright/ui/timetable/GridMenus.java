package org.examwright.ui.timetable;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Room;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;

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
    if (!model.sheet.get().hasCells()) {
      return;
    }
    model.cancel();
    List<MenuItem> items = new ArrayList<>(selectionItems());
    items.addAll(cellItems());
    items.add(new SeparatorMenuItem());
    items.addAll(groupItems());
    menu.getItems().setAll(items);
    menu.show(grid, at.getX(), at.getY());
  }

  void editRooms() {
    List<String> selection = model.workspace().selection();
    if (selection.size() == 1 && model.sheet.get().hasCells()) {
      new SeatingDialog(model.workspace(), selection.get(0)).show();
    }
  }

  private List<MenuItem> selectionItems() {
    List<String> exams = model.workspace().selection();
    if (exams.isEmpty()) {
      return List.of();
    }
    String subject = GridWords.subject(exams);
    return List.of(
        item("Move " + subject, true, grid::pickUp),
        item("Swap the two", edits.canSwap(exams), () -> edits.swap(exams)),
        item("Rooms and seats…", exams.size() == 1, this::editRooms),
        pinMenu("Pin " + subject, exams),
        item("Unplace " + subject, !edits.placed(exams).isEmpty(), () -> edits.unplace(exams)),
        new SeparatorMenuItem());
  }

  private List<MenuItem> cellItems() {
    Sheet sheet = model.sheet.get();
    Spot spot = model.cursor.get();
    Room room = sheet.problem().rooms().get(spot.room());
    Period period = sheet.problem().periods().get(spot.period());
    String name = GridWords.room(room);
    if (!sheet.closures().at(spot.period(), spot.room()).isEmpty()) {
      return List.of(
          item("Reopen " + name + " for this period", true, () -> edits.reopenRoom(room, period)));
    }
    When day = new When(List.of(new When.Option(period.date(), period.date(), null, null, null)));
    return List.of(
        item(
            "Close " + name + " for this period",
            true,
            () -> edits.closeRoom(room, When.of(period), Words.period(period))),
        item(
            "Close " + name + " for the day",
            true,
            () -> edits.closeRoom(room, day, Words.day(period.date()))));
  }

  /** For the toolbar: the selection, then the cursor's day and the department at hand. */
  List<MenuItem> pinItems() {
    List<String> selection = model.workspace().selection();
    List<MenuItem> items = new ArrayList<>(List.of(pinMenu("Pin the selection", selection)));
    items.addAll(groupItems());
    List<String> all = edits.examsWhere(exam -> true);
    items.add(new SeparatorMenuItem());
    items.add(item("Unpin everything", !edits.pinned(all).isEmpty(), () -> edits.unpin(all)));
    return items;
  }

  private List<MenuItem> groupItems() {
    Sheet sheet = model.sheet.get();
    List<MenuItem> items = new ArrayList<>();
    if (sheet.hasCells()) {
      LocalDate day = sheet.problem().periods().get(model.cursor.get().period()).date();
      items.add(pinMenu("Pin all of " + Words.day(day), edits.examsOn(day)));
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
                    pinMenu(
                        "Pin all of " + name,
                        edits.examsWhere(exam -> exam.department().equals(name)))));
    return items;
  }

  private Menu pinMenu(String label, List<String> exams) {
    Menu pins = new Menu(label);
    pins.setMnemonicParsing(false);
    pins.setDisable(edits.placed(exams).isEmpty());
    pins.getItems().setAll(pinChoices(edits, exams));
    return pins;
  }

  static List<MenuItem> pinChoices(HandEdits edits, List<String> exams) {
    return List.of(
        item("Period and rooms", true, () -> edits.pin(exams, Pin.BOTH)),
        item("Period only", true, () -> edits.pin(exams, Pin.PERIOD)),
        item("Rooms only", true, () -> edits.pin(exams, Pin.ROOMS)),
        new SeparatorMenuItem(),
        item("Unpin", !edits.pinned(exams).isEmpty(), () -> edits.unpin(exams)));
  }

  private static MenuItem item(String label, boolean enabled, Runnable action) {
    return Command.of(label, action).unless(new SimpleBooleanProperty(!enabled)).itemWithoutKeys();
  }
}
