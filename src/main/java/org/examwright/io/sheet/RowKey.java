package org.examwright.io.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.YesNo;

/**
 * Enrolments have a row for each student and exam, so those two columns tell the rows apart and
 * neither does alone. That holds in any language, and finds the exams where a term, a department or
 * a degree was taken for them.
 */
final class RowKey {
  private static final int FEWEST_ROWS = 10;
  private static final int MOST_COLUMNS = 12;

  private RowKey() {}

  /**
   * For columns that no heading explains: those to choose between, with the likeliest two first.
   */
  static List<ColumnSample> among(List<ColumnSample> ids) {
    if (ids.size() < 3 || ids.get(0).rows() < FEWEST_ROWS) {
      return ids;
    }
    ColumnSample first = ids.get(0);
    boolean rowNumbers = first.distinct() == first.rows();
    if (!rowNumbers && !repeatsRows(first, ids.get(1))) {
      return ids;
    }
    List<ColumnSample> repeating =
        ids.stream()
            .filter(column -> column.cells().size() == column.rows() && !column.isUnique())
            .limit(MOST_COLUMNS)
            .toList();
    for (ColumnSample later : repeating) {
      for (ColumnSample earlier : repeating.subList(0, repeating.indexOf(later))) {
        if (earlier.pairsWith(later) >= 0.98 * first.rows()
            && !(rowNumbers && (earlier.pattern().equals(later.pattern()) || later.isCounts()))) {
          return List.of(earlier, later);
        }
      }
    }
    return ids;
  }

  private static boolean repeatsRows(ColumnSample one, ColumnSample other) {
    long pairs = one.pairsWith(other);
    return pairs > 0 && pairs < 0.8 * one.rows();
  }

  /** A few classes, teachers or kinds of entry may have been taken for the students. */
  static void correctStudents(FieldAssigner picker) {
    ColumnSample student = picker.holder(Field.STUDENT).orElse(null);
    ColumnSample exam = picker.holder(Field.EXAM).orElse(null);
    if (student != null
        && exam != null
        && repeatsRows(student, exam)
        && !(student.heading().fit(Field.STUDENT) > 4 && student.isCodes())) {
      // One "student" for each exam is its teacher, or no person at all.
      boolean followsExam = student.pairsWith(exam) <= 3L * exam.distinct();
      picker.free().stream()
          .filter(
              column ->
                  !column.heading().isKnown()
                      || (followsExam
                          && !column.heading().isBesideThePoint()
                          && column.heading().says(Topic.NUMBER, Topic.ID)
                          && !column.heading().says(Topic.EXAM, Topic.SUBJECT, Topic.SEATS)))
          .filter(column -> column.isCodes() && !column.isCounts() && !column.isDates())
          .filter(
              column ->
                  column.distinct() > student.distinct()
                      && (followsExam || column.pairsWith(student) == column.distinct()))
          .filter(column -> column.distinct() < column.rows() && !repeatsRows(column, exam))
          .findFirst()
          .ifPresent(
              column -> {
                picker.give(student, Field.IGNORED);
                picker.give(column, Field.STUDENT);
              });
    }
  }

  /** A number for each entry may have been taken for the students, or for the exams. */
  static void correctRowNumbers(FieldAssigner picker, Field field, Field other) {
    ColumnSample taken = picker.holder(field).orElse(null);
    ColumnSample partner = picker.holder(other).orElse(null);
    if (taken == null
        || partner == null
        || taken.rows() < FEWEST_ROWS
        || taken.distinct() < taken.rows()
        || taken.isLists()
        || partner.isUnique()) {
      return;
    }
    picker.free().stream()
        .filter(column -> column.heading().fit(field) > (field == Field.STUDENT ? 8 : 0))
        .filter(
            column ->
                column.isCodes()
                    && !column.isUnique()
                    && column.pairsWith(partner) >= 0.98 * taken.rows())
        .findFirst()
        .ifPresent(
            column -> {
              picker.give(taken, Field.IGNORED);
              picker.give(column, field);
            });
  }

  /** Gives the exams to another column if the present one cannot tell a student's rows apart. */
  static void correctExams(FieldAssigner picker, Spellings known) {
    ColumnSample student = picker.holder(Field.STUDENT).orElse(null);
    ColumnSample exam = picker.holder(Field.EXAM).orElse(null);
    if (student == null
        || exam == null
        || picker.has(Field.EXAM_NUMBER)
        || exam.mostly(known::knows)
        || exam.isLists()
        || !repeatsRows(student, exam)) {
      return;
    }
    boolean headed = exam.heading().fit(Field.EXAM) > 4;
    // An exam's rows may repeat for its parts or teachers, but then a student has several exams.
    if (headed
        && (exam.isCodes() || exam.distinct() >= Oddities.FEWEST_EXAMS)
        && student.pairsWith(exam) > 1.05 * student.distinct()) {
      return;
    }
    Optional<ColumnSample> better =
        picker.free().stream()
            .filter(column -> mayBeExams(column, headed) && column.distinct() > exam.distinct())
            .filter(column -> student.pairsWith(column) > 1.25 * student.pairsWith(exam))
            .max(
                Comparator.comparing(ColumnSample::isCodes)
                    .thenComparing(column -> column.heading().fit(Field.EXAM)))
            .or(
                () ->
                    picker
                        .holder(Field.TITLE)
                        .filter(
                            titles -> student.pairsWith(titles) > 1.25 * student.pairsWith(exam)));
    better.ifPresent(
        column -> {
          picker.give(exam, Field.IGNORED);
          picker.give(column, Field.EXAM);
        });
  }

  private static boolean mayBeExams(ColumnSample column, boolean outbidsHeading) {
    return column.distinct() < column.cells().size()
        && (column.heading().fit(Field.EXAM) > 0
            || (!column.heading().isKnown()
                && (column.isCodes() || !outbidsHeading)
                && !column.isCounts()
                && !column.isDates()
                && !column.mostly(Times::isPlainlyTime)
                && !column.mostly(YesNo::isMark)));
  }
}
