package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.examwright.model.Period;
import org.examwright.model.Words;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Draws the frozen headers over the cells, and the lines between rows and columns.
 *
 * @param view the part of the grid that is on show
 */
record HeaderPainter(GridGraphics draw, Palette palette, Geometry geometry, Rectangle2D view) {
  private static final double LINE = 11;
  private static final double SLANTED_PITCH = 15;
  private static final double NARROWEST_RULED = 6;
  private static final Pattern ENDING_NUMBER = Pattern.compile("\\p{Lu}?\\d+\\p{L}?$");

  /** The cursor's row and column are lit, if there is one. */
  void paint(@Nullable GridPosition cursor) {
    double left = view.getMinX() - geometry.headerWidth();
    double top = view.getMinY() - geometry.headerHeight();
    Color lit = palette.tint(palette.accent(), 0.12);
    Rectangle2D at =
        cursor != null && geometry.shows(cursor.period(), cursor.room())
            ? geometry.cell(cursor)
            : Rectangle2D.EMPTY;
    draw.fill(palette.panel(), left, top, geometry.headerWidth(), view.getMaxY() - top);
    draw.fill(lit, left, at.getMinY(), geometry.headerWidth(), at.getHeight());
    paintRows();
    if (geometry.axes() instanceof Axes.ByRoom) {
      paintOverlaps();
    }
    draw.fill(palette.panel(), left, top, view.getMaxX() - left, geometry.headerHeight());
    draw.fill(lit, at.getMinX(), top, at.getWidth(), geometry.headerHeight());
    paintColumns();
    draw.fill(palette.panel(), left, top, geometry.headerWidth(), geometry.headerHeight());
    draw.fill(palette.border(), view.getMinX() - 1, top, 1, view.getMaxY() - top);
    draw.fill(palette.border(), left, view.getMinY() - 1, view.getMaxX() - left, 1);
  }

  /** They are heavier after a day, and in the view by day, where dates are skipped. */
  void paintRules() {
    double width = Math.min(view.getMaxX(), geometry.width()) - view.getMinX();
    double height = Math.min(view.getMaxY(), geometry.height()) - view.getMinY();
    for (int column = geometry.columnAt(view.getMinX());
        column <= geometry.columnAt(view.getMaxX());
        column++) {
      boolean skips =
          geometry.axes() instanceof Axes.ByDay days
              && column + 1 < days.columns()
              && !days.day(column).plusDays(1).equals(days.day(column + 1));
      if (skips || geometry.left(column + 1) - geometry.left(column) >= NARROWEST_RULED) {
        draw.fill(
            rule(skips),
            geometry.left(column + 1) - (skips ? 2 : 1),
            view.getMinY(),
            skips ? 2 : 1,
            height);
      }
    }
    for (int row = geometry.rowAt(view.getMinY()); row <= geometry.rowAt(view.getMaxY()); row++) {
      if (startsDay(row + 1) || geometry.top(row + 1) - geometry.top(row) >= NARROWEST_RULED) {
        draw.fill(rule(startsDay(row + 1)), view.getMinX(), geometry.top(row + 1) - 1, width, 1);
      }
    }
  }

  private Color rule(boolean heavy) {
    return heavy ? palette.tint(palette.muted(), 0.7) : palette.tint(palette.border(), 0.6);
  }

  private boolean startsDay(int row) {
    List<Period> periods = geometry.contents().problem().periods();
    return geometry.axes() instanceof Axes.ByRoom
        && (row == 0
            || row == periods.size()
            || !periods.get(row).date().equals(periods.get(row - 1).date()));
  }

  private double endOfDay(int row) {
    int next = row + 1;
    while (!startsDay(next)) {
      next++;
    }
    return geometry.top(next);
  }

  private void paintRows() {
    double left = view.getMinX() - geometry.headerWidth();
    double x = left + geometry.scaled(7);
    int first = geometry.rowAt(view.getMinY() + geometry.scaled(10));
    double written = -LINE;
    for (int row = geometry.rowAt(view.getMinY()); row <= geometry.rowAt(view.getMaxY()); row++) {
      double top = geometry.top(row);
      double bottom = geometry.top(row + 1);
      // A tall row's words stay in view for as long as it does.
      double y =
          Math.max(top, Math.min(view.getMinY(), bottom - geometry.scaled(36)))
              + Math.min(geometry.scaled(11), Math.max(LINE, bottom - top) / 2);
      if (geometry.axes() instanceof Axes.ByDay days) {
        if (top >= written + LINE || !geometry.isWhole()) {
          heading(Words.time(days.start(row)), x, y, view.getMinX() - x);
          written = top;
        }
      } else if (!geometry.isWhole()) {
        paintPeriod(row, row <= first || startsDay(row), x, y);
      } else {
        Period period = geometry.contents().problem().periods().get(row);
        // After a short day the label gives way downwards, as far as its own day allows.
        double lower = Math.max(top, written + LINE);
        if (startsDay(row) && lower + LINE / 2 <= Math.max(top + LINE, endOfDay(row))) {
          draw.text(
              Words.day(period.date()),
              GridGraphics.Face.FIGURE,
              palette.text(),
              x,
              y + lower - top - 1,
              geometry.headerWidth());
          written = lower;
        }
        if (bottom - top >= LINE - 2) {
          draw.textBefore(
              Words.time(period.start()),
              GridGraphics.Face.SMALL,
              palette.muted(),
              view.getMinX() - 8,
              y - 1);
        }
      }
      if (!geometry.isWhole()
          || (startsDay(row + 1) && bottom >= written + LINE)
          || geometry.contents().options().byDay()) {
        draw.fill(rule(startsDay(row + 1)), left, bottom - 1, geometry.headerWidth(), 1);
      }
    }
  }

