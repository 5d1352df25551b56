package org.examwright.ui.tiles;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Scrolls during a drag, faster the further the pointer is past an edge. */
public final class EdgeScroll extends AnimationTimer {
  private static final double EDGE = 22;
  private static final double PIXELS_A_SECOND = 22;

  private final ScrollingCanvas grid;
  private final Supplier<Optional<Point2D>> pointer;
  private final Runnable scrolled;
  private boolean hasEntered;
  private long last;

  /**
   * @param pointer where it is on the grid's node, for as long as it drags something
   */
  public EdgeScroll(ScrollingCanvas grid, Supplier<Optional<Point2D>> pointer, Runnable scrolled) {
    this.grid = grid;
    this.pointer = pointer;
    this.scrolled = scrolled;
  }

  /** A drag that begins outside crosses an edge on its way in, which must not scroll. */
  public void begin(boolean inside) {
    hasEntered = inside;
    start();
  }

  @Override
  public void handle(long now) {
    double seconds = Math.min(0.05, (now - last) / 1e9);
    last = now;
    pointer.get().map(grid::toGrid).ifPresent(at -> scroll(at, seconds));
  }

  private void scroll(Point2D at, double seconds) {
    Rectangle2D view = grid.view();
    double x = push(at.getX(), view.getMinX(), view.getMaxX());
    double y = push(at.getY(), view.getMinY(), view.getMaxY());
    hasEntered |= view.contains(at) && y == 0;
    if (hasEntered && (x != 0 || y != 0)) {
      grid.scrollBy(x * seconds * PIXELS_A_SECOND, y * seconds * PIXELS_A_SECOND);
      scrolled.run();
    }
  }

  private static double push(double at, double least, double most) {
    double past = Math.min(0, at - least - EDGE / 2) + Math.max(0, at - most + EDGE);
    return Math.max(-80, Math.min(80, past));
  }
}
