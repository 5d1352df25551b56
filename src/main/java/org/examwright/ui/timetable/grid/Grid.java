package org.examwright.ui.timetable.grid;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;

/** The period-by-room grid: a canvas no larger than the view, and its scroll bars. */
final class Grid extends Region {
  private static final double BAR = 10;

  private final GridViewModel model;
  private final Canvas canvas = new Canvas();
  private final ScrollBar across = bar(Orientation.HORIZONTAL, Texts.get("grid.scroll-across"));
  private final ScrollBar down = bar(Orientation.VERTICAL, Texts.get("grid.scroll-down"));
  private final GridPointer pointer;
  private Geometry geometry;
  private GridGraphics draw = new GridGraphics(canvas.getGraphicsContext2D(), 1);
  private boolean dirty = true;
  private boolean revealWhenSized;

  Grid(GridViewModel model) {
    this.model = model;
    geometry = measured();
    setId("grid");
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.TEXT);
    setAccessibleRoleDescription(Texts.get("grid.role"));
    setAccessibleHelp(Texts.get("grid.help"));
    setMinSize(0, 0);
    setPrefSize(600, 300);
    canvas.setManaged(false);
    getChildren().addAll(canvas, across, down);
    GridMenus menus = new GridMenus(model, this);
    pointer = new GridPointer(this, canvas, model, menus);
    addEventHandler(KeyEvent.KEY_PRESSED, new GridKeys(this, model, menus)::pressed);
    model.contents.subscribe(
        (was, now) -> use(model.continues(was) ? geometry.keptFor(now) : measured()));
    Stream.of(model.zoom, model.workspace().solvingProperty(), widthProperty())
        .forEach(input -> input.addListener((property, was, now) -> use(measured())));
    heightProperty().subscribe((was, now) -> use(model.isWhole() ? measured() : geometry));
    Stream.of(
            model.cursor,
            model.inHand,
            model.swapping,
            model.workspace().selectionProperty(),
            focusedProperty(),
            across.valueProperty(),
            down.valueProperty())
        .forEach(input -> input.addListener((property, was, now) -> redraw()));
    // The theme outlives the window, so it is watched through a property that holds it weakly.
    BooleanProperty dark = new SimpleBooleanProperty();
    dark.bind(Theme.darkProperty());
    dark.addListener((property, was, now) -> redraw());
    getProperties().put(Theme.class, dark);
    focusedProperty()
        .addListener(
            (property, was, now) -> {
              if (!now && !pointer.isDragging()) {
                model.cancel();
              }
            });
    model.reveals.listen(spot -> reveal());
  }

  private static ScrollBar bar(Orientation orientation, String purpose) {
    ScrollBar bar = new ScrollBar();
    bar.setOrientation(orientation);
    bar.setAccessibleText(purpose);
    bar.setUnitIncrement(40);
    bar.setMax(0);
    return bar;
  }

  /** Picks up the selection, to be placed with the arrow keys or a click. */
  void pickUp() {
    requestFocus();
    model.pickUp();
    reveal();
  }

  GridPointer pointer() {
    return pointer;
  }

  Geometry geometry() {
    return geometry;
  }

  private Geometry measured() {
    return new Geometry(
        model.contents.get(),
        model.zoom.get(),
        new Dimension2D(getWidth() - BAR, getHeight() - BAR));
  }

  private void use(Geometry next) {
    double growth = next.scale() / geometry.scale();
    double x = across.getValue() * growth;
    double y = down.getValue() * growth;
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

  /** However often it is asked, the grid is drawn once in the next frame. */
  void redraw() {
    dirty = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    double width = Math.max(0, getWidth() - BAR);
    double height = Math.max(0, getHeight() - BAR);
    canvas.setWidth(width);
    canvas.setHeight(height);
    across.resizeRelocate(0, height, width, BAR);
    down.resizeRelocate(width, 0, BAR, height);
    scrollBy(0, 0);
    if (revealWhenSized) {
      reveal();
    }
    if (dirty) {
      dirty = false;
      new GridPainter(draw, model, geometry, view())
          .paint(isFocused(), pointer.inHand(), pointer.band());
      setAccessibleText(model.spoken());
    }
  }

  /** The part of the grid that is on show. */
  Rectangle2D view() {
    return new Rectangle2D(
        Math.rint(across.getValue()),
        Math.rint(down.getValue()),
        Math.max(0, getWidth() - BAR - geometry.headerWidth()),
        Math.max(0, getHeight() - BAR - geometry.headerHeight()));
  }

  Point2D toGrid(Point2D local) {
    return local.add(
        view().getMinX() - geometry.headerWidth(), view().getMinY() - geometry.headerHeight());
  }

  /** The middle of a spot, on the screen. */
  Point2D onScreen(GridPosition spot) {
    Rectangle2D box = geometry.bounds(spot);
    Point2D middle =
        new Point2D(box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
    return localToScreen(middle.subtract(toGrid(Point2D.ZERO)));
  }

  void scrollBy(double x, double y) {
    scrollTo(across.getValue() + x, down.getValue() + y);
  }

  private void scrollTo(double x, double y) {
    fit(across, geometry.width(), view().getWidth(), x);
    fit(down, geometry.height(), view().getHeight(), y);
  }

  private static void fit(ScrollBar bar, double content, double shown, double value) {
    double most = Math.max(0, content - shown);
    bar.setMax(most);
    bar.setVisibleAmount(most * shown / Math.max(1, content));
    bar.setBlockIncrement(shown * 0.9);
    bar.setVisible(most >= 1);
    bar.setValue(Math.max(0, Math.min(most, value)));
  }

  /** Scrolls just enough to show the cursor. */
  private void reveal() {
    Rectangle2D view = view();
    revealWhenSized = view.getHeight() == 0;
    if (revealWhenSized || !geometry.contents().hasCells()) {
      return;
    }
    GridPosition spot = model.cursor.get();
    Rectangle2D cell = geometry.cell(spot);
    Rectangle2D wide = cell.getWidth() <= view.getWidth() ? cell : geometry.bounds(spot);
    Rectangle2D tall = cell.getHeight() <= view.getHeight() ? cell : geometry.bounds(spot);
    scrollTo(
        Math.min(wide.getMinX(), Math.max(view.getMinX(), wide.getMaxX() - view.getWidth())),
        Math.min(tall.getMinY(), Math.max(view.getMinY(), tall.getMaxY() - view.getHeight())));
  }
}
