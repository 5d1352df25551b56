package org.examwright.io.sheet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.YesNo;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the readings of one sheet, reads the likeliest on a sample, and ranks them by their
 * {@link Evidence}.
 */
final class Ranking {
  /** A proposal that is further behind the best is not read. */
  private static final int WITHIN_REACH = 10;

  private static final int MOST_READ = 8;
  private static final int FEWEST_TO_JUDGE = 8;
  private static final int MOST_EXAMS_EACH = 40;

  final Sheet sheet;
  final Table table;
  private final boolean rowsAreGiven;
  private final Map<List<Integer>, Table> tables = new HashMap<>();
  private final Map<Plan, Trial> trials = new HashMap<>();
  private @Nullable GridLayouts grids;

  Ranking(Sheet sheet) {
    this(Table.findRows(sheet, Role.UNUSED), false);
  }

  /** Under the plan's row of headings, and if the rows are given, under no other. */
  Ranking(Plan rows, boolean rowsAreGiven) {
    this.rowsAreGiven = rowsAreGiven;
    sheet = rows.sheet();
    table = table(rows.headerRow(), rows.firstRow());
  }

  /**
   * Only the first is of the whole sheet: the others are for shapes that a sample shows as well.
   */
  private Table table(int header, int first) {
    return tables.computeIfAbsent(
        List.of(header, first),
        key ->
            new Table(
                Plan.blank(sheet, Role.UNUSED, header, first),
                tables.isEmpty() ? Integer.MAX_VALUE : Trial.ROWS));
  }

  GridLayouts grids() {
    if (grids == null) {
      grids = new GridLayouts(table);
    }
    return grids;
  }

  /** Of a sheet whose role is given. There is at least one, and the best is first. */
  List<Reading> as(Role role, Known known) {
    return ranked(propose(role, known).toList(), known, true);
  }

  List<Reading> as(Shape shape, Known known) {
    return ranked(propose(shape, known).toList(), known, true);
  }

  /**
   * Of a sheet that may list anything. Only its name makes a list of exams and dates a timetable.
   */
  List<Reading> asAnything(Known known) {
    return ranked(
        Stream.of(Role.values())
            .flatMap(
                role ->
                    role == Role.PERIODS
                        ? new Layouts(table, role, known).lists().stream()
                        : propose(role, known))
            .filter(
                reading ->
                    reading.plan().role() != Role.TIMETABLE
                        || SheetEvidence.name(sheet).says(Topic.TIMETABLE)
                        || reading.findings().has(Evidence.TIMES_ALONG_THE_TOP))
            .toList(),
        known,
        false);
  }

  private Stream<Reading> propose(Role role, Known known) {
    if (role == Role.ENROLMENTS) {
      return Stream.of(Shape.values()).flatMap(shape -> propose(shape, known));
    }
    Stream<Reading> lists = new Layouts(table, role, known).lists().stream();
    return role == Role.TIMETABLE || role == Role.PERIODS
        ? Stream.concat(lists, grids().propose(role, known).stream())
        : lists;
  }

  /**
   * Codes may head the columns, and blocks have no row of headings, so they look for their own
   * rows.
   */
  private Stream<Reading> propose(Shape shape, Known known) {
    Stream<Table> choices = Stream.of(table);
    if (shape == Shape.BLOCKS) {
      choices = Stream.of(table(Plan.NO_HEADER, BlockLayout.firstRow(table.blank)));
    } else if (shape.needsHeader() && !rowsAreGiven) {
      IntStream tops =
          sheet
              .rowsFrom(0)
              .limit(12)
              .filter(row -> sheet.filled(row).size() > 1)
              .limit(shape == Shape.EXAM_COLUMNS || sheet.width() < 3 ? 1 : 3);
      boolean marked =
          shape == Shape.EXAM_COLUMNS
              || sheet
                  .rowsFrom(0)
                  .limit(20)
                  .anyMatch(
                      row ->
                          sheet.row(row).stream()
                              .anyMatch(
                                  cell ->
                                      !cell.isEmpty()
                                          && cell.length() < 6
                                          && (cell.length() < 3 || YesNo.isMark(cell))));
      choices =
          marked
              ? Stream.concat(
                      choices.filter(found -> found.blank.headerRow() >= 0),
                      tops.mapToObj(row -> table(row, row + 1)))
                  .distinct()
              : Stream.empty();
    }
    return choices.flatMap(each -> new EnrolmentLayouts(each, known).propose(shape).stream());
  }

