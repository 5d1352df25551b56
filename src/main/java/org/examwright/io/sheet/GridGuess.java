package org.examwright.io.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Recognises enrolments whose headings are codes: a matrix of ticks, or a column for each exam. */
final class GridGuess {
  private static final int MOST_ABOVE = 12;

  private GridGuess() {}

  static Optional<Plan> find(Sheet sheet, Spellings known) {
    int[] rows =
        sheet
            .rowsFrom(0)
            .limit(MOST_ABOVE)
            .filter(row -> sheet.filled(row).size() > 1)
            .limit(3)
            .toArray();
    if (rows.length > 2
        && sheet.width() > 2
        && sheet
            .rowsFrom(0)
            .limit(50)
            .allMatch(row -> sheet.row(row).stream().allMatch(YesNo::isMark))) {
      return Optional.of(
          Plan.blank(sheet, Role.ENROLMENTS, Plan.NO_HEADER, 0)
              .laidOut(Shape.MATRIX, Collections.nCopies(sheet.width(), Field.EXAM)));
    }
    for (int row : rows) {
      Plan plan = Plan.blank(sheet, Role.ENROLMENTS, row, row + 1);
      List<ColumnSample> columns = ColumnSample.of(plan);
      if (isMatrix(columns)) {
        return Optional.of(
            matrix(plan, isTransposed(columns, known) ? Shape.EXAM_MATRIX : Shape.MATRIX));
      }
      if (row == rows[0] && isExamColumns(columns, known)) {
        return Optional.of(examColumns(plan));
      }
    }
    return Optional.empty();
  }

  private static boolean isTicks(ColumnSample column) {
    return !column.title().isEmpty()
        && !isAbout(column)
        && (column.isEmpty() || column.mostly(YesNo::isMark) || isOwnMarks(column));
  }

  /** Letters such as R and E, under an exam's code. */
  private static boolean isOwnMarks(ColumnSample column) {
    return column.title().matches("\\p{L}{2,}[ _-]?\\d{3}\\w{0,4}")
        && column.mostly(cell -> cell.matches("\\p{L}{1,2}"));
  }

  /** Whether its heading is a word such as "Total" or "Year" rather than a code. */
  private static boolean isAbout(ColumnSample column) {
    return !Text.hasDigit(column.title())
        && column.heading().isKnown()
        && column.heading().strange() == 0
        && (column.heading().isBesideThePoint()
            || column
                .heading()
                .says(
                    Topic.COUNT,
                    Topic.DURATION,
                    Topic.HOURS,
                    Topic.MINUTES,
                    Topic.PENALTY,
                    Topic.SPLIT,
                    Topic.NUMBER,
                    Topic.WEIGHT,
                    Topic.NAME)
            || !column.mostly(YesNo::isMark));
  }

  private static boolean isMatrix(List<ColumnSample> columns) {
    List<ColumnSample> ticks = columns.stream().filter(GridGuess::isTicks).toList();
    List<ColumnSample> others =
        columns.stream().filter(column -> !column.isEmpty() && !isTicks(column)).toList();
    boolean pairs =
        others.stream().anyMatch(column -> column.heading().fit(Field.EXAM) > 10)
            && others.stream()
                .anyMatch(
                    column ->
                        column.heading().fit(Field.STUDENT) > 10
                            && column.heading().fit(Field.HEAD_COUNT) == 0);
    long ticked =
        ticks.stream()
            .filter(column -> column.share(YesNo::isYes) > 0 || isOwnMarks(column))
            .count();
    long coded = ticks.stream().filter(column -> Text.hasDigit(column.title())).count();
    return ticked >= 2
        && !pairs
        && (coded >= 2 || ticks.size() > others.size())
        && !ticks.stream().allMatch(column -> YesNo.isMark(column.title()));
  }

  private static boolean isTransposed(List<ColumnSample> columns, Spellings known) {
    List<ColumnSample> ticks = columns.stream().filter(GridGuess::isTicks).toList();
    if (ticks.stream().filter(column -> known.knows(column.title())).count() > ticks.size() / 2) {
      return false;
    }
    return columns.stream()
        .filter(column -> !isTicks(column))
        .findFirst()
        .filter(side -> side.heading().fit(Field.STUDENT) < 10)
        .filter(side -> side.heading().fit(Field.EXAM) > 10 || side.mostly(known::knows))
        .isPresent();
  }

  static Plan matrix(Plan plan, Shape shape) {
    Field down = shape == Shape.MATRIX ? Field.STUDENT : Field.EXAM;
    Field across = shape == Shape.MATRIX ? Field.EXAM : Field.STUDENT;
    FieldAssigner picker = new FieldAssigner(plan);
    // From the first ticks on, an odd column is an exam with odd marks, which the account reports.
    int first =
        picker.all().stream()
            .filter(GridGuess::isTicks)
            .mapToInt(ColumnSample::index)
            .findFirst()
            .orElse(1);
    picker.all().stream()
        .filter(column -> column.index() >= first && !column.title().isEmpty() && !isAbout(column))
        .filter(column -> isTicks(column) || Text.hasDigit(column.title()))
        .forEach(column -> picker.give(column, across));
    picker.byHeading(down);
    picker.byContent(
        down,
        picker.free(),
        column -> column.isUnique() && column.isCodes() && !column.isCounter());
    picker.byContent(down, picker.free(), ColumnSample::isUnique);
    if (shape == Shape.MATRIX) {
      picker.byHeading(Field.STUDENT_NAME, Field.SURNAME);
    } else {
      picker.byHeading(Field.TITLE, Field.DURATION, Field.DEPARTMENT);
    }
    return picker.plan(shape);
  }

  private static boolean isExamColumns(List<ColumnSample> columns, Spellings known) {
    List<ColumnSample> headed =
        columns.stream().filter(column -> !column.title().isEmpty()).toList();
    if (headed.stream().allMatch(ColumnSample::isEmpty)
        || headed.stream().anyMatch(column -> column.mostly(known::knows))) {
      return false;
    }
    if (headed.stream().filter(column -> known.knows(column.title())).count() > headed.size() / 2) {
      return true;
    }
    String below =
        ColumnSample.commonest(
            headed.stream().filter(column -> !column.isEmpty()).map(ColumnSample::pattern));
    return headed.stream()
        .allMatch(
            column ->
                column.title().matches("\\p{L}{2,}.{0,3}\\d{2}.*")
                    && !column.heading().isKnown()
                    && !Ids.pattern(column.title()).equals(below)
                    && column.distinct() == column.cells().size()
                    && (column.isEmpty() || column.pattern().equals(below)));
  }

  static Plan examColumns(Plan plan) {
    return plan.laidOut(
        Shape.EXAM_COLUMNS,
        IntStream.range(0, plan.sheet().width())
            .mapToObj(column -> plan.heading(column).isEmpty() ? Field.IGNORED : Field.EXAM)
            .toList());
  }
}
