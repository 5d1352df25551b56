package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.examwright.model.Limits;
import org.examwright.ui.workspace.Workspace;

/** The grid from the keyboard. */
record GridKeys(Grid grid, GridViewModel model, GridMenus menus) {

  void pressed(KeyEvent event) {
    grid.pointer().hideTip();
    if (!model.contents.get().hasCells() || event.isAltDown()) {
      return;
    }
    boolean handled =
        navigate(event)
            || changeView(event)
            || (model.inHand.get().isPresent() ? whileCarrying(event) : command(event));
    if (handled) {
      event.consume();
    }
  }

  private boolean navigate(KeyEvent event) {
    Geometry geometry = grid.geometry();
    GridPosition from = model.cursor.get();
    boolean carrying = model.inHand.get().isPresent();
    boolean chips = !carrying || event.isShiftDown();
    int page =
        Math.max(2, geometry.rowAt(grid.view().getMaxY()) - geometry.rowAt(grid.view().getMinY()));
    int far = Limits.ROOMS + Limits.EXAMS;
    int rows = event.isShortcutDown() ? far : 0;
    GridPosition to =
        switch (event.getCode()) {
          case LEFT -> geometry.step(from, -1, 0, chips);
          case RIGHT -> geometry.step(from, 1, 0, chips);
          case UP -> geometry.step(from, 0, -1, chips);
          case DOWN -> geometry.step(from, 0, 1, chips);
          case PAGE_UP -> geometry.step(from, 0, -page, chips);
          case PAGE_DOWN -> geometry.step(from, 0, page, chips);
          case HOME -> geometry.step(from, -far, -rows, chips);
          case END -> geometry.step(from, far, rows, chips);
          default -> null;
        };
    if (to == null) {
      return false;
    }
    model.moveCursor(to);
    List<String> here = to.chip(geometry.contents()).map(Chip::id).stream().toList();
    if (carrying) {
      model.swapping.set(event.isShiftDown());
    } else if (event.isShiftDown()) {
      model.addToSelection(here);
    } else if (!event.isShortcutDown()) {
      model.workspace().select(here);
    }
    return true;
  }

  private boolean changeView(KeyEvent event) {
    if (event.isShortcutDown() && event.getCode().isLetterKey()) {
      return false;
    }
    switch (event.getCode()) {
      case PLUS, ADD, EQUALS -> model.stepZoom(1);
      case MINUS, SUBTRACT -> model.stepZoom(-1);
      case DIGIT0, NUMPAD0 -> model.stepZoom(0);
      case W -> model.showWhole(!model.isWhole());
      case D -> model.byDay.set(!model.byDay.get());
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean whileCarrying(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER, SPACE -> model.drop();
      case ESCAPE -> {
        model.inHand.get().ifPresent(held -> model.reveal(held.exams().get(0)));
        model.cancel();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean command(KeyEvent event) {
    Workspace workspace = model.workspace();
    List<String> selection = workspace.selection();
    GridPosition at = model.cursor.get();
    Optional<String> here =
        at.withIndex(Math.max(0, at.index())).chip(model.contents.get()).map(Chip::id);
    // Not every platform turns this into a request for the menu.
    if (event.isShiftDown() && event.getCode() == KeyCode.F10) {
      menus.show(grid.onScreen(at));
      return true;
    }
    if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
      workspace.select(model.contents.get().matching());
      return true;
    }
    if (event.isShortcutDown() && event.getCode() != KeyCode.SPACE) {
      return false;
    }
    if (event.getCode() == KeyCode.ENTER && grid.geometry().detail() == Geometry.Detail.HEAT) {
      model.goTo(at);
      return true;
    }
    switch (event.getCode()) {
      case SPACE -> here.ifPresent(model::toggleSelected);
      case ENTER, M -> {
        if (selection.isEmpty()) {
          workspace.select(here.stream().toList());
        }
        grid.pickUp();
      }
      case ESCAPE -> workspace.select(List.of());
      case DELETE, BACK_SPACE -> model.edits().unplace(selection);
      case P -> model.edits().togglePin(selection);
      case S -> model.edits().swap(selection);
      case R -> menus.editRooms();
      case C -> menus.editCandidate();
      default -> {
        return false;
      }
    }
    return true;
  }
}
