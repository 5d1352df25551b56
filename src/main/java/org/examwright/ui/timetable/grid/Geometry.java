package org.examwright.ui.timetable.grid;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where the cells and chips lie, in whole pixels from the first cell's corner. A column's width
 * follows from the problem and never from the timetable, so that no drop moves the next target.
 */
final class Geometry {
  /** The zoom at which the whole season fits the view. */
  static final double WHOLE = 0;

  /** The largest zoom at which a chip holds its code alone. */
  static final double COMPACT = 0.9;

  private static final double CHIP_HEIGHT = 20;
  private static final double FOOTER = 13;
  private static final double GAP = 3;
  private static final double NARROWEST_COLUMN = 104;
  private static final double NARROWEST_COMPACT_COLUMN = 70;
  private static final double NARROWEST_UPRIGHT_LABEL = 44;
  private static final double LARGEST_TILE = 18;
  private static final double TALLEST_HEAT_ROW = 44;
  private static final int USUAL_LINES = 3;

  /** How the exams are drawn. */
  enum Detail {
    CHIPS,
    /** Small squares without words. */
    TILES,
    /** Not at all: a cell shows only how full it is, and its marks. */
    HEAT
  }

  private final GridContents contents;
  private final Axes axes;
  private final double zoom;
  private final Dimension2D size;
  private final double headerWidth;
  private final double headerHeight;
  private final double lane;
  private final double[] lefts;
  private final double[] tops;
  private final double tile;

  /**
   * @param size the whole grid's, headers included; the columns stretch to fill it
   */
  Geometry(GridContents contents, double zoom, Dimension2D size) {
    this(contents, axesOf(contents), zoom, size, null);
  }

  private Geometry(
      GridContents contents, Axes axes, double zoom, Dimension2D size, @Nullable Geometry before) {
    this.contents = contents;
    this.axes = axes;
    this.zoom = zoom;
    this.size = size;
    boolean byDay = contents.options().byDay();
    // "12:00 PM" needs more room than "12:00".
    headerWidth =
        scaled((byDay ? 24 : isWhole() ? 92 : 70) + 6 * Words.time(LocalTime.NOON).length());
    int letters =
        contents.problem().exams().stream().mapToInt(exam -> exam.id().length()).max().orElse(0);
    lane = scaled(Math.min(180, (isCompact() ? 18 : byDay ? 28 : 54) + 7.6 * letters));
    double across = size.getWidth() - headerWidth;
    lefts = isWhole() ? even(axes.columns(), across) : columnEdges(across);
    headerHeight = scaled(hasSlantedLabels() ? 62 : isWhole() ? 30 : isCompact() ? 44 : 36);
    double down = size.getHeight() - headerHeight;
    tops =
        !isWhole()
            ? rowEdges(before)
            : even(axes.rows(), byDay ? down : Math.min(down, TALLEST_HEAT_ROW * axes.rows()));
    tile = isWhole() && byDay && contents.hasCells() ? tileSide() : 0;
  }

  private static Axes axesOf(GridContents contents) {
    List<Period> periods = contents.problem().periods();
    return contents.options().byDay()
        ? new Axes.ByDay(periods)
        : new Axes.ByRoom(periods.size(), contents.rooms());
  }

  /** For an edit of the same timetable: no room leaves the view, and no row shrinks. */
  Geometry keptFor(GridContents next) {
    Axes kept = axes instanceof Axes.ByRoom rooms ? rooms.and(next.rooms()) : axes;
    return new Geometry(next, kept, zoom, size, this);
  }

  /** Equal steps of at least a pixel. */
  private static double[] even(int count, double length) {
    double step = Math.max(1, length / Math.max(1, count));
    return IntStream.rangeClosed(0, count).mapToDouble(i -> Math.floor(i * step + 1e-6)).toArray();
  }

  private double[] columnEdges(double available) {
    Problem problem = contents.problem();
    double seats = Math.max(1, problem.rooms().stream().mapToLong(Room::seats).sum());
    double[] widths = new double[axes.columns()];
    for (int column = 0; column < widths.length; column++) {
      int lanes =
          axes instanceof Axes.ByRoom rooms
              ? lanesOfRoom(rooms.room(column), seats)
              : perPeriod(problem.exams().size()) > 8 ? 2 : 1;
      widths[column] =
          Math.max(
              scaled(isCompact() ? NARROWEST_COMPACT_COLUMN : NARROWEST_COLUMN),
              lanes * lane + gap());
    }
    double stretch = Math.max(1, available / Math.max(1, Arrays.stream(widths).sum()));
    double[] edges = new double[widths.length + 1];
    double right = 0;
    for (int column = 0; column < widths.length; column++) {
      right += widths[column] * stretch;
      edges[column + 1] = Math.floor(right + 1e-6);
    }
    return edges;
  }

