package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A timetable laid out as a grid. Dates, times and rooms may each run down its side or along its
 * top, a date may be a caption or the sheet's name, and several such blocks may lie one below
 * another.
 */
final class TimetableGrid {
  private static final int MOST_ROWS = 20_000;
  private static final int MOST_ABOVE = 30;
  private static final int MOST_AT_SIDE = 6;

  /** A cell of the body, with its headings. The room is empty if no heading gives one. */
  record Cell(int row, String text, TimeLabel when, String room) {}

  private final Sheet sheet;
  private final Map<String, TimeLabel> labels = new HashMap<>();
  private final List<Field> columns;
  private final Map<List<Integer>, Cell> cells = new LinkedHashMap<>();
  private final Set<TimeLabel> slots = new LinkedHashSet<>();
  private final BitSet roomsBeside = new BitSet();
  private final int left;
  private int side;
  private int body;
  private int top = -1;

  /** The column of exams, where each has a row and its cells are ticks or rooms. */
  private int examsDown = -1;

  /** Where each exam is a stack of rows, such as its subject, room and time, the first of them. */
  private int stack = -1;

  // The headings in force, as the rows are walked.
  private final TimeLabel[] across;
  private List<String> roomsAcross = List.of();
  private TimeLabel down;
  private String roomDown = "";

  private TimetableGrid(Sheet sheet) {
    this.sheet = sheet;
    columns = new ArrayList<>(Collections.nCopies(sheet.width(), Field.IGNORED));
    left =
        sheet
            .rowsFrom(0)
            .filter(row -> sheet.filled(row).size() > 1)
            .map(sheet::indent)
            .min()
            .orElse(0);
    across = new TimeLabel[sheet.width()];
    Arrays.fill(across, TimeLabel.NONE);
    down = TimeLabel.of(sheet.stem());
  }

  /** Empty unless the sheet has such headings, and something under them. */
  static Optional<TimetableGrid> of(Sheet sheet) {
    return walked(sheet)
        .filter(found -> found.cells().stream().anyMatch(cell -> !cell.when().date().isEmpty()));
  }

  /** A grid that gives every cell a date and a time, though it may be blank. */
  static Optional<TimetableGrid> ofSlots(Sheet sheet) {
    return walked(sheet)
        .filter(grid -> grid.beginsTheSheet() && grid.label(grid.top, grid.left).isEmpty())
        .filter(
            grid ->
                Arrays.stream(grid.across)
                        .filter(when -> !when.date().isEmpty() || TimeLabel.isClock(when.time()))
                        .count()
                    > 1)
        .filter(grid -> grid.cells().stream().allMatch(cell -> grid.label(cell.text()).isEmpty()))
        .filter(grid -> grid.slots.stream().noneMatch(when -> when.time().isEmpty()))
        .filter(grid -> !grid.slots.isEmpty());
  }

  private static Optional<TimetableGrid> walked(Sheet sheet) {
    if (sheet.height() > MOST_ROWS || sheet.width() < 2 || sheet.width() > Limits.ROOMS) {
      return Optional.empty();
    }
    TimetableGrid grid = new TimetableGrid(sheet);
    if (sheet
        .rowsFrom(0)
        .limit(MOST_ABOVE)
        .noneMatch(row -> sheet.row(row).stream().anyMatch(cell -> !grid.label(cell).isEmpty()))) {
      return Optional.empty();
    }
    grid.findSide();
    grid.walk();
    sheet.merged().forEach(area -> GridCells.spread(area, grid.cells));
    return Optional.of(grid);
  }

  /** Those that have something in them, row by row. */
  List<Cell> cells() {
    return cells.values().stream().filter(cell -> !cell.text().isEmpty()).toList();
  }

  /** Every date and time that has a place in it, used or not; in a grid of ticks, those ticked. */
  List<TimeLabel> slots() {
    List<Cell> filled = cells();
    return filled.isEmpty() || !filled.stream().map(Cell::text).allMatch(YesNo::isMark)
        ? List.copyOf(slots)
        : filled.stream()
            .filter(cell -> YesNo.isYes(cell.text()))
            .map(Cell::when)
            .distinct()
            .toList();
  }

  /** Whether dates or times run along its top, as they do in no list. */
  boolean hasTimesAcross() {
    return roomsAcross.isEmpty() && beginsTheSheet();
  }

  /** Whether only titles stand above its headings, which a stray weekday in a list cannot claim. */
  private boolean beginsTheSheet() {
    return sheet
        .rowsFrom(0)
        .takeWhile(row -> row < top)
        .allMatch(
            row ->
                sheet.filled(row).size() < Math.max(2, Math.min(3, sheet.filled(top).size()))
                    || sheet.cell(row, sheet.indent(row)).endsWith(":"));
  }

