package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.examwright.ui.tiles.EdgeScroll;
import org.jspecify.annotations.Nullable;

/** The grid under the mouse: selecting, dragging, scrolling at the edges, and tooltips. */
final class GridPointer {
  private static final double DRAG_THRESHOLD = 5;

  private enum Gesture {
    NONE,
    PRESSED_ON_EXAM,
    PRESSED_ON_SPACE,
    CARRYING,
    BANDING
  }

  private final Grid grid;
  private final GridViewModel model;
  private final GridTip tip;
  private final EdgeScroll edgeScroll;
  private Gesture gesture = Gesture.NONE;
  private Point2D local = Point2D.ZERO;
  private Point2D pressedAt = Point2D.ZERO;
  private List<String> selectedBefore = List.of();

  /** The first half of a double click has zoomed in, so the second is over something else. */
  private boolean wentCloser;

  GridPointer(Grid grid, Canvas canvas, GridViewModel model, GridMenus menus) {
    this.grid = grid;
    this.model = model;
    tip = new GridTip(grid);
    edgeScroll =
        new EdgeScroll(
            grid,
            () ->
                Optional.of(local)
                    .filter(at -> gesture == Gesture.BANDING || model.inHand.get().isPresent()),
            this::follow);
    canvas.setOnMousePressed(this::pressed);
    canvas.setOnMouseDragged(this::dragged);
    canvas.setOnMouseReleased(this::released);
    canvas.setOnMouseMoved(this::moved);
    canvas.setOnMouseExited(event -> tip.hide());
    canvas.setOnScroll(this::scrolled);
    canvas.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2
              && event.isStillSincePress()
              && event.getButton() == MouseButton.PRIMARY
              && chip().isPresent()
              && !wentCloser
              && !event.isShortcutDown()) {
            menus.editChip();
          }
        });
    grid.setOnContextMenuRequested(
        event -> {
          tip.hide();
          menus.requested(event);
        });
  }

  boolean isDragging() {
    return gesture == Gesture.CARRYING;
  }

  /** How far the pointer was from the grid's right edge when it last did anything there. */
  double fromRight() {
    return grid.getWidth() - local.getX();
  }

  void hideTip() {
    tip.hide();
  }

  @Nullable Point2D inHand() {
    return isDragging() && spot().isPresent() ? grid.toGrid(local) : null;
  }

  @Nullable Rectangle2D band() {
    Point2D to = grid.toGrid(local);
    return gesture != Gesture.BANDING
        ? null
        : new Rectangle2D(
            Math.min(to.getX(), pressedAt.getX()),
            Math.min(to.getY(), pressedAt.getY()),
            Math.abs(to.getX() - pressedAt.getX()),
            Math.abs(to.getY() - pressedAt.getY()));
  }

  private void track(MouseEvent event) {
    local = grid.sceneToLocal(event.getSceneX(), event.getSceneY());
  }

  private Optional<GridPosition> spot() {
    Point2D at = grid.toGrid(local);
    return grid.view().contains(at)
        ? grid.geometry().positionAt(at.getX(), at.getY())
        : Optional.empty();
  }

  private Optional<Chip> chip() {
    return spot().flatMap(spot -> spot.chip(model.contents.get()));
  }

  private void pressed(MouseEvent event) {
    track(event);
    tip.hide();
    grid.requestFocus();
    wentCloser &= event.getClickCount() > 1;
    if (wentCloser) {
      return;
    }
    if (model.inHand.get().isPresent()) {
      gesture = Gesture.CARRYING;
      if (event.getButton() != MouseButton.PRIMARY) {
        model.cancel();
      }
      aim(event);
      return;
    }
    GridPosition from = model.cursor.get();
    GridPosition spot = spot().orElse(null);
    if (spot == null) {
      pressedHeader();
      return;
    }
    model.cursor.set(spot);
    pressedAt = grid.toGrid(local);
    List<String> here = chip().map(Chip::id).stream().toList();
    if (event.isShiftDown()) {
      model.addToSelection(model.examsBetween(from, spot));
    } else if (event.isShortcutDown()) {
      here.forEach(model::toggleSelected);
    } else if (here.isEmpty() || !model.workspace().selection().containsAll(here)) {
      model.workspace().select(here);
    }
    selectedBefore = model.workspace().selection();
    if (event.getButton() == MouseButton.PRIMARY) {
      gesture = here.isEmpty() ? Gesture.PRESSED_ON_SPACE : Gesture.PRESSED_ON_EXAM;
    }
  }

  /** A header selects the exams of its row or its column. */
  private void pressedHeader() {
    Geometry geometry = grid.geometry();
    Point2D at = grid.toGrid(local);
    boolean ofRow = local.getX() < geometry.headerWidth();
    if (!geometry.contents().hasCells() || ofRow == (local.getY() < geometry.headerHeight())) {
      return;
    }
    int row = geometry.rowAt(ofRow ? at.getY() : grid.view().getMinY());
    int column = geometry.columnAt(ofRow ? grid.view().getMinX() : at.getX());
    geometry.axes().at(row, column).ifPresent(model.cursor::set);
    Rectangle2D cell = geometry.cell(row, column);
    Rectangle2D strip =
        ofRow
            ? new Rectangle2D(0, cell.getMinY(), geometry.width(), cell.getHeight())
            : new Rectangle2D(cell.getMinX(), 0, cell.getWidth(), geometry.height());
    model.workspace().select(geometry.examsIn(strip));
  }

  /** Begins a drag of the selection, which may have started in another view. */
  void startCarrying(MouseEvent event) {
    track(event);
    gesture = Gesture.CARRYING;

    grid.requestFocus();
    model.pickUp();
    edgeScroll.begin(spot().isPresent());
  }

  void dragged(MouseEvent event) {
    track(event);
    boolean far = grid.toGrid(local).distance(pressedAt) > DRAG_THRESHOLD;
    if (far && gesture == Gesture.PRESSED_ON_EXAM) {
      startCarrying(event);
    } else if (far && gesture == Gesture.PRESSED_ON_SPACE) {
      gesture = Gesture.BANDING;
      edgeScroll.begin(true);
    }
    aim(event);
  }

  private void aim(MouseEvent event) {
    model.swapping.set(event.isShiftDown());
    follow();
  }

  private void follow() {
    Rectangle2D band = band();
    if (model.inHand.get().isPresent()) {
      spot().ifPresent(model.cursor::set);
    } else if (band != null) {
      model
          .workspace()
          .select(
              Stream.concat(selectedBefore.stream(), grid.geometry().examsIn(band).stream())
                  .toList());
    }
    grid.redraw();
  }

  void released(MouseEvent event) {
    track(event);
    Gesture ended = gesture;
    boolean plain = !event.isShiftDown() && !event.isShortcutDown();
    gesture = Gesture.NONE;
    edgeScroll.stop();
    if (ended == Gesture.CARRYING && spot().isPresent()) {
      aim(event);
      model.drop();
    } else if (ended == Gesture.CARRYING) {
      model.cancel();
    } else if (ended == Gesture.PRESSED_ON_EXAM && plain) {
      model.workspace().select(chip().map(Chip::id).stream().toList());
    } else if (ended == Gesture.PRESSED_ON_SPACE && plain && model.isWhole()) {
      wentCloser = true;
      model.goTo(model.cursor.get());
    }
    grid.redraw();
  }

  private void moved(MouseEvent event) {
    track(event);
    if (model.inHand.get().isPresent()) {
      aim(event);
    } else {
      tip.hover(spot().orElse(null), event.getScreenX(), event.getScreenY());
    }
  }

  private void scrolled(ScrollEvent event) {
    tip.hide();
    if (!event.isShortcutDown()) {
      grid.scrollBy(-event.getDeltaX(), -event.getDeltaY());
    } else if (event.getDeltaY() != 0) {
      model.stepZoom(event.getDeltaY() > 0 ? 1 : -1);
    }
    if (isDragging()) {
      follow();
    }
    event.consume();
  }
}
