package org.examwright.ui.tiles;

import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;

/** A drawing that scrolls under fixed headers, on a canvas no larger than the view. */
public abstract class ScrollingCanvas extends Region {
  /** In pixels: all the cells, and the headers at their left and their top. */
  public record Extent(double width, double height, double left, double top) {}

  protected static final double BAR = 10;

  protected final Canvas canvas = new Canvas();

  private final ScrollBar across = bar(Orientation.HORIZONTAL, Texts.get("grid.scroll-across"));
  private final ScrollBar down = bar(Orientation.VERTICAL, Texts.get("grid.scroll-down"));
  private boolean dirty = true;

  protected ScrollingCanvas() {
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.TEXT);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    canvas.setManaged(false);
    getChildren().addAll(canvas, across, down);
    Stream.of(
            across.valueProperty(),
            down.valueProperty(),
            widthProperty(),
            heightProperty(),
            focusedProperty(),
            Theme.darkFor(this))
        .forEach(input -> input.addListener((property, was, now) -> redraw()));
    setOnScroll(event -> scrollBy(-event.getDeltaX(), -event.getDeltaY()));
  }

  protected abstract Extent extent();

  /** Draws the headers, and the cells that are in {@link #view}. */
  protected abstract void paint();

  private static ScrollBar bar(Orientation orientation, String purpose) {
    ScrollBar bar = new ScrollBar();
    bar.setOrientation(orientation);
    bar.setAccessibleText(purpose);
    bar.setUnitIncrement(40);
    bar.setMax(0);
    return bar;
  }

  /** However often it is asked, the canvas is drawn once in the next frame. */
  public final void redraw() {
    dirty = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    double width = Math.max(0, Math.floor(getWidth()) - BAR);
    double height = Math.max(0, Math.floor(getHeight()) - BAR);
    canvas.setWidth(width);
    canvas.setHeight(height);
    across.resizeRelocate(0, height, width, BAR);
    down.resizeRelocate(width, 0, BAR, height);
    scrollBy(0, 0);
    if (dirty) {
      dirty = false;
      // Clearing all of it also lets the canvas discard the commands of earlier frames.
      canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
      paint();
    }
  }

  /** The part of the cells that is on show, measured from the first cell's corner. */
  public final Rectangle2D view() {
    Extent extent = extent();
    return new Rectangle2D(
        Math.rint(across.getValue()),
        Math.rint(down.getValue()),
        Math.max(0, getWidth() - BAR - extent.left()),
        Math.max(0, getHeight() - BAR - extent.top()));
  }

  /** A point of this node, measured from the first cell's corner. */
  public final Point2D toGrid(Point2D local) {
    return local.add(view().getMinX() - extent().left(), view().getMinY() - extent().top());
  }

  protected final Point2D middleOnScreen(Rectangle2D box) {
    Point2D middle =
        new Point2D(box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
    return localToScreen(middle.subtract(toGrid(Point2D.ZERO)));
  }

  public final void scrollBy(double x, double y) {
    scrollTo(across.getValue() + x, down.getValue() + y);
  }

  protected final void scrollTo(double x, double y) {
    fit(across, extent().width(), view().getWidth(), x);
    fit(down, extent().height(), view().getHeight(), y);
  }

  /** Scrolls just enough to show a box, or its top left corner if it is too large. */
  protected final void reveal(Rectangle2D box) {
    Rectangle2D view = view();
    scrollTo(
        Math.min(box.getMinX(), Math.max(view.getMinX(), box.getMaxX() - view.getWidth())),
        Math.min(box.getMinY(), Math.max(view.getMinY(), box.getMaxY() - view.getHeight())));
  }

  private static void fit(ScrollBar bar, double content, double shown, double value) {
    double most = Math.max(0, content - shown);
    bar.setMax(most);
    bar.setVisibleAmount(most * shown / Math.max(1, content));
    bar.setBlockIncrement(shown * 0.9);
    bar.setVisible(most >= 1);
    bar.setValue(Math.max(0, Math.min(most, value)));
  }
}
