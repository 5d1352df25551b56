package org.examwright.io.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Guesses whether a timetable is a list or a grid, and a list's columns. */
final class TimetableGuess {
  static final String UNMET =
      "It looks like a timetable, but no other table has its exams or says who sits them.";

  private static final Map<String, Field> OUR_COLUMNS =
      Map.of(
          "exam",
          Field.EXAM,
          "date",
          Field.DATE,
          "start",
          Field.START,
          "minutes",
          Field.DURATION,
          "room",
          Field.ROOM,
          "seats",
          Field.HEAD_COUNT,
          "student",
          Field.STUDENT,
          "seat",
          Field.SEAT,
          "sitting",
          Field.SITTING);
  private static final Pattern CODE = Pattern.compile("\\p{L}[ _-]?\\d{2}|\\d{4}");
  private static final Pattern NAME =
      Pattern.compile(
          ".*(time ?table|schedule|date ?sheet|prufungsplan|horario|rooster|orario|emploi du temps).*");

  private TimetableGuess() {}

  private static Plan of(Plan rows) {
    Spellings none = new Spellings(List.of());
    return of(rows, none, none);
  }

  static Plan of(Plan rows, Spellings known, Spellings rooms) {
    Plan plain = list(rows, known);
    List<Integer> roomColumns = roomColumns(plain, rooms);
    Plan list = plain.withColumns(roomColumns, Field.ROOM);
    // A grid's "Hall" heads that room's exams, and not a column of rooms.
    boolean inFull =
        !Heading.of(plain.heading(plain.column(Field.ROOM))).says(Topic.ROOM)
            && !roomColumns.isEmpty()
            && list.has(Field.EXAM)
            && list.has(Field.DATE)
            && list.has(Field.START);
    Optional<TimetableGrid> grid =
        (isHeadedList(list) || inFull) && !isSideBySide(list)
            ? Optional.empty()
            : TimetableGrid.of(rows.sheet());
    boolean whole = list.has(Field.EXAM) && list.has(Field.DATE);
    // A list that begins with its dates looks like a grid with rooms along its top.
    return grid.filter(found -> found.hasTimesAcross() || !whole || !isLikeAList(list))
        .map(found -> found.plan(rows.role()))
        .orElse(list);
  }

  /** Those headed as rooms are, or else one that has the rooms of the other tables. */
  private static List<Integer> roomColumns(Plan list, Spellings rooms) {
    List<ColumnSample> spare =
        ColumnSample.of(list).stream()
            .filter(column -> list.columns().get(column.index()) == Field.IGNORED)
            .toList();
    if (!list.has(Field.ROOM)) {
      return spare.stream()
          .filter(
              column ->
                  !column.isCounts()
                      && column.isFull()
                      && column.mostly(
                          cell ->
                              rooms.knows(cell) || Ids.list(cell).stream().allMatch(rooms::knows)))
          .limit(1)
          .map(ColumnSample::index)
          .toList();
    }
    String heading = list.heading(list.column(Field.ROOM)).replaceAll("[\\d ]", "");
    return Stream.concat(
            Stream.of(list.column(Field.ROOM)),
            spare.stream()
                .filter(
                    column ->
                        !heading.isEmpty()
                            && column.title().replaceAll("[\\d ]", "").equals(heading))
                .map(ColumnSample::index))
        .toList();
  }

  /** A day's sessions side by side, each with its own column of exams. */
  private static boolean isSideBySide(Plan list) {
    String heading = list.heading(list.column(Field.EXAM));
    return !heading.isEmpty()
        && Collections.frequency(list.sheet().row(list.headerRow()), heading) > 1;
  }

  /**
   * The plan of a grid that was taken for enrolments, unless its rows are students' own timetables.
   */
  static Optional<Plan> insteadOfEnrolments(Plan plan) {
    Sheet sheet = plan.sheet();
    boolean students =
        sheet
            .rowsFrom(0)
            .takeWhile(row -> row <= plan.firstRow())
            .mapToObj(sheet::filled)
            .flatMap(List::stream)
            .anyMatch(
                cell ->
                    Heading.of(cell).fit(Field.STUDENT) > 0
                        || Heading.of(cell).fit(Field.HEAD_COUNT) > 0);
    return students
        ? Optional.empty()
        : TimetableGrid.of(sheet)
            .filter(
                grid -> grid.beginsTheSheet() && grid.hasTimesAcross() && grid.slots().size() > 1)
            .filter(
                grid ->
                    2
                            * grid.cells().stream()
                                .filter(
                                    cell ->
                                        Text.hasLetter(cell.text())
                                            && !YesNo.isMark(cell.text())
                                            && TimeLabel.of(cell.text()).isEmpty())
                                .count()
                        > grid.cells().size())
            .map(grid -> grid.plan(Role.TIMETABLE));
  }