  /** One bar down each run of periods that overlap. */
  private void paintOverlaps() {
    PeriodRows rows = geometry.contents().rows();
    for (int row = geometry.rowAt(view.getMinY()); row <= geometry.rowAt(view.getMaxY()); row++) {
      if (rows.overlapsAny(row)) {
        double inset = Math.min(5, (geometry.top(row + 1) - geometry.top(row)) / 4);
        double top = geometry.top(row) + (rows.joinsNext(row - 1) ? 0 : inset);
        double bottom = geometry.top(row + 1) - (rows.joinsNext(row) ? 0 : inset);
        draw.fill(palette.warning(), view.getMinX() - 5, top, 3, bottom - top);
      }
    }
  }

  private void paintPeriod(int row, boolean withDay, double x, double top) {
    Period period = geometry.contents().problem().periods().get(row);
    double y = top;
    if (withDay) {
      heading(Words.day(period.date()), x, y, view.getMinX() - x);
      y += geometry.scaled(15);
    }
    double after =
        x
            + draw.text(
                Words.time(period.start()),
                GridGraphics.Face.BODY,
                palette.text(),
                x,
                y,
                view.getMinX() - x)
            + geometry.scaled(5);
    draw.text(
        GridWords.length(geometry.contents(), row),
        GridGraphics.Face.SMALL,
        palette.muted(),
        after,
        y,
        view.getMinX() - after);
  }

  private void heading(String text, double x, double y, double room) {
    draw.text(text, GridGraphics.Face.HEADING, palette.text(), x, y, room);
  }

  private void paintColumns() {
    double top = view.getMinY() - geometry.headerHeight();
    double written = -SLANTED_PITCH;
    for (int column = geometry.columnAt(view.getMinX());
        column <= geometry.columnAt(view.getMaxX());
        column++) {
      double left = geometry.left(column);
      double right = geometry.left(column + 1);
      if (geometry.hasSlantedLabels()) {
        if (left >= written + SLANTED_PITCH) {
          paintSlanted(name(column), left + Math.min(8, (right - left) / 2));
          written = left;
        }
        continue;
      }
      if (geometry.isWhole()) {
        paintWrapped(name(column), left + 3, top, right - left - 5);
      } else {
        double x =
            Math.max(left, Math.min(view.getMinX(), right - geometry.scaled(100)))
                + geometry.scaled(6);
        if (geometry.isCompact()) {
          paintWrapped(name(column), x, top, right - x - 2);
        } else {
          heading(name(column), x, top + geometry.scaled(11), right - x - 3);
        }
        draw.text(
            detail(column),
            GridGraphics.Face.SMALL,
            palette.muted(),
            x,
            view.getMinY() - geometry.scaled(10),
            right - x - 3);
      }
      draw.fill(palette.border(), right - 1, top, 1, geometry.headerHeight());
    }
  }

  private String name(int column) {
    return geometry.axes() instanceof Axes.ByRoom rooms
        ? GridWords.column(geometry.contents(), rooms.room(column))
        : Words.day(((Axes.ByDay) geometry.axes()).day(column));
  }

  private String detail(int column) {
    if (geometry.axes() instanceof Axes.ByRoom rooms) {
      return GridWords.columnDetail(geometry.contents(), rooms.room(column));
    }
    long exams =
        IntStream.range(0, geometry.axes().rows())
            .mapToObj(row -> geometry.axes().at(row, column))
            .flatMap(Optional::stream)
            .flatMap(cell -> cell.chips(geometry.contents()).stream())
            .filter(Chip::startsHere)
            .map(Chip::id)
            .distinct()
            .count();
    return Texts.get("hand.exams", exams);
  }

  /** On two lines if need be, broken at a space or a hyphen where there is one. */
  private void paintWrapped(String name, double x, double top, double room) {
    GridGraphics.Face face = room >= 62 ? GridGraphics.Face.FIGURE : GridGraphics.Face.SMALL;
    int fits = draw.fitting(name, face, room);
    if (fits == name.length()) {
      draw.text(name, face, palette.text(), x, top + geometry.scaled(15), room);
      return;
    }
    int gap = Math.max(name.lastIndexOf(' ', fits), name.lastIndexOf('-', fits - 1) + 1);
    int end = gap > 0 ? gap : fits;
    draw.text(name.substring(0, end), face, palette.text(), x, top + geometry.scaled(9), room);
    draw.text(
        name.substring(end).strip(), face, palette.text(), x, top + geometry.scaled(21), room);
  }

  private void paintSlanted(String name, double x) {
    GraphicsContext graphics = draw.graphics();
    graphics.save();
    graphics.translate(x, view.getMinY() - 5);
    graphics.rotate(-50);
    double room = Math.min(1.25 * (geometry.headerHeight() - 8), 1.5 * (view.getMaxX() - x));
    draw.text(keepingItsNumber(name, room), GridGraphics.Face.SMALL, palette.text(), 0, 0, room);
    graphics.restore();
  }

  /** "Millb… 101": the rooms of a building differ only in how their names end. */
  private String keepingItsNumber(String name, double room) {
    Matcher number = ENDING_NUMBER.matcher(name);
    if (draw.fitting(name, GridGraphics.Face.SMALL, room) == name.length() || !number.find()) {
      return name;
    }
    String end = "…" + number.group();
    int kept = draw.fitting(end + name, GridGraphics.Face.SMALL, room) - end.length();
    return kept > 0 ? name.substring(0, kept) + end : name;
  }
}
