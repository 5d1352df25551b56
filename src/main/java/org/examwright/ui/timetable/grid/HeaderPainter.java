package org.examwright.ui.timetable.grid;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.examwright.model.Period;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.ui.common.Palette;
import org.examwright.ui.timetable.edit.EditWords;
import org.jspecify.annotations.Nullable;

/**
 * Draws the frozen headers over the cells, in the contents' coordinates.
 *
 * @param view the part of the contents that is on show
 */
record HeaderPainter(GridGraphics draw, Palette palette, Geometry geometry, Rectangle2D view) {

  /** The cursor's period and room are lit, if there is one. */
  void paint(@Nullable GridPosition cursor) {
    double left = view.getMinX() - geometry.headerWidth();
    double top = view.getMinY() - geometry.headerHeight();
    draw.fill(palette.panel(), left, top, geometry.headerWidth(), view.getMaxY() - top);
    int first = geometry.rowAt(view.getMinY() + geometry.scaled(10));
    for (int row = geometry.rowAt(view.getMinY()); row <= geometry.rowAt(view.getMaxY()); row++) {
      paintPeriod(
          row, row <= first || startsDay(geometry, row), cursor != null && cursor.period() == row);
    }
    draw.fill(palette.panel(), left, top, view.getMaxX() - left, geometry.headerHeight());
    for (int column = geometry.columnAt(view.getMinX());
        column <= geometry.columnAt(view.getMaxX());
        column++) {
      paintRoom(column, cursor != null && cursor.room() == geometry.room(column));
    }
    draw.fill(palette.panel(), left, top, geometry.headerWidth(), geometry.headerHeight());
    draw.fill(palette.border(), view.getMinX() - 1, top, 1, view.getMaxY() - top);
    draw.fill(palette.border(), left, view.getMinY() - 1, view.getMaxX() - left, 1);
  }

  static boolean startsDay(Geometry geometry, int row) {
    List<Period> periods = geometry.contents().problem().periods();
    return row == 0
        || row == periods.size()
        || !periods.get(row).date().equals(periods.get(row - 1).date());
  }

  private void paintPeriod(int row, boolean withDay, boolean lit) {
    Period period = geometry.contents().problem().periods().get(row);
    double width = geometry.headerWidth();
    double left = view.getMinX() - width;
    double top = geometry.top(row);
    double bottom = geometry.top(row + 1);
    if (lit) {
      draw.fill(palette.tint(palette.accent(), 0.12), left, top, width, bottom - top);
    }
    double x = left + geometry.scaled(7);
    double line = geometry.scaled(15);
    double y =
        Math.min(Math.max(top, view.getMinY()), bottom - geometry.scaled(36)) + geometry.scaled(11);
    if (withDay) {
      draw.text(
          Words.day(period.date()),
          GridGraphics.Face.HEADING,
          palette.text(),
          x,
          y,
          width - geometry.scaled(8));
      y += line;
    }
    x +=
        draw.text(Words.time(period.start()), GridGraphics.Face.BODY, palette.text(), x, y, width)
            + geometry.scaled(5);
    String length =
        Words.duration(period.minutes()).replace(" min", period.minutes() < 60 ? " min" : "");
    draw.text(length, GridGraphics.Face.SMALL, palette.muted(), x, y, view.getMinX() - x);
    draw.fill(rule(palette, geometry, row), left, bottom - 1, width, 1);
  }

  /** The line under a row, which is heavier at the end of a day. */
  static Color rule(Palette palette, Geometry geometry, int row) {
    return startsDay(geometry, row + 1)
        ? palette.tint(palette.muted(), 0.7)
        : palette.tint(palette.border(), 0.6);
  }

  private void paintRoom(int column, boolean lit) {
    Room room = geometry.contents().problem().rooms().get(geometry.room(column));
    double height = geometry.headerHeight();
    double top = view.getMinY() - height;
    double left = geometry.left(column);
    double right = geometry.left(column + 1);
    if (lit) {
      draw.fill(palette.tint(palette.accent(), 0.12), left, top, right - left, height);
    }
    double x =
        Math.max(left, Math.min(view.getMinX(), right - geometry.scaled(100))) + geometry.scaled(6);
    String detail =
        Words.count(room.seats(), "seat")
            + (room.building().isEmpty() ? "" : " · " + room.building());
    draw.text(
        EditWords.room(room),
        GridGraphics.Face.HEADING,
        palette.text(),
        x,
        top + geometry.scaled(11),
        right - x - 3);
    draw.text(
        detail,
        GridGraphics.Face.SMALL,
        palette.muted(),
        x,
        top + geometry.scaled(26),
        right - x - 3);
    draw.fill(palette.border(), right - 1, top, 1, height);
  }
}