  /** A plan whose columns of exams are {@link Field#EXAMS}, by which a reader knows a grid. */
  Plan plan(Role role) {
    return Plan.blank(sheet, role, Plan.NO_HEADER, top).laidOut(Shape.PAIRS, columns);
  }

  private TimeLabel label(String cell) {
    return labels.computeIfAbsent(cell, TimeLabel::of);
  }

  /** "Code" may head an exam's code, and the time only its title. */
  private TimeLabel label(int row, int column) {
    return label(sheet.cell(row, says(sheet.cell(row, column), Topic.ID) ? column + 1 : column));
  }

  /** Finds the columns of dates and times at the side, and where the body begins. */
  private void findSide() {
    int[] busy =
        sheet
            .rowsFrom(0)
            .filter(row -> sheet.filled(row).size() > 1 && !isHeading(row, left))
            .toArray();
    side = left;
    for (int column = left; column < Math.min(sheet.width() - 1, left + MOST_AT_SIDE); column++) {
      int at = column;
      List<String> words =
          Arrays.stream(busy)
              .mapToObj(row -> sheet.cell(row, at))
              .filter(
                  cell ->
                      !cell.isEmpty() && (!label(cell).isEmpty() || !Heading.of(cell).isKnown()))
              .toList();
      List<TimeLabel> found =
          words.stream().map(this::label).filter(when -> !when.isEmpty()).toList();
      boolean sessions =
          side > left
              && side == column
              && !words.isEmpty()
              && words.stream().allMatch(cell -> cell.matches("\\d\\d?([.,]\\d\\d)?|\\d{4}"))
              && sheet
                  .rowsFrom(0)
                  .limit(MOST_ABOVE)
                  .anyMatch(row -> Heading.of(sheet.cell(row, at)).mayName(Field.START));
      if (sessions || (!found.isEmpty() && 2 * found.size() >= words.size())) {
        boolean dated =
            2 * found.stream().filter(when -> !when.date().isEmpty()).count() > found.size();
        columns.set(column, dated ? Field.DATE : Field.START);
        side = column + 1;
      }
    }
    int[] headings =
        sheet
            .rowsFrom(0)
            .filter(row -> isHeading(row, side) && !isCaption(row))
            .filter(row -> label(row, columns.indexOf(Field.DATE)).date().isEmpty())
            .toArray();
    body =
        IntStream.concat(
                firstColumns(headings, TimeLabel::time), firstColumns(headings, TimeLabel::date))
            .findFirst()
            .orElse(-1);
    IntStream.range(left, body)
        .filter(
            column ->
                columns.get(column) == Field.IGNORED
                    && Arrays.stream(busy).anyMatch(row -> !sheet.cell(row, column).isEmpty()))
        .boxed()
        .max(Comparator.comparingInt(this::fitAsRooms))
        .filter(column -> fitAsRooms(column) >= 0)
        .ifPresent(column -> columns.set(column, Field.ROOM));
    findExamsDown(busy, headings);
  }

  /** Finds the column of exams, if each has a row. */
  private void findExamsDown(int[] busy, int[] headings) {
    // Beside a programme's name there would be several exams on a row.
    if (2
            * Arrays.stream(busy)
                .filter(
                    row ->
                        sheet.row(row).stream()
                                .skip(Math.max(0, body))
                                .filter(cell -> !YesNo.isNo(cell))
                                .count()
                            > 1)
                .count()
        < busy.length) {
      examsDown =
          IntStream.range(left, body)
              .filter(
                  column ->
                      Arrays.stream(headings)
                          .anyMatch(row -> Heading.of(sheet.cell(row, column)).names(Field.EXAM)))
              .findFirst()
              .orElse(-1);
    }
  }

  private IntStream firstColumns(int[] rows, Function<TimeLabel, String> part) {
    return IntStream.range(side, sheet.width())
        .filter(
            column ->
                Arrays.stream(rows).anyMatch(row -> !part.apply(label(row, column)).isEmpty()));
  }

  /** Below 0 if its heading says that it has something else, such as classes or weeks. */
  private int fitAsRooms(int column) {
    return sheet
        .rowsFrom(0)
        .limit(MOST_ABOVE)
        .filter(row -> isHeading(row, side) && !isCaption(row))
        .mapToObj(row -> Heading.of(sheet.cell(row, column)))
        .filter(Heading::isKnown)
        .mapToInt(
            heading ->
                heading.says(Topic.ROOM)
                    ? Heading.Fit.values().length - heading.fit(Field.ROOM).ordinal()
                    : heading.says(Topic.DATE, Topic.TIME, Topic.DAY) ? 0 : -1)
        .max()
        .orElse(0);
  }