  /** The plan of a grid that is read for its periods, which may have no exams in it yet. */
  static Optional<Plan> periods(Sheet sheet) {
    return grid(sheet, Role.PERIODS)
        .or(() -> TimetableGrid.ofSlots(sheet).map(grid -> grid.plan(Role.PERIODS)));
  }

  private static boolean isHeadedList(Plan list) {
    return list.has(Field.EXAM)
        && (list.has(Field.DATE) || list.has(Field.START))
        && Heading.of(list.heading(list.column(Field.EXAM))).fit(Field.EXAM) > 0;
  }

  /** With no headings at all, or with an exam and something that is no exam on every row. */
  private static boolean isLikeAList(Plan list) {
    List<ColumnSample> columns = ColumnSample.of(list);
    ColumnSample exams = columns.get(list.column(Field.EXAM));
    return list.headerRow() == Plan.NO_HEADER
        || (exams.isFull()
            && columns.stream()
                .filter(column -> column.index() > exams.index() && column.isFull())
                .anyMatch(
                    column -> column.isCounts() || 2 * column.distinct() <= column.cells().size()));
  }

  /** The plan of a grid that could be nothing else. */
  static Optional<Plan> grid(Sheet sheet, Role role) {
    return TimetableGrid.of(sheet)
        .filter(TimetableGrid::beginsTheSheet)
        .filter(
            grid ->
                grid.hasTimesAcross()
                    || (isCalledOne(sheet) && of(HeaderRows.find(sheet, role)).has(Field.EXAMS)))
        .filter(
            grid ->
                2
                        * grid.cells().stream()
                            .filter(cell -> isCalledOne(sheet) || mayBeCodes(cell.text()))
                            .count()
                    > grid.cells().size())
        .map(grid -> grid.plan(role));
  }

  /** The plan of a grid, or of a list that is called a timetable. Any other only pins its exams. */
  static Optional<Plan> evident(Sheet sheet) {
    return Optional.of(sheet)
        .filter(TimetableGuess::isCalledOne)
        .map(named -> list(HeaderRows.find(named, Role.TIMETABLE), new Spellings(List.of())))
        .filter(
            list ->
                isHeadedList(list) && list.has(Field.DATE) && !list.values(Field.DATE).isEmpty())
        .or(() -> grid(sheet, Role.TIMETABLE));
  }

  /** Not the marks, names or numbers of a table of who or what is free when. */
  private static boolean mayBeCodes(String cell) {
    return CODE.matcher(cell).find() && !Durations.isDuration(cell) && TimeLabel.of(cell).isEmpty();
  }

  private static boolean isCalledOne(Sheet sheet) {
    return NAME.matcher(
            Text.fold(
                sheet.stem() + " " + (sheet.tab().matches("\\p{L}+ ?1") ? sheet.fileStem() : "")))
        .matches();
  }

  /** Those of a workbook's sheets that hold its timetable. A grid beside a list only repeats it. */
  static List<Sheet> among(List<Sheet> sheets) {
    List<Plan> plans =
        sheets.stream()
            .filter(sheet -> !sheet.hidden())
            .map(sheet -> of(HeaderRows.find(sheet, Role.TIMETABLE)))
            .toList();
    List<Sheet> lists =
        plans.stream()
            .filter(
                plan ->
                    plan.has(Field.EXAM)
                        && (isHeadedList(plan)
                            || (plan.headerRow() == Plan.NO_HEADER
                                && plan.has(Field.DATE)
                                && plan.has(Field.START))))
            .map(Plan::sheet)
            .toList();
    return lists.isEmpty()
        ? plans.stream().filter(plan -> plan.has(Field.EXAMS)).map(Plan::sheet).toList()
        : lists;
  }