  /** The columns that are no rooms come last, and grow sideways so as not to stretch the halls. */
  private int lanesOfRoom(int room, double allSeats) {
    List<Exam> exams = contents.problem().exams();
    return switch (room) {
      case GridPosition.SMALL_ROOMS ->
          1 + (int) (perPeriod(contents.columns().examsWithSomeoneApart()) / USUAL_LINES);
      case GridPosition.NO_ROOM ->
          1
              + (int)
                  (perPeriod(exams.stream().filter(exam -> !exam.needsRoom()).count())
                      / USUAL_LINES);
      default ->
          Math.min(3, 1 + (int) (perPeriod(exams.size()) * contents.seats(room) / allSeats / 2));
    };
  }

  private double perPeriod(long exams) {
    return exams / Math.max(1.0, contents.problem().periods().size());
  }

  /** A busy period gets a taller row, so that every exam has a chip. */
  private double[] rowEdges(@Nullable Geometry before) {
    int[] lines = new int[axes.rows()];
    for (List<Chip> chips : contents.filledCells()) {
      Chip first = chips.get(0);
      int column = axes.column(first.period(), first.room());
      if (column >= 0) {
        int row = axes.row(first.period());
        lines[row] = Math.max(lines[row], 1 + (chips.size() - 1) / chipLanes(column));
      }
    }
    double[] edges = new double[lines.length + 1];
    for (int row = 0; row < lines.length; row++) {
      double needed = gap() + Math.max(1, lines[row]) * lineHeight() + footer() + caption();
      edges[row + 1] =
          edges[row] + Math.max(needed, before == null ? 0 : before.top(row + 1) - before.top(row));
    }
    return edges;
  }

  /** The largest that fits the busiest period, or 0 when its chips fit as they are. */
  private double tileSide() {
    int most = contents.filledCells().stream().mapToInt(List::size).max().orElse(0);
    double across = lefts[1] - gap() - 1;
    double down = tops[1] - gap() - footer() - caption();
    if (Math.floor((across + 1 - gap()) / lane) * Math.floor(down / lineHeight())
        >= Math.max(1, most)) {
      return 0;
    }
    double side = LARGEST_TILE;
    while (side > 2 && Math.floor(across / side) * Math.floor(down / side) < most) {
      side--;
    }
    return side;
  }

  GridContents contents() {
    return contents;
  }

  Axes axes() {
    return axes;
  }

  boolean isWhole() {
    return zoom == WHOLE;
  }

  boolean isCompact() {
    return !isWhole() && zoom <= COMPACT;
  }

  Detail detail() {
    if (!isWhole()) {
      return Detail.CHIPS;
    }
    return !contents.options().byDay() || (tile > 0 && tile < 5)
        ? Detail.HEAT
        : tile > 0 ? Detail.TILES : Detail.CHIPS;
  }

  /** How much larger than usual the text is. */
  double scale() {
    return isWhole() ? 1 : zoom;
  }

  double scaled(double length) {
    return Math.rint(length * scale());
  }

  double headerWidth() {
    return headerWidth;
  }

  double headerHeight() {
    return headerHeight;
  }

  boolean hasSlantedLabels() {
    return isWhole() && width() < NARROWEST_UPRIGHT_LABEL * axes.columns();
  }

  /** The strip at the head of a day's cell, which counts its exams. */
  double caption() {
    return contents.options().byDay() ? scaled(FOOTER + 1) : 0;
  }

  /** The strip at the foot of each cell, which says how full it is. */
  double footer() {
    return scaled(FOOTER);
  }

  double gap() {
    return scaled(GAP);
  }

  private double lineHeight() {
    return chipHeight() + scaled(2);
  }

  private double chipHeight() {
    return scaled(isCompact() ? CHIP_HEIGHT - 3 : CHIP_HEIGHT);
  }

  private int chipLanes(int column) {
    return Math.max(1, (int) ((lefts[column + 1] - lefts[column] - gap()) / lane));
  }