  /** Whether, from this column on, the row is dates and times, but for a corner and a stray. */
  private boolean isHeading(int row, int from) {
    List<String> rest =
        sheet.row(row).stream()
            .skip(from)
            .filter(cell -> !cell.isEmpty() && !says(cell, Topic.ROOM, Topic.ID))
            .dropWhile(cell -> label(cell).isEmpty())
            .toList();
    long others = rest.stream().filter(cell -> label(cell).isEmpty()).count();
    boolean strays =
        others == 0
            || (others == 1
                && rest.size() > 2
                && !Text.hasDigit(rest.get(rest.size() - 1))
                && label(rest.get(rest.size() - 1)).isEmpty());
    return !rest.isEmpty() && strays;
  }

  private static boolean says(String cell, Topic... any) {
    return cell.length() < 12 && !Text.hasDigit(cell) && Heading.of(cell).saysOnly(any);
  }

  /** "Course" and "Venue", under each session. */
  private boolean isSubheading(int row) {
    List<String> words = sheet.filled(row);
    return cells.isEmpty()
        && words.stream().anyMatch(cell -> says(cell, Topic.ROOM))
        && words.stream().anyMatch(cell -> Heading.of(cell).names(Field.EXAM))
        && words.stream().allMatch(cell -> Heading.of(cell).isKnown() && !Text.hasDigit(cell));
  }

  /** A column of rooms beside a session's exams. */
  private void noteRoomColumns(int row) {
    for (int column = body + 1; column < across.length; column++) {
      if (says(sheet.cell(row, column), Topic.ROOM)) {
        roomsBeside.set(column);
      }
    }
  }

  /** The cell, with the rooms of the column beside it line by line, or else after them all. */
  private String withRooms(int row, int column) {
    String text = sheet.cell(row, column);
    List<String> exams = text.lines().toList();
    List<String> rooms =
        roomsBeside.get(column + 1) ? sheet.cell(row, column + 1).lines().toList() : List.of();
    if (exams.size() == rooms.size()) {
      return IntStream.range(0, exams.size())
          .mapToObj(line -> exams.get(line) + " " + bracketed(rooms.get(line)))
          .collect(Collectors.joining("\n"));
    }
    return rooms.isEmpty() ? text : text + " " + bracketed(String.join(",", rooms));
  }

  private static String bracketed(String rooms) {
    return "(" + rooms.replaceAll(" *[,;] *", ") (") + ")";
  }

  private boolean isCaption(int row) {
    return sheet.filled(row).size() == 1
        && !label(row, sheet.indent(row)).date().isEmpty()
        && columns.get(sheet.indent(row)) != Field.DATE;
  }

  private void walk() {
    TimeLabel[] block = null;
    for (int row : sheet.rowsFrom(0).toArray()) {
      if (stack >= 0 && addToStack(row)) {
        continue;
      } else if (isCaption(row)) {
        down = label(row, sheet.indent(row));
        Arrays.setAll(across, column -> new TimeLabel("", across[column].time()));
      } else if (body >= 0 && isHeading(row, body)) {
        block = readHeading(row, block);
        noteRoomColumns(row);
      } else if (body >= 0 && block != null && isSubheading(row)) {
        noteRoomColumns(row);
      } else {
        if (block != null) {
          adopt(block);
          block = null;
        }
        if (body < 0 && namesRooms(row)) {
          roomsAcross = sheet.row(row);
          down =
              sideOf(row).date().isEmpty() || label(row, left).isEmpty() ? down : label(row, left);
        } else if (body < 0 ? roomsAcross.isEmpty() : top < 0) {
          continue;
        } else {
          readRow(row);
        }
      }
      top = top < 0 ? row : top;
    }
  }

  /** Each heading reaches to the right as far as the next. */
  private TimeLabel[] readHeading(int row, TimeLabel @Nullable [] above) {
    TimeLabel[] block = new TimeLabel[across.length];
    TimeLabel carried = TimeLabel.NONE;
    for (int column = 0; column < block.length; column++) {
      if (column < body && !label(row, column).date().isEmpty()) {
        down = new TimeLabel(label(row, column).date(), "");
      } else if (column >= body && !sheet.cell(row, column).isEmpty()) {
        carried =
            label(row, column).isEmpty()
                ? TimeLabel.NONE
                : label(row, column).or(new TimeLabel(carried.date(), ""));
      }
      block[column] = above == null ? carried : above[column].and(carried);
    }
    return block;
  }

