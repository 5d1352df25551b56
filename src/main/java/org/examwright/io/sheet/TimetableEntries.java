package org.examwright.io.sheet;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/** What each row of a timetable says, be it a list or a grid. */
record TimetableEntries(Map<Integer, List<TimetableEntry>> byRow, List<TimeLabel> slots) {
  private static final Pattern ROOM_BREAK =
      Pattern.compile("\\s*(?:[;|+&\\n]|,(?![^()]*\\))|\\band\\b)\\s*");
  private static final Pattern COUNTED = Pattern.compile("(.+?) ?\\((\\d{1,7})\\)");

  /** Empty if its columns are not understood, which is then asked about. */
  static Optional<TimetableEntries> of(Rows rows, Names exams, Names rooms) {
    Plan plan = rows.plan();
    Optional<TimetableGrid> grid =
        plan.has(Field.EXAM) || !plan.has(Field.EXAMS)
            ? Optional.empty()
            : TimetableGrid.of(plan.sheet());
    Map<Integer, List<TimetableEntry>> byRow = new TreeMap<>();
    if (grid.isPresent()) {
      GridCells cells = new GridCells(grid.get().cells(), exams, rooms, rows.notes());
      plan.sheet().rowsFrom(0).forEach(row -> byRow.put(row, new ArrayList<>()));
      grid.get()
          .cells()
          .forEach(
              cell ->
                  byRow
                      .computeIfAbsent(cell.row(), row -> new ArrayList<>())
                      .addAll(cells.read(cell)));
      return Optional.of(new TimetableEntries(byRow, grid.get().slots()));
    }
    boolean captioned =
        plan.has(Field.START)
            && !(firstDay(plan).date().isEmpty()
                && plan.values(Field.START).stream()
                    .allMatch(cell -> TimeLabel.of(cell).date().isEmpty()));
    if (!(captioned ? rows.require(Field.EXAM) : rows.require(Field.EXAM, Field.DATE))) {
      return Optional.empty();
    }
    readList(rows, exams, rooms, byRow);
    return Optional.of(new TimetableEntries(byRow, List.of()));
  }

  Stream<TimetableEntry> all() {
    return byRow.values().stream().flatMap(List::stream);
  }

  /** A layout has been misunderstood if exams stand in it where nothing is read. */
  void doubtPassedOver(Rows rows, Names exams, Names rooms) {
    Set<String> read =
        all()
            .map(entry -> exams.find(entry.exam()).orElse(entry.exam()))
            .collect(Collectors.toSet());
    Sheet sheet = rows.plan().sheet();
    List<String> passedOver =
        sheet
            .rowsFrom(rows.plan().firstRow())
            .mapToObj(sheet::filled)
            .flatMap(List::stream)
            .distinct()
            .flatMap(cell -> Stream.of(cell.split("[\\s,;/()]+", -1)))
            .filter(
                word ->
                    Text.hasLetter(word) && Text.hasDigit(word) && rooms.withCode(word).isEmpty())
            .flatMap(word -> exams.withCode(word).stream())
            .filter(exam -> !read.contains(exam))
            .distinct()
            .toList();
    if (10 * passedOver.size() > read.size()) {
      rows.askToConfirm(
          "It names "
              + Words.list(passedOver)
              + " where no date and time is found for them, so they would be left unplaced.",
          "lay it out as a list of exam, date, start and room");
    } else if (read.isEmpty() && !rows.isEmpty()) {
      rows.askToConfirm(
          "No exam was found in it, so none would be placed.",
          rows.flag("--columns", "exam=COLUMN"));
    }
  }

  /** For each exam as it is written, the start that most of its rows give, or its first sitting. */
  Map<String, LocalDateTime> mainStarts(
      TimetableDates dates, Set<LocalDateTime> periods, Predicate<String> inSittings) {
    Map<String, Map<LocalDateTime, Integer>> counts = new LinkedHashMap<>();
    all()
        .forEach(
            entry ->
                dates
                    .find(entry.when())
                    .ifPresent(
                        slot ->
                            counts
                                .computeIfAbsent(entry.exam(), exam -> new TreeMap<>())
                                .merge(slot.start(), 1, Integer::sum)));
    Map<String, LocalDateTime> starts = new LinkedHashMap<>();
    counts.forEach(
        (exam, rows) -> {
          LocalDateTime most =
              Collections.max(
                  rows.keySet(),
                  Comparator.<LocalDateTime, Boolean>comparing(periods::contains)
                      .thenComparing(start -> rows.getOrDefault(start, 0)));
          boolean several = inSittings.test(exam);
          starts.put(
              exam,
              rows.keySet().stream()
                  .filter(start -> several && start.toLocalDate().equals(most.toLocalDate()))
                  .findFirst()
                  .orElse(most));
        });
    return starts;
  }

  /** The day that the sheet's name or a caption gives to the first rows of a list. */
  private static TimeLabel firstDay(Plan plan) {
    Sheet sheet = plan.sheet();
    return plan.has(Field.DATE)
        ? TimeLabel.NONE
        : sheet
            .rowsFrom(0)
            .takeWhile(row -> row <= plan.firstRow())
            .mapToObj(row -> caption(sheet, row))
            .reduce(TimeLabel.of(sheet.stem()), (above, below) -> below.or(above));
  }

  private static TimeLabel caption(Sheet sheet, int row) {
    return sheet.filled(row).size() == 1 ? TimeLabel.of(sheet.filled(row).get(0)) : TimeLabel.NONE;
  }

