package org.examwright.ui.timetable.grid;

import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.examwright.model.Rule;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Closures;
import org.examwright.score.advice.Fault;
import org.examwright.ui.common.Palette;
import org.examwright.ui.timetable.edit.EditWords;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Draws one cell's ground and foot: how full the room is, or while exams are carried, what dropping
 * them here would do.
 *
 * @param view the part of the contents that is on show
 */
record CellPainter(GridGraphics draw, Palette palette, Geometry geometry, Rectangle2D view) {

  void paintGround(int period, int room, Rectangle2D box, @Nullable Change drop) {
    Closures closures = geometry.contents().closures();
    if (drop != null) {
      draw.fill(palette.tint(hue(drop), strength(drop)), box);
    }
    if (!closures.at(period, room).isEmpty()) {
      if (drop == null) {
        draw.fill(palette.panel(), box);
      }
      draw.hatch(palette.tint(palette.muted(), closures.forbids(period, room) ? 0.35 : 0.15), box);
    }
    draw.fill(
        palette.tint(palette.border(), 0.6), box.getMaxX() - 1, box.getMinY(), 1, box.getHeight());
  }

  private Color hue(Change drop) {
    if (!drop.isLegal()) {
      return palette.danger();
    }
    return drop.penaltyChange() <= 0 || drop.improves() ? palette.success() : palette.warning();
  }

  /** Gains stand out; a legal loss deepens with its order of magnitude. */
  private static double strength(Change drop) {
    if (!drop.isLegal()) {
      return 0.07;
    }
    if (drop.penaltyChange() < 0) {
      return 0.4;
    }
    double size = Math.min(4, Math.log10(1.0 + drop.penaltyChange()));
    return drop.improves() ? 0.34 - 0.05 * size : 0.18 + 0.035 * size;
  }

  void paintFullness(int period, int room, Rectangle2D box) {
    GridContents contents = geometry.contents();
    int taken = contents.seatsTaken(period, room);
    int seats = contents.problem().rooms().get(room).seats();
    double y = box.getMaxY() - geometry.footer() / 2 - 2;
    double left = box.getMinX() + geometry.gap() + 1;
    double right = box.getMaxX() - geometry.gap() - 2;
    if (!contents.closures().at(period, room).isEmpty()) {
      String word = contents.closures().forbids(period, room) ? "Closed" : "Avoid";
      draw.fill(
          palette.panel(),
          left - 1,
          y - geometry.footer() / 2,
          draw.width(word, GridGraphics.Face.FIGURE) + 4,
          geometry.footer());
      left +=
          draw.text(word, GridGraphics.Face.FIGURE, palette.muted(), left, y, right - left)
              + geometry.gap();
    }
    if (taken == 0) {
      return;
    }
    boolean over = taken > seats;
    Color ink = over ? palette.danger() : palette.muted();
    String words =
        over ? draw.number(taken - seats) + " over" : draw.number(seats - taken) + " free";
    right -=
        Math.max(
                geometry.scaled(42),
                draw.textBefore(
                    taken == seats ? "full" : words,
                    over ? GridGraphics.Face.FIGURE : GridGraphics.Face.SMALL,
                    ink,
                    right,
                    y))
            + geometry.gap();
    if (right > left) {
      double thickness = Math.max(2, geometry.scaled(3));
      double top = Math.rint(y - thickness / 2);
      double share = Math.min(1, taken / (double) Math.max(1, seats));
      draw.fill(palette.tint(palette.muted(), 0.15), left, top, Math.rint(right - left), thickness);
      draw.fill(
          over ? ink : palette.tint(palette.muted(), 0.6),
          left,
          top,
          Math.ceil((right - left) * share),
          thickness);
    }
  }

  /** A closed room says so, whatever else is wrong. */
  private static Fault chiefFault(Change drop) {
    return drop.faults().stream()
        .filter(fault -> fault.rule() instanceof Rule.RoomClosed)
        .findFirst()
        .orElse(drop.faults().get(0));
  }

  /** The foot stays in view when the cell runs off the edge. */
  void paintPrice(Change drop, Rectangle2D box) {
    double bottom =
        Math.max(Math.min(box.getMaxY(), view.getMaxY()), box.getMinY() + geometry.footer());
    double y = bottom - geometry.footer() / 2 - 2;
    double left = Math.max(box.getMinX(), view.getMinX()) + geometry.gap();
    double right = Math.min(box.getMaxX(), view.getMaxX()) - geometry.gap() - 2;
    if (bottom < box.getMaxY()) {
      draw.fill(
          palette.tint(hue(drop), strength(drop)),
          box.getMinX(),
          bottom - geometry.footer() - 2,
          box.getWidth() - 1,
          geometry.footer() + 2);
    }
    String price =
        EditWords.sign(drop.penaltyChange()) + draw.number(Math.abs(drop.penaltyChange()));
    if (drop.isLegal()) {
      draw.icon(drop.penaltyChange() < 0 ? Feather.ARROW_DOWN : Feather.CHECK, hue(drop), left, y);
      left += draw.iconSize() + 2;
      draw.text(price, GridGraphics.Face.FIGURE, palette.text(), left, y, right - left);
      return;
    }
    draw.icon(Feather.X, palette.danger(), left, y);
    left += draw.iconSize() + 2;
    left +=
        draw.text(
            chiefFault(drop).label(),
            GridGraphics.Face.SMALL,
            palette.danger(),
            left,
            y,
            right - left);
    if (right - left > draw.width(price, GridGraphics.Face.SMALL)) {
      draw.textBefore(price, GridGraphics.Face.SMALL, palette.muted(), right, y);
    }
  }
}
