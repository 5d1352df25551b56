package org.examwright.ui.timetable.grid;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Fault;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Draws one cell's ground and foot: how full the room is, or while exams are carried, what dropping
 * them here would do.
 *
 * @param view the part of the grid that is on show
 */
record CellPainter(GridGraphics draw, Palette palette, Geometry geometry, Rectangle2D view) {

  void paintGround(GridPosition cell, Rectangle2D box, @Nullable Change drop) {
    List<Rule> closing = geometry.contents().closing(cell);
    if (drop != null) {
      draw.fill(palette.tint(hue(palette, drop), strength(drop)), box);
    }
    if (geometry.contents().isPast(cell.period())) {
      draw.fill(palette.tint(palette.muted(), 0.12), box);
    }
    if (!closing.isEmpty()) {
      if (drop == null) {
        draw.fill(palette.panel(), box);
      }
      draw.hatch(
          palette.tint(palette.muted(), closing.stream().anyMatch(Rule::isMust) ? 0.35 : 0.15),
          box);
    }
    if (geometry.caption() > 0) {
      paintCaption(cell, box);
    }
  }

  /** A day's cell has no header of its own to say how long it is. */
  private void paintCaption(GridPosition cell, Rectangle2D box) {
    GridContents contents = geometry.contents();
    long exams =
        cell.chips(contents).stream().filter(Chip::startsHere).map(Chip::id).distinct().count();
    double x = box.getMinX() + geometry.gap() + 1;
    double right = box.getMaxX() - geometry.gap() - 2;
    double y = box.getMinY() + geometry.caption() / 2 + 2;
    String length = GridWords.length(contents, cell.period());
    if (contents.rows().overlapsAny(cell.period())) {
      draw.fill(palette.warning(), box.getMinX(), box.getMinY(), 2, box.getHeight());
    }
    if (exams > 0) {
      x +=
          draw.text(
              Texts.get("hand.exams", exams),
              GridGraphics.Face.SMALL,
              palette.text(),
              x,
              y,
              right - x);
    }
    if (box.getWidth() >= geometry.scaled(96)
        && right - x > draw.width(length, GridGraphics.Face.SMALL)) {
      draw.textBefore(length, GridGraphics.Face.SMALL, palette.muted(), right, y);
    }
  }

  static Color hue(Palette palette, Change drop) {
    if (!drop.isLegal()) {
      return palette.danger();
    }
    return drop.penaltyChange() <= 0 || drop.improves() ? palette.success() : palette.warning();
  }

  /** Gains stand out; a legal loss deepens with its order of magnitude. */
  static double strength(Change drop) {
    if (!drop.isLegal()) {
      return 0.07;
    }
    if (drop.penaltyChange() < 0) {
      return 0.4;
    }
    double size = Math.min(4, Math.log10(1.0 + drop.penaltyChange()));
    return drop.improves() ? 0.34 - 0.05 * size : 0.18 + 0.035 * size;
  }

  void paintFullness(GridPosition cell, Rectangle2D box) {
    GridContents contents = geometry.contents();
    int taken = contents.seatsTaken(cell.period(), cell.room());
    int seats = contents.seats(cell.period(), cell.room());
    List<Rule> closing = contents.closing(cell);
    double y = box.getMaxY() - geometry.footer() / 2 - 2;
    double left = box.getMinX() + geometry.gap() + 1;
    double right = box.getMaxX() - geometry.gap() - 2;
    if (!closing.isEmpty()) {
      String word =
          Texts.get(closing.stream().anyMatch(Rule::isMust) ? "grid.closed" : "grid.avoid");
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
    if (cell.room() == GridPosition.SMALL_ROOMS) {
      // Room limits leave most of their seats unusable, so a count of free ones would mislead.
      String used =
          Texts.get("grid.in-rooms", taken, contents.roomsInUse(cell.period(), cell.room()));
      draw.textBefore(used, GridGraphics.Face.SMALL, palette.muted(), right, y);
      return;
    }
    boolean over = taken > seats;
    Color ink = over ? palette.danger() : palette.muted();
    String words =
        Texts.get(over ? "grid.over" : "grid.free", draw.number(Math.abs(seats - taken)));
    right -=
        Math.max(
                geometry.scaled(geometry.isCompact() ? 0 : 42),
                draw.textBefore(
                    taken == seats ? Texts.get("grid.full") : words,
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
        .filter(fault -> fault.rule() != null && fault.rule().kind() == RuleKind.ROOM_CLOSED)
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
          palette.tint(hue(palette, drop), strength(drop)),
          box.getMinX(),
          bottom - geometry.footer() - 2,
          box.getWidth() - 1,
          geometry.footer() + 2);
    }
    String price =
        EditWords.sign(drop.penaltyChange()) + draw.number(Math.abs(drop.penaltyChange()));
    if (drop.isLegal()) {
      draw.icon(
          drop.penaltyChange() < 0 ? Feather.ARROW_DOWN : Feather.CHECK,
          hue(palette, drop),
          left,
          y);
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
