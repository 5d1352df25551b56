package org.examwright.io.sheet;

import static org.examwright.io.sheet.Evidence.A_TIMETABLE;
import static org.examwright.io.sheet.Evidence.BEGINS_AGAIN;
import static org.examwright.io.sheet.Evidence.FURTHER_COLUMN;
import static org.examwright.io.sheet.Evidence.JOINS_NOTHING;
import static org.examwright.io.sheet.Evidence.LEAVES_A_KEY_UNUSED;
import static org.examwright.io.sheet.Evidence.LEAVES_MORE_UNREAD;
import static org.examwright.io.sheet.Evidence.MEETS_NO_EXAM;
import static org.examwright.io.sheet.Evidence.NAMED;
import static org.examwright.io.sheet.Evidence.NAMES_BESIDE_IDS;
import static org.examwright.io.sheet.Evidence.NAMES_NOBODY;
import static org.examwright.io.sheet.Evidence.ROWS_AS_STUDENTS;
import static org.examwright.io.sheet.Evidence.SAME_HEADINGS;
import static org.examwright.io.sheet.Evidence.SPARSE_KEY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Spellings;

/**
 * Finds the evidence for a reading in the sheet as a whole: its name, its other columns and its
 * place among the tables.
 */
final class SheetEvidence {
  private static final int MOST_FURTHER = 3;

  /** A column that is left unused with this much evidence belongs to another reading. */
  private static final int PLAINLY_A_KEY = 7;

  private final Ranking ranking;
  private final Known known;
  private final boolean roleIsGiven;
  private final Heading name;
  private final Map<Table, Layouts> layouts = new HashMap<>();

  SheetEvidence(Ranking ranking, Known known, boolean roleIsGiven) {
    this.ranking = ranking;
    this.known = known;
    this.roleIsGiven = roleIsGiven;
    name = name(ranking.sheet);
  }

  /** The sheet's, unless nobody has named it, and then the file's. */
  static Heading name(Sheet sheet) {
    return Heading.of(ClassLists.isUnnamed(sheet.stem()) ? sheet.fileStem() : sheet.stem());
  }

  void weigh(Reading reading) {
    Plan plan = reading.plan();
    Findings found = reading.findings();
    long further =
        plan.has(Field.EXAMS) && plan.role() == Role.TIMETABLE
            ? 0
            : plan.columns().stream()
                .distinct()
                .filter(field -> field != Field.IGNORED && !reading.keys().containsKey(field))
                .count();
    for (int i = 0; i < Math.min(MOST_FURTHER, further); i++) {
      found.add(FURTHER_COLUMN);
    }
    for (Field key : List.of(Field.STUDENT, Field.EXAM)) {
      boolean lacked =
          plan.shape() == Shape.CLASS_LIST
              ? key == Field.EXAM
              : !reading.keys().containsKey(key)
                  && !plan.has(key)
                  && !(key == Field.EXAM && plan.has(Field.EXAMS));
      found.note(
          LEAVES_A_KEY_UNUSED,
          lacked
              && (plan.role() == Role.ENROLMENTS || !roleIsGiven)
              && reading.unused().anyMatch(column -> isKey(reading.table(), key, column)));
    }
    if (plan.role() == Role.ENROLMENTS) {
      weighEnrolments(reading, plan, found);
    }
    boolean unmet = found.has(MEETS_NO_EXAM);
    found
        .note(
            SAME_HEADINGS,
            known.tables(plan.role()).anyMatch(other -> isHeadedAlike(plan, other.plan())))
        .note(
            JOINS_NOTHING,
            unmet
                && (plan.role() == Role.EXAMS || plan.role() == Role.TIMETABLE)
                && !found.has(SAME_HEADINGS)
                && known.students.size() > 0
                && known.isNewProject())
        .note(
            SPARSE_KEY,
            plan.role() != Role.ENROLMENTS
                && Stream.of(Field.EXAM, Field.DATE)
                    .flatMap(key -> reading.key(key).stream())
                    .anyMatch(column -> !column.isFull()));
    if (!roleIsGiven) {
      new RoleEvidence(reading, known, name).weigh();
    }
  }