  private static void readList(
      Rows rows, Names exams, Names rooms, Map<Integer, List<TimetableEntry>> byRow) {
    Plan plan = rows.plan();
    Sheet sheet = plan.sheet();
    // Some lists give each date and time once, on the first of its rows.
    boolean grouped = 4 * plan.values(Field.DATE).size() <= 3 * plan.values(Field.EXAM).size();
    TimeLabel above = firstDay(plan);
    String examAbove = "";
    List<Integer> roomColumns = plan.columnsOf(Field.ROOM);
    for (int row : sheet.rowsFrom(plan.firstRow()).toArray()) {
      Function<Field, String> cell = field -> rows.cell(row, plan.column(field));
      if (!caption(sheet, row).isEmpty()) {
        above = caption(sheet, row).or(new TimeLabel(above.date(), ""));
        byRow.put(row, List.of());
        continue;
      }
      String exam = Ids.join(cell.apply(Field.EXAM), Ids.tidy(cell.apply(Field.EXAM_NUMBER)));
      String room =
          roomColumns.stream()
              .map(column -> rows.cell(row, column))
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("|"));
      TimeLabel when = when(cell);
      boolean continues =
          exam.isEmpty()
              && !room.isEmpty()
              && cell.apply(Field.TITLE).isEmpty()
              && (when.isEmpty() || when.equals(above));
      exam = continues ? examAbove : exam;
      if (exam.isEmpty()
          || sheet.row(row).equals(sheet.row(plan.headerRow()))
          || (sheet.filled(row).size() == 1
              && exams.find(exam).isEmpty()
              && Text.words(exam).size() > 2)) {
        continue;
      }
      boolean said = !(when.time() + room).isEmpty() || !plan.has(Field.ROOM);
      if (when.date().isEmpty() && said && (grouped || exam.equals(examAbove))) {
        when = when.or(above);
        if (plan.has(Field.DATE)) {
          rows.notes()
              .add("A blank date or time was read as the same as above", "row " + (row + 1));
        }
      }
      above = when.date().isEmpty() ? above : when;
      examAbove = exam;
      List<TimetableEntry> entries = new ArrayList<>();
      List<String> codes = codes(exam, exams);
      for (String code : codes) {
        entries.addAll(
            inRooms(
                new TimetableEntry(
                    code,
                    when,
                    room,
                    codes.size() == 1 ? Ids.tidy(cell.apply(Field.HEAD_COUNT)) : ""),
                cell.apply(Field.BUILDING),
                rooms));
      }
      byRow.put(row, entries);
    }
  }

  private static TimeLabel when(Function<Field, String> cell) {
    String dated = Ids.tidy(cell.apply(Field.DATE));
    String start = cell.apply(Field.START);
    TimeLabel day = TimeLabel.of(dated).isEmpty() ? new TimeLabel(dated, "") : TimeLabel.of(dated);
    TimeLabel hour =
        TimeLabel.of(start).isEmpty()
            ? new TimeLabel("", Ids.tidy(start).isEmpty() ? "" : start)
            : TimeLabel.of(start);
    TimeLabel when = new TimeLabel(day.date(), hour.time()).or(day).or(hour);
    // The weekday tells 7/1 from 1/7.
    String weekday = cell.apply(Field.WEEKDAY) + " " + when.date();
    return Text.hasLetter(weekday) && !Text.hasLetter(when.date()) && Dates.isDate(weekday)
        ? new TimeLabel(weekday, when.time())
        : when;
  }

  /** One code, perhaps with its title after it, or several that are held together. */
  private static List<String> codes(String cell, Names exams) {
    if (exams.find(cell).isPresent()) {
      return List.of(cell);
    }
    List<String> items = Ids.list(cell.replaceAll("(?<=\\d) ?[/&+] ?(?=\\p{L}{2})", ","));
    if (items.size() > 1
        && items.stream()
            .allMatch(
                item ->
                    exams.find(item).isPresent()
                        || (Text.hasDigit(item) && Text.words(item).size() <= 2))) {
      return items;
    }
    List<String> words = Text.words(cell.replace(':', ' '));
    return IntStream.iterate(Math.min(2, words.size()), count -> count > 0, count -> count - 1)
        .mapToObj(count -> String.join(" ", words.subList(0, count)))
        .flatMap(start -> exams.withCode(start).stream())
        .findFirst()
        .map(List::of)
        .orElse(List.of(cell));
  }

  private static List<TimetableEntry> inRooms(TimetableEntry entry, String building, Names rooms) {
    String cell = entry.room();
    Predicate<String> known =
        room -> rooms.find(building + " " + room).or(() -> rooms.find(room)).isPresent();
    List<String> parts = List.of(ROOM_BREAK.split(cell, -1));
    if (known.test(cell) || rooms.isShared(cell)) {
      parts = List.of(cell);
    } else if (Arrays.stream(cell.split("[/ ]+", -1)).allMatch(known)) {
      parts = List.of(cell.split("[/ ]+", -1));
    }
    List<TimetableEntry> entries = new ArrayList<>();
    for (String part : parts) {
      Matcher counted = COUNTED.matcher(part);
      boolean hasCount = !known.test(part) && counted.matches();
      String room = hasCount ? counted.group(1) : part;
      boolean prefixed =
          !room.isEmpty()
              && !room.contains(building)
              && (rooms.find(building + " " + room).isPresent() || rooms.find(room).isEmpty());
      if (!room.isEmpty() || parts.size() == 1) {
        // A count beside several rooms is for them all.
        entries.add(
            entry
                .in(prefixed && !rooms.isEmpty() ? building + " " + room : room)
                .seating(
                    hasCount
                        ? counted.group(2)
                        : entries.isEmpty() || entry.seats().isEmpty() ? entry.seats() : "0"));
      }
    }
    return entries.isEmpty() ? List.of(entry.in("")) : entries;
  }
}
