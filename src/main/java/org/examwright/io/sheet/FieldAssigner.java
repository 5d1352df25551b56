package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Statuses;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Gives a table's columns their fields, each column and each field at most once. */
final class FieldAssigner {
  private static final int MOST_STATUSES = 20;
  private static final Set<Field> PLACES = Set.of(Field.DATE, Field.START, Field.END, Field.ROOM);
  private static final Pattern NOT_THE_EXAMS =
      Pattern.compile(
          "(original|re-?sit|old|previous|former|class|lecture|teaching|meeting|report(ing)?|arrival)[ _]");

  private final Plan plan;
  private final List<ColumnSample> columns;
  private final Field[] fields;

  FieldAssigner(Plan plan) {
    this.plan = plan;
    columns = ColumnSample.of(plan);
    fields = new Field[columns.size()];
    Arrays.fill(fields, Field.IGNORED);
  }

  List<ColumnSample> all() {
    return columns;
  }

  /** The columns with something in them and no use yet. */
  List<ColumnSample> free() {
    return columns.stream().filter(column -> isFree(column) && !column.isEmpty()).toList();
  }

  /**
   * Those of {@link #free} whose headings, if any, tell us nothing: only content can place them.
   */
  List<ColumnSample> unexplained() {
    return free().stream().filter(column -> !column.heading().isKnown()).toList();
  }

  boolean isFree(ColumnSample column) {
    return fields[column.index()] == Field.IGNORED;
  }

  Optional<ColumnSample> holder(Field field) {
    return columns.stream().filter(column -> fields[column.index()] == field).findFirst();
  }

  boolean has(Field field) {
    return holder(field).isPresent();
  }

  void give(ColumnSample column, Field field) {
    fields[column.index()] = field;
  }

  /** The free column whose heading fits the field best, if its content passes. */
  void byHeading(Field field, Predicate<ColumnSample> suits) {
    if (!has(field)) {
      columns.stream()
          .filter(column -> isFree(column) && column.heading().fit(field) > 0)
          .filter(column -> column.isEmpty() || suits.test(column))
          .max(
              Comparator.comparingInt(
                  column ->
                      column.heading().fit(field)
                          - (isSecondBest(column, field) ? 6 : 0)
                          + (column.isEmpty() ? 0 : 100)))
          .ifPresent(column -> give(column, field));
    }
  }

  /** A timetable may also say when and where an exam was to be, or where its class is taught. */
  private boolean isSecondBest(ColumnSample column, Field field) {
    return plan.role() == Role.TIMETABLE
        && PLACES.contains(field)
        && NOT_THE_EXAMS.matcher(Text.fold(column.title())).lookingAt();
  }

  /** The free columns that are headed with just these fields' keys. */
  void byKey(Field... wanted) {
    for (Field field : wanted) {
      byContent(
          field,
          columns,
          column ->
              isFree(column) && Text.fold(column.title()).replace(' ', '-').equals(field.key()));
    }
  }

  void byHeading(Field... wanted) {
    Arrays.stream(wanted).forEach(field -> byHeading(field, column -> true));
  }

  /** The first of the candidates that passes, if the field has no column yet. */
  void byContent(Field field, List<ColumnSample> candidates, Predicate<ColumnSample> suits) {
    if (!has(field)) {
      candidates.stream().filter(suits).findFirst().ifPresent(column -> give(column, field));
    }
  }

  /** Beside a column of first names, "Name" heads the surnames. */
  void pickSurnames(Field names) {
    byHeading(Field.SURNAME);
    if (holder(names).filter(column -> column.heading().says(Topic.GIVEN)).isPresent()) {
      byContent(
          Field.SURNAME,
          free(),
          column ->
              column.heading().saysOnly(Topic.NAME)
                  && column.heading().strange() == 0
                  && column.share(cell -> cell.contains(" ")) < 0.5);
    }
  }

  /** The column, if any, that says which rows no longer count. */
  void pickStatus() {
    Predicate<ColumnSample> isSwitch =
        column -> Statuses.headsSwitch(column.title()) && column.mostly(YesNo::isMark);
    Predicate<ColumnSample> isStatus =
        column -> column.heading().fit(Field.STATUS) > 0 && column.distinct() <= MOST_STATUSES;
    byContent(
        Field.STATUS,
        free(),
        isSwitch
            .or(isStatus)
            .and(
                column ->
                    column.cells().stream()
                        .distinct()
                        .anyMatch(cell -> Statuses.isOff(column.title(), cell))));
    byContent(
        Field.STATUS,
        free(),
        column ->
            plan.role() == Role.ENROLMENTS
                && Text.fold(column.title()).matches(".*(role|type) ?1?")
                && column.cells().stream()
                    .distinct()
                    .limit(MOST_STATUSES)
                    .anyMatch(Statuses::isStaff)
                && column.share(cell -> Heading.of(cell).says(Topic.STUDENT)) > 0.5);
    // A date on most rows is the last day for dropping, and not the day that someone did.
    byContent(
        Field.STATUS,
        free(),
        column ->
            plan.role() == Role.ENROLMENTS
                && Statuses.headsLeavingDates(column.title())
                && 2 * column.cells().size() < column.rows()
                && column.isDates());
    byContent(
        Field.STATUS,
        free(),
        column ->
            plan.role() == Role.PERIODS
                && !column.heading().says(Topic.DATE, Topic.TIME, Topic.START)
                && column.cells().stream().anyMatch(Statuses::isBreak)
                && !Statuses.isBreak(column.title()));
    byContent(
        Field.STATUS,
        free(),
        isSwitch.or(isStatus.and(column -> column.distinct() > 1 && column.isProse())));
  }

  boolean isHeaded() {
    return columns.stream().anyMatch(column -> column.heading().isKnown());
  }

  Plan plan(Shape shape) {
    return plan.laidOut(shape, List.of(fields));
  }
}