  private int lanes(int column) {
    return tile > 0 ? Math.max(1, (int) ((lefts[1] - gap() - 1) / tile)) : chipLanes(column);
  }

  boolean shows(int period, int room) {
    return axes.column(period, room) >= 0;
  }

  /** The position's column, or a neighbour's when its room is hidden. */
  private int nearestColumn(GridPosition at) {
    int column = axes.column(at.period(), at.room());
    return column >= 0 ? column : Math.min(axes.columns() - 1, -column - 1);
  }

  double left(int column) {
    return lefts[column];
  }

  double top(int row) {
    return tops[row];
  }

  double width() {
    return lefts[axes.columns()];
  }

  double height() {
    return tops[axes.rows()];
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

  Rectangle2D cell(GridPosition at) {
    return cell(axes.row(at.period()), nearestColumn(at));
  }

  /** The position's chip, or its whole cell when none is drawn. */
  Rectangle2D bounds(GridPosition at) {
    Rectangle2D cell = cell(at);
    int count = at.chips(contents).size();
    if (detail() == Detail.HEAT || at.index() < 0 || at.index() >= count) {
      return cell;
    }
    int across = Math.min(lanes(nearestColumn(at)), count);
    double pitch = tile > 0 ? tile : (cell.getWidth() - gap() - 1) / across;
    int line = at.index() / across;
    return new Rectangle2D(
        Math.rint(cell.getMinX() + gap() + at.index() % across * pitch),
        cell.getMinY() + caption() + gap() + line * (tile > 0 ? tile : lineHeight()),
        tile > 0 ? tile - 1 : Math.floor(pitch - gap()),
        tile > 0 ? tile - 1 : chipHeight());
  }

  Optional<GridPosition> positionAt(double x, double y) {
    if (x < 0 || y < 0 || x >= width() || y >= height()) {
      return Optional.empty();
    }
    return axes.at(rowAt(y), columnAt(x))
        .map(
            cell -> {
              int index = chipCount(cell) - 1;
              while (index >= 0 && !bounds(cell.withIndex(index)).contains(x, y)) {
                index--;
              }
              return cell.withIndex(index);
            });
  }

  private int chipCount(GridPosition cell) {
    return detail() == Detail.HEAT ? 0 : cell.chips(contents).size();
  }

  /** The exams that pass the filter and touch an area, in order of time. */
  List<String> examsIn(Rectangle2D area) {
    return contents
        .liveChips()
        .filter(
            chip ->
                shows(chip.period(), chip.room())
                    && bounds(GridPosition.of(chip, contents)).intersects(area))
        .map(Chip::id)
        .toList();
  }

  /** One arrow key's step: through a cell's chips if asked, and then on to the next cell. */
  GridPosition step(GridPosition from, int across, int down, boolean throughChips) {
    int row = axes.row(from.period());
    int column = nearestColumn(from);
    GridPosition here = axes.at(row, column).orElseThrow();
    int count = throughChips ? chipCount(here) : 0;
    int width = lanes(column);
    int index = Math.max(0, from.index());
    int place = index % width + across;
    int line = index / width + down;
    if (place >= 0
        && place < width
        && line >= 0
        && line * width + (down == 0 ? place : 0) < count) {
      return here.withIndex(Math.min(count - 1, line * width + place));
    }
    GridPosition next = cellTowards(row, column, across, down).orElse(here);
    if (next.equals(here)) {
      return from;
    }
    int last = throughChips ? chipCount(next) - 1 : -1;
    return next.withIndex(
        Math.min(last, down == -1 ? last : across == -1 ? lanes(nearestColumn(next)) - 1 : 0));
  }

  /** A short step jumps over the times that a day lacks, and a long one stops short of them. */
  private Optional<GridPosition> cellTowards(int row, int column, int across, int down) {
    int toRow = Math.max(0, Math.min(axes.rows() - 1, row + down));
    int toColumn = Math.max(0, Math.min(axes.columns() - 1, column + across));
    boolean far = Math.abs(across) + Math.abs(down) > 1;
    while (toRow >= 0 && toRow < axes.rows() && toColumn >= 0 && toColumn < axes.columns()) {
      Optional<GridPosition> found = axes.at(toRow, toColumn);
      if (found.isPresent()) {
        return found;
      }
      toColumn += far && toRow != row ? 0 : far ? Integer.signum(column - toColumn) : across;
      toRow += far ? Integer.signum(row - toRow) : down;
    }
    return Optional.empty();
  }
}