  /** A block that gives only dates keeps the times of the one above, and the other way round. */
  private void adopt(TimeLabel[] block) {
    boolean dated = Arrays.stream(block).anyMatch(when -> !when.date().isEmpty());
    boolean timed = Arrays.stream(block).anyMatch(when -> !when.time().isEmpty());
    Arrays.setAll(
        across,
        column ->
            new TimeLabel(
                (dated ? block : across)[column].date(), (timed ? block : across)[column].time()));
    roomDown = "";
  }

  /** Where the times run down the side, a row that has none heads the columns with rooms. */
  private boolean namesRooms(int row) {
    TimeLabel own =
        IntStream.range(left, side)
            .mapToObj(column -> label(row, column))
            .reduce(TimeLabel.NONE, TimeLabel::and);
    boolean corner =
        IntStream.range(left, side)
            .anyMatch(
                column ->
                    label(row, column).isEmpty()
                        && Heading.of(sheet.cell(row, column)).isKnown()
                        && !Text.hasDigit(sheet.cell(row, column)));
    boolean blank = sheet.indent(row) >= side;
    boolean fresh = roomsAcross.isEmpty() || sheet.row(row - 1).isEmpty() || isCaption(row - 1);
    return side > left
        && sheet.row(row).size() > side
        && (own.isEmpty()
            ? corner || (blank && fresh) || (!blank && cells.isEmpty())
            : own.time().isEmpty() && !columns.contains(Field.DATE));
  }

  /**
   * What stands in a column of dates or times is passed on, even if it is none, so as to be
   * refused.
   */
  private TimeLabel sideOf(int row) {
    TimeLabel own = TimeLabel.NONE;
    TimeLabel unread = TimeLabel.NONE;
    for (int column = left; column < side; column++) {
      String cell = sheet.cell(row, column);
      Field field = columns.get(column);
      if (field == Field.DATE || field == Field.START) {
        own = own.and(label(cell));
        unread =
            label(cell).isEmpty()
                ? unread.or(field == Field.DATE ? new TimeLabel(cell, "") : new TimeLabel("", cell))
                : unread;
      }
    }
    return own.or(unread);
  }

  private void readRow(int row) {
    TimeLabel own = sideOf(row);
    down = own.or(own.date().isEmpty() || own.date().equals(down.date()) ? down : TimeLabel.NONE);
    stack =
        body > left
                && Heading.of(sheet.cell(row, left)).saysOnly(Topic.EXAM, Topic.SUBJECT)
                && !Text.hasDigit(sheet.cell(row, left))
            ? row
            : -1;
    String room = stack >= 0 ? "" : sheet.cell(row, columns.indexOf(Field.ROOM));
    roomDown = room.isEmpty() ? roomDown : room;
    for (int column = Math.max(body, side); column < across.length; column++) {
      String above = column < roomsAcross.size() ? roomsAcross.get(column) : "";
      if (roomsBeside.get(column)
          || (body < 0
              ? above.isEmpty()
              : across[column].isEmpty() && (column != body || down.date().isEmpty()))) {
        continue;
      }
      TimeLabel when = across[column].or(down);
      String text = Ids.tidy(sheet.cell(row, column)).isEmpty() ? "" : withRooms(row, column);
      if (examsDown >= 0) {
        text =
            YesNo.isNo(text)
                ? ""
                : sheet.cell(row, examsDown) + (YesNo.isYes(text) ? "" : " " + bracketed(text));
      }
      if (!text.isEmpty() || !sheet.merged().isEmpty()) {
        cells.put(
            List.of(row, column),
            new Cell(
                row,
                text,
                when,
                body >= 0
                    ? roomDown
                    : Heading.of(above).says(Topic.STAGE, Topic.TERM) ? "" : above));
      }
      if (!when.date().isEmpty() && stack < 0) {
        slots.add(when);
      }
      columns.set(column, Field.EXAMS);
    }
  }

  /** Says whether the row tells more of the exams above it. */
  private boolean addToStack(int row) {
    Heading label = Heading.of(sheet.cell(row, left));
    for (int column = body; column < across.length; column++) {
      String more = sheet.cell(row, column);
      cells.computeIfPresent(
          List.of(stack, column),
          (place, cell) ->
              label.names(Field.ROOM) && !more.isEmpty()
                  ? new Cell(cell.row(), cell.text() + " " + bracketed(more), cell.when(), "")
                  : label.names(Field.START)
                      ? new Cell(
                          cell.row(), cell.text(), new TimeLabel(cell.when().date(), more), "")
                      : cell);
    }
    return label.isKnown() && !label.says(Topic.EXAM, Topic.SUBJECT, Topic.DATE, Topic.DAY);
  }
}