  private List<Reading> ranked(List<Reading> proposals, Known known, boolean roleIsGiven) {
    Comparator<Reading> bestFirst = Comparator.comparingInt(reading -> -reading.weight());
    SheetEvidence whole = new SheetEvidence(this, known, roleIsGiven);
    proposals.forEach(whole::weigh);
    int best = proposals.stream().mapToInt(Reading::weight).max().orElse(0);
    List<Reading> likely =
        proposals.stream()
            .sorted(bestFirst)
            .filter(reading -> reading.weight() >= best - WITHIN_REACH)
            .limit(MOST_READ)
            .toList();
    likely.forEach(this::read);
    return likely.stream().sorted(bestFirst).toList();
  }

  Trial trial(Reading reading) {
    return trials.computeIfAbsent(reading.plan(), Trial::onSample);
  }

  private void read(Reading reading) {
    Plan plan = reading.plan();
    Trial trial = trial(reading);
    long lost =
        trial.rows().skipped().stream()
            .filter(skip -> skip.whole() && skip.cause() == Skip.UNREADABLE)
            .count();
    reading
        .findings()
        .note(Evidence.MOST_ROWS_LOST, lost > trial.rows().taken() + trial.rows().merged());
    Column students = reading.keys().get(Field.STUDENT);
    Column exams = reading.keys().get(Field.EXAM);
    if (plan.role() != Role.ENROLMENTS
        || exams == null
        || plan.shape() == Shape.CLASS_LIST
        || trial.students() == 0) {
      return;
    }
    if (plan.shape() == Shape.PAIRS && students != null && students.isFull() && exams.isFull()) {
      // A sample of a list that is in order of exam would have each student once.
      int pairs = students.pairsWith(exams);
      reading
          .findings()
          .note(Evidence.ROWS_REPEAT, pairs < 0.8 * students.filled)
          .note(Evidence.MOST_ROWS_REPEAT, pairs < 0.45 * students.filled)
          .note(
              Evidence.EXAMS_AS_STUDENTS,
              !students.is(Kind.COUNT) && students.mostly(exams.values::contains));
      count(reading, students.distinct(), exams, exams.distinct(), pairs);
    } else {
      count(reading, trial.students(), exams, trial.things(), trial.amount());
    }
  }

  /** In enrolments, students recur a few times, each with another exam, and exams many times. */
  private static void count(Reading reading, int students, Column codes, int exams, long pairs) {
    boolean named =
        reading
                .key(Field.STUDENT)
                .filter(
                    ids ->
                        ids.is(Kind.STUDENT_ID)
                            || (ids.heading.names(Field.STUDENT)
                                && !ids.heading.says(Topic.STUDENTS)))
                .isPresent()
            || reading.plan().shape() != Shape.PAIRS;
    boolean oneEach = pairs < 1.02 * students && exams > 1;
    boolean vouchedFor =
        codes.heading.fit(Field.EXAM) == Heading.Fit.SURE
            || codes.is(Kind.EXAM_CODE)
            || (reading.findings().has(Evidence.MEETS) && codes.heading.names(Field.EXAM));
    reading
        .findings()
        .note(
            Evidence.STUDENTS_RECUR,
            pairs >= 1.1 * students && pairs <= MOST_EXAMS_EACH / 2L * students)
        .note(Evidence.EXAMS_RECUR, pairs >= 1.1 * exams && exams > 1)
        .note(Evidence.MORE_STUDENTS_THAN_EXAMS, students >= 1.5 * exams && exams > 1 && !oneEach)
        .note(Evidence.ONE_EXAM_EACH, oneEach)
        .note(
            Evidence.A_REGISTER,
            pairs < 1.02 * students
                && !vouchedFor
                && (students > 2 * FEWEST_TO_JUDGE || !codes.heading.names(Field.EXAM)))
        .note(
            Evidence.FEW_STUDENTS_EACH,
            !named && (exams >= FEWEST_TO_JUDGE ? pairs < 2L * exams : exams > 2 && pairs == exams))
        .note(Evidence.TOO_MANY_EXAMS_EACH, pairs > (long) MOST_EXAMS_EACH * students);
  }

  /** Those that come close to the best, and would make another season. */
  List<Reading> rivals(List<Reading> ranked) {
    Reading best = ranked.get(0);
    return ranked.stream()
        .skip(1)
        .filter(
            other ->
                other.weight() >= best.weight() - Evidence.CLOSE
                    && !other.findings().has(Evidence.MISSING_COLUMN)
                    && differ(other, best))
        .toList();
  }

  /** Whether the season would be another, and not only have other names for the same things. */
  boolean differ(Reading one, Reading other) {
    return !trial(one).size().equals(trial(other).size())
        || one.values(Field.INVIGILATOR).distinct() != other.values(Field.INVIGILATOR).distinct()
        || one.key(Field.STUDENT)
            .filter(
                ids ->
                    !ids.places.isEmpty() && other.plan().columns().get(ids.index()) == Field.EXAM)
            .isPresent();
  }
}
