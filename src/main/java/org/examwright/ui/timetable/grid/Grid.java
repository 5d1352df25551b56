package org.examwright.ui.timetable.grid;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyEvent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.ScrollingCanvas;

/** The period-by-room grid. */
final class Grid extends ScrollingCanvas {
  private final GridViewModel model;
  private final ObservableDoubleValue fullWidth;
  private final GridPointer pointer;
  private Geometry geometry;
  private GridGraphics draw = new GridGraphics(canvas.getGraphicsContext2D(), 1);
  private boolean revealWhenSized;
  private double scrolledAtPickUp;

  /**
   * @param fullWidth its width while the inspector is folded away. The columns are fitted to that,
   *     so that none moves under the pointer when an exam is selected.
   */
  Grid(GridViewModel model, ObservableDoubleValue fullWidth) {
    this.model = model;
    this.fullWidth = fullWidth;
    geometry = measured();
    setId("grid");
    setAccessibleRoleDescription(Texts.get("grid.role"));
    setAccessibleHelp(Texts.get("grid.help"));

    GridMenus menus = new GridMenus(model, this);
    pointer = new GridPointer(this, canvas, model, menus);
    addEventHandler(KeyEvent.KEY_PRESSED, new GridKeys(this, model, menus)::pressed);

    model.contents.subscribe(
        (was, now) -> use(model.continues(was) ? geometry.keptFor(now) : measured()));
    Stream.of(model.zoom, model.workspace().solvingProperty(), fullWidth)
        .forEach(input -> input.addListener((property, was, now) -> use(measured())));
    Stream.of(widthProperty(), heightProperty())
        .forEach(
            side -> side.subscribe((was, now) -> use(model.isWhole() ? measured() : geometry)));
    Stream.of(model.cursor, model.inHand, model.swapping, model.workspace().selectionProperty())
        .forEach(input -> input.addListener((property, was, now) -> redraw()));
    focusedProperty()
        .addListener(
            (property, was, now) -> {
              if (!now && !pointer.isDragging()) {
                model.cancel();
              }
            });
    model
        .inHand
        .map(Optional::isPresent)
        .subscribe((was, now) -> scrolledAtPickUp = view().getMinX());
    model.reveals.listen(spot -> revealCursor());
  }

  /** Picks up the selection, to be placed with the arrow keys or a click. */
  void pickUp() {
    requestFocus();
    model.pickUp();
    revealCursor();
  }

  GridPointer pointer() {
    return pointer;
  }

  Geometry geometry() {
    return geometry;
  }

  private Geometry measured() {
    double width = model.isWhole() ? getWidth() : fullWidth.get();
    return new Geometry(
        model.contents.get(), model.zoom.get(), new Dimension2D(width - BAR, getHeight() - BAR));
  }

  private void use(Geometry next) {
    double growth = next.scale() / geometry.scale();
    double x = view().getMinX() * growth;
    double y = view().getMinY() * growth;
    boolean closingIn = geometry.isWhole() && !next.isWhole() && next.contents().hasCells();
    geometry = next;
    if (draw.zoom() != next.scale()) {
      draw = new GridGraphics(canvas.getGraphicsContext2D(), next.scale());
    }
    if (closingIn) {
      Rectangle2D cell = next.cell(model.cursor.get());
      x = cell.getMinX() - Math.max(0, view().getWidth() - cell.getWidth()) / 2;
      y = cell.getMinY() - Math.max(0, view().getHeight() - cell.getHeight()) / 2;
    }
    scrollTo(x, y);
    redraw();
  }

  @Override
  protected Extent extent() {
    // The inspector folds away as exams are picked up, and the cells must not slide to fill its
    // place.
    double held = scrolledAtPickUp + getWidth() - BAR - geometry.headerWidth();
    return new Extent(
        model.inHand.get().isPresent() ? Math.max(geometry.width(), held) : geometry.width(),
        geometry.height(),
        geometry.headerWidth(),
        geometry.headerHeight());
  }

  @Override
  protected void layoutChildren() {
    if (revealWhenSized) {
      revealCursor();
    }
    super.layoutChildren();
  }

  @Override
  protected void paint() {
    new GridPainter(draw, model, geometry, view())
        .paint(isFocused(), pointer.inHand(), pointer.band());
    setAccessibleText(model.spoken());
  }

  Point2D onScreen(GridPosition spot) {
    return middleOnScreen(geometry.bounds(spot));
  }

  /** For when the grid is about to change its size. */
  void revealAfterLayout() {
    revealWhenSized = true;
    redraw();
  }

  /**
   * Shows the cursor's cell, or just its chip if the cell is too large or the grid has been
   * resized.
   */
  private void revealCursor() {
    Rectangle2D view = view();
    boolean chipAlone = revealWhenSized;
    revealWhenSized = view.getHeight() == 0;
    if (revealWhenSized || !geometry.contents().hasCells()) {
      return;
    }
    GridPosition spot = model.cursor.get();
    Rectangle2D cell = geometry.cell(spot);
    Rectangle2D wide =
        !chipAlone && cell.getWidth() <= view.getWidth() ? cell : geometry.bounds(spot);
    Rectangle2D tall = cell.getHeight() <= view.getHeight() ? cell : geometry.bounds(spot);
    reveal(new Rectangle2D(wide.getMinX(), tall.getMinY(), wide.getWidth(), tall.getHeight()));
  }
}