  private void weighEnrolments(Reading reading, Plan plan, Findings found) {
    found
        .note(
            NAMES_NOBODY,
            plan.shape() == Shape.NAMES && !known.students.meets(reading.values(Field.STUDENT)))
        .note(
            LEAVES_A_KEY_UNUSED,
            plan.shape().repeats(Field.EXAM)
                && reading.key(Field.STUDENT).isEmpty()
                && reading
                    .unused()
                    .anyMatch(
                        column -> !column.is(Kind.MARK) && 5 * column.filled > column.cells.size()))
        .note(
            NAMES_BESIDE_IDS,
            reading.values(Field.STUDENT).is(Kind.WORDS)
                && reading
                    .unused()
                    .anyMatch(
                        column ->
                            column.is(Kind.STUDENT_ID)
                                && column.isFull()
                                && column.distinct() > reading.values(Field.STUDENT).distinct()
                                && !column.heading.says(Topic.TEACHER, Topic.SERIAL)))
        .note(
            BEGINS_AGAIN,
            plan.shape() == Shape.CLASS_LIST && !reading.values(Field.STUDENT).isUnique())
        .note(
            LEAVES_MORE_UNREAD,
            plan.shape() != Shape.BLOCKS
                && reading
                    .unused()
                    .anyMatch(
                        column ->
                            column.title.isEmpty()
                                && Stream.of(Field.STUDENT, Field.EXAM)
                                    .map(reading::values)
                                    .anyMatch(key -> continues(key, column))))
        .note(
            ROWS_AS_STUDENTS,
            reading.values(Field.STUDENT).isCounter()
                && !reading.values(Field.STUDENT).heading.names(Field.STUDENT)
                && (plan.shape() == Shape.PAIRS || plan.shape() == Shape.CLASS_LIST))
        .note(A_TIMETABLE, ranking.grids().isTimetable());
  }

  private boolean isKey(Table table, Field field, Column column) {
    return layouts
            .computeIfAbsent(table, key -> new Layouts(key, Role.ENROLMENTS, known))
            .weigh(field, column)
            .weight()
        >= (column.is(Kind.CODE) && !column.is(Kind.COUNT) && column.heading.names(field)
            ? NAMED.weight
            : PLAINLY_A_KEY);
  }

  /** Whether the column has more of the key's codes, and does not only repeat them. */
  private static boolean continues(Column key, Column column) {
    return key.is(Kind.CODE)
        && !key.is(Kind.COUNT)
        && column.filled > 2
        && !column.cells.equals(key.cells)
        && column.mostly(cell -> key.keys().contains(Spellings.looseKey(cell)));
  }

  /** Whether it has all the other's headings, or the other has all of its, for the same keys. */
  private static boolean isHeadedAlike(Plan one, Plan other) {
    List<String> own = one.sheet().filled(one.headerRow());
    List<String> theirs = other.sheet().filled(other.headerRow());
    return !own.isEmpty()
        && !theirs.isEmpty()
        && one.shape() == other.shape()
        && (own.containsAll(theirs) || theirs.containsAll(own))
        && Stream.of(Field.STUDENT, Field.EXAM, Field.HEAD_COUNT, Field.SEATS)
            .allMatch(key -> one.heading(one.column(key)).equals(other.heading(other.column(key))));
  }

  /** Tables with the same headings are read in the same way. */
  static boolean isTwin(Plan one, Plan other) {
    return one.headerRow() != Plan.NO_HEADER
        && one.role() == other.role()
        && one.shape() == other.shape()
        && one.columns().equals(other.columns())
        && one.sheet().row(one.headerRow()).equals(other.sheet().row(other.headerRow()));
  }
}
