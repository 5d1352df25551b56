package org.examwright.io.sheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One way to read a sheet, and the evidence for it.
 *
 * @param keys the values that it takes for students, exams and the like
 */
record Reading(Plan plan, Table table, Map<Field, Column> keys, Findings findings) {
  /** Of a plan that is settled, for what other tables can meet in it. */
  static Reading of(Plan plan) {
    Map<Field, Column> keys = new EnumMap<>(Field.class);
    if (Set.of(Role.ENROLMENTS, Role.EXAMS, Role.GROUPS).contains(plan.role())) {
      List<ExamList.Entry> exams = Trial.reader(plan).examList.entries();
      keys.put(Field.EXAM, Column.of(exams.stream().map(exam -> exam.id).toList()));
      keys.put(
          Field.STUDENT,
          Column.of(exams.stream().flatMap(exam -> exam.students.stream()).toList()));
    }
    return new Reading(plan, new Table(plan, 0), keys, new Findings());
  }

  /** Empty if it has no such key. */
  Column values(Field field) {
    return key(field).orElseGet(() -> Column.of(List.of()));
  }

  Stream<Column> columns(Field field) {
    return plan.columnsOf(field).stream().map(table.columns::get);
  }

  Optional<Column> key(Field field) {
    return Optional.ofNullable(keys.get(field));
  }

  /** The columns that have something in them and no use. */
  Stream<Column> unused() {
    return table.filled().stream()
        .filter(column -> plan.columns().get(column.index()) == Field.IGNORED);
  }

  int weight() {
    return findings.weight();
  }
}
