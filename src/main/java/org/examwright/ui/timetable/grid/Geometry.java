package org.examwright.ui.timetable.grid;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import org.examwright.model.Words;

/**
 * Where the cells and chips of a contents lie, in whole pixels from the first cell's corner. Busy
 * rooms get wider columns and busy periods taller rows, so that every exam has a chip in view.
 */
final class Geometry {
  private static final double CHIP_HEIGHT = 20;
  private static final double FOOTER = 13;
  private static final double GAP = 3;
  private static final double NARROWEST_COLUMN = 104;
  private static final int LINES_BEFORE_WIDENING = 3;
  private static final int MOST_LANES = 3;

  private final GridContents contents;
  private final double zoom;
  private final double headerWidth;
  private final int[] rooms;
  private final int[] lanes;
  private final double[] lefts;
  private final double[] tops;

  /**
   * @param viewWidth the whole grid's, headers included; the columns stretch to fill it
   */
  Geometry(GridContents contents, boolean hideEmpty, double zoom, double viewWidth) {
    this.contents = contents;
    this.zoom = zoom;
    // "12:00 PM" needs more room than "12:00".
    headerWidth = scaled(70 + 6 * Words.time(LocalTime.NOON).length());
    rooms = contents.rooms(hideEmpty);
    lanes = new int[rooms.length];
    lefts = new double[rooms.length + 1];
    tops = new double[contents.problem().periods().size() + 1];
    layOutColumns(viewWidth - headerWidth());
    layOutRows();
  }

  private void layOutColumns(double available) {
    int[] busiest = new int[contents.problem().rooms().size()];
    for (List<Chip> chips : contents.filledCells()) {
      int room = chips.get(0).room();
      busiest[room] = Math.max(busiest[room], chips.size());
    }
    int letters =
        contents.problem().exams().stream().mapToInt(exam -> exam.id().length()).max().orElse(0);
    double lane = scaled(Math.min(180, 54 + 7.6 * letters));
    double[] widths = new double[rooms.length];
    for (int column = 0; column < rooms.length; column++) {
      int wanted = Math.min(MOST_LANES, 1 + (busiest[rooms[column]] - 1) / LINES_BEFORE_WIDENING);
      widths[column] = Math.max(scaled(NARROWEST_COLUMN), wanted * lane + gap());
    }
    double stretch = Math.max(1, available / Math.max(1, Arrays.stream(widths).sum()));
    double right = 0;
    for (int column = 0; column < rooms.length; column++) {
      double width = widths[column] * stretch;
      right += width;
      lefts[column + 1] = Math.floor(right + 1e-6);
      int fitting = (int) ((width - gap()) / lane);
      lanes[column] = Math.max(1, Math.min(fitting, busiest[rooms[column]]));
    }
  }

  private void layOutRows() {
    int[] lines = new int[rows()];
    for (List<Chip> chips : contents.filledCells()) {
      Chip first = chips.get(0);
      int column = column(first.room());
      if (column >= 0) {
        lines[first.period()] =
            Math.max(lines[first.period()], 1 + (chips.size() - 1) / lanes[column]);
      }
    }
    for (int row = 0; row < lines.length; row++) {
      tops[row + 1] = tops[row] + gap() + Math.max(1, lines[row]) * lineHeight() + footer();
    }
  }

  GridContents contents() {
    return contents;
  }

  double zoom() {
    return zoom;
  }

  double scaled(double length) {
    return Math.rint(length * zoom);
  }

  double headerWidth() {
    return headerWidth;
  }

  double headerHeight() {
    return scaled(36);
  }

  /** The strip at the foot of each cell, which says how full it is. */
  double footer() {
    return scaled(FOOTER);
  }

  double gap() {
    return scaled(GAP);
  }

  private double lineHeight() {
    return scaled(CHIP_HEIGHT + 2);
  }

  int rows() {
    return tops.length - 1;
  }

  int room(int column) {
    return rooms[column];
  }

  /** Negative when the room is hidden. */
  int column(int room) {
    return Arrays.binarySearch(rooms, room);
  }

  /** The room's column, or a neighbour's when it is hidden. */
  int nearestColumn(int room) {
    int column = column(room);
    return column >= 0 ? column : Math.min(rooms.length - 1, -column - 1);
  }

  double left(int column) {
    return lefts[column];
  }

  double top(int row) {
    return tops[row];
  }

  double width() {
    return lefts[rooms.length];
  }

  double height() {
    return tops[rows()];
  }

  int columnAt(double x) {
    return indexAt(lefts, x);
  }

  int rowAt(double y) {
    return indexAt(tops, y);
  }

  private static int indexAt(double[] edges, double at) {
    int found = Arrays.binarySearch(edges, at);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  Rectangle2D cell(int row, int column) {
    return new Rectangle2D(
        lefts[column], tops[row], lefts[column + 1] - lefts[column], tops[row + 1] - tops[row]);
  }

  Rectangle2D chip(int row, int column, int index) {
    int count = contents.chips(row, rooms[column]).size();
    int across = Math.max(1, Math.min(lanes[column], count));
    double pitch = (lefts[column + 1] - lefts[column] - gap() - 1) / across;
    int line = index / across;
    return new Rectangle2D(
        Math.rint(lefts[column] + gap() + index % across * pitch),
        tops[row] + gap() + line * lineHeight(),
        Math.floor(pitch - gap()),
        scaled(CHIP_HEIGHT));
  }

  /** The spot's chip, or its whole cell when it has none. */
  Rectangle2D bounds(GridPosition spot) {
    int column = nearestColumn(spot.room());
    return spot.chip(contents).isPresent()
        ? chip(spot.period(), column, spot.index())
        : cell(spot.period(), column);
  }

  Optional<GridPosition> spotAt(double x, double y) {
    if (x < 0 || y < 0 || x >= width() || y >= height()) {
      return Optional.empty();
    }
    int row = rowAt(y);
    int column = columnAt(x);
    int index = contents.chips(row, rooms[column]).size() - 1;
    while (index >= 0 && !chip(row, column, index).contains(x, y)) {
      index--;
    }
    return Optional.of(new GridPosition(row, rooms[column], index));
  }

  /** One arrow key's step: through a cell's chips if asked, and then on to the next cell. */
  GridPosition step(GridPosition from, int across, int down, boolean throughChips) {
    int column = nearestColumn(from.room());
    int count = contents.chips(from.period(), rooms[column]).size();
    int width = lanes[column];
    int index = Math.max(0, from.index());
    int lane = index % width + across;
    int line = index / width + down;
    if (throughChips
        && lane >= 0
        && lane < width
        && line >= 0
        && line * width + (down == 0 ? lane : 0) < count) {
      return new GridPosition(
          from.period(), rooms[column], Math.min(count - 1, line * width + lane));
    }
    int row = Math.max(0, Math.min(rows() - 1, from.period() + down));
    int next = Math.max(0, Math.min(rooms.length - 1, column + across));
    if (row == from.period() && next == column) {
      return from;
    }
    int last = contents.chips(row, rooms[next]).size() - 1;
    int entry = down == -1 ? last : across == -1 ? lanes[next] - 1 : 0;
    return new GridPosition(row, rooms[next], throughChips ? Math.min(last, entry) : -1);
  }
}