  static Plan list(Plan plan, Spellings known) {
    FieldAssigner picker = new FieldAssigner(plan);
    if (picker.all().stream()
        .map(column -> Text.fold(column.title()))
        .toList()
        .containsAll(List.of("exam", "date", "start", "room"))) {
      OUR_COLUMNS.forEach(
          (name, field) ->
              picker.byContent(
                  field, picker.all(), column -> Text.fold(column.title()).equals(name)));
    }
    times(picker);
    picker.byHeading(
        Field.STUDENT,
        column ->
            column.heading().fit(Field.STUDENT) > 12
                && !column.heading().plural()
                && !column.isLists());
    if (!picker.has(Field.EXAM)) {
      ExamKeys.pick(picker, known);
    }
    picker.byHeading(Field.ROOM, column -> column.heading().says(Topic.ROOM));
    picker.byHeading(Field.EXAM, column -> !column.isCounter());
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column -> column.mostly(known::knows) && !column.isCounter());
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column ->
            column.isCodes()
                && !column.isCounts()
                && !column.isLengths()
                && 2 * column.distinct() > column.cells().size());
    picker.byHeading(Field.TITLE);
    if (!picker.has(Field.EXAM)) {
      picker.holder(Field.TITLE).ifPresent(column -> picker.give(column, Field.EXAM));
    }
    ListGuess.lengths(picker);
    picker.byHeading(
        Field.SEATS,
        column ->
            column.isCounts()
                && (column.heading().says(Topic.ROOM)
                    || Text.fold(column.title()).contains("apa")));
    picker.byHeading(Field.HEAD_COUNT, column -> column.isCounts() && !picker.has(Field.STUDENT));
    picker.byHeading(Field.DEPARTMENT, Field.BUILDING);
    picker.byHeading(Field.ROOM_NAME, column -> column.heading().says(Topic.ROOM));
    if (!picker.has(Field.ROOM)) {
      picker
          .holder(Field.ROOM_NAME)
          .or(() -> picker.holder(Field.BUILDING))
          .ifPresent(column -> picker.give(column, Field.ROOM));
    }
    if (!picker.isHeaded()) {
      unheaded(picker);
    }
    return picker.plan(Shape.PAIRS);
  }

  private static void times(FieldAssigner picker) {
    Predicate<ColumnSample> days =
        column -> column.mostly(cell -> !TimeLabel.of(cell).date().isEmpty());
    Predicate<ColumnSample> hours =
        column -> column.mostly(cell -> !TimeLabel.of(cell).time().isEmpty());
    picker.byHeading(Field.DATE, column -> column.isDates() || column.mostly(Dates::isDate));
    picker.byContent(
        Field.DATE,
        picker.free(),
        column -> column.isDates() && column.heading().fit(Field.END) == 0);
    picker.byHeading(Field.DATE, days);
    picker.byContent(Field.DATE, picker.unexplained(), days);
    picker.byHeading(Field.DATE);
    picker.byContent(
        Field.WEEKDAY,
        picker.free(),
        column -> column.mostly(cell -> CalendarWords.weekday(cell).isPresent()));
    picker.byHeading(Field.END);
    picker.byHeading(
        Field.START,
        column ->
            column.heading().says(Topic.START)
                || (column.mostly(Times::isPlainlyTime) && !column.isLengths()));
    picker.byContent(
        Field.START, picker.unexplained(), column -> hours.test(column) && !column.isLengths());
    picker.byHeading(
        Field.START,
        column ->
            hours.test(column)
                || (column.distinct() <= SessionWords.MOST_A_DAY
                    && picker.holder(Field.DATE).filter(hours).isEmpty()));
  }

  private static void unheaded(FieldAssigner picker) {
    picker.byContent(Field.DURATION, picker.free(), ColumnSample::isLengths);
    picker.byContent(
        Field.END,
        picker.free(),
        column -> picker.has(Field.START) && column.mostly(Times::isPlainlyTime));
    picker.byContent(
        Field.ROOM,
        picker.free(),
        column -> column.share(cell -> Heading.of(cell).says(Topic.ROOM)) > 0.3);
    picker.byContent(
        Field.ROOM,
        picker.free(),
        column ->
            column.isCodes() && !column.isCounts() && column.distinct() < column.cells().size());
    picker.byContent(Field.TITLE, picker.free(), column -> column.isProse() && column.isUnique());
    List<ColumnSample> counts =
        picker.free().stream().filter(column -> column.isCounts() && !column.isCounter()).toList();
    picker.byContent(Field.HEAD_COUNT, counts, column -> counts.size() == 1);
  }
}
