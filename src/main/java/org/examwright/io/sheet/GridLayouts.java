package org.examwright.io.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Proposes that a sheet is a {@link TimetableGrid}, of exams or only of periods. */
final class GridLayouts {
  private static final Pattern CODE = Pattern.compile("\\p{L}{2,}[ _-]?\\d{2}\\w*|\\w*\\d{3}\\w*");
  private static final int MOST_ROWS = 5_000;
  private final Table table;
  private final boolean timetable;
  private final Optional<TimetableGrid> grid;

  /** Looking for a grid is slow, and needless in a list that has headings we know. */
  GridLayouts(Table table) {
    this.table = table;
    grid = isPlainList() ? Optional.empty() : TimetableGrid.of(table.blank.sheet());
    timetable = looksLikeATimetable();
  }

  private boolean isPlainList() {
    boolean timed =
        table.columns.stream()
            .anyMatch(
                column ->
                    column.title.isEmpty()
                        ? !column.isEmpty()
                        : !TimeLabel.of(column.title).isEmpty());
    timed |=
        table.blank.headerRow() > 0
            && table.blank.sheet().filled(table.blank.headerRow() - 1).stream()
                    .filter(cell -> !TimeLabel.of(cell).isEmpty())
                    .count()
                > 0;
    return table.columns.stream().limit(1).anyMatch(column -> column.cells.size() > MOST_ROWS)
        || (!timed
            && table.columns.stream()
                .anyMatch(
                    column ->
                        column.heading.names(Field.EXAM) || column.heading.names(Field.STUDENT)))
        || table.columns.stream()
            .allMatch(
                column ->
                    column.heading.isKnown()
                        && !Text.hasDigit(column.title)
                        && !column.heading.says(Topic.ROOM));
  }

  /** Whether it has times along its top and words in its cells, and no students down its side. */
  boolean isTimetable() {
    return timetable;
  }

  private boolean looksLikeATimetable() {
    return grid.filter(
                found ->
                    found.hasTimesAcross()
                        && found.slots().size() > 1
                        && 2
                                * found.cells().stream()
                                    .map(TimetableGrid.Cell::text)
                                    .filter(
                                        text ->
                                            Text.hasLetter(text)
                                                && !YesNo.isMark(text)
                                                && TimeLabel.of(text).isEmpty())
                                    .count()
                            > found.cells().size())
            .isPresent()
        && table
            .blank
            .sheet()
            .rowsFrom(0)
            .limit(3)
            .mapToObj(table.blank.sheet()::filled)
            .flatMap(List::stream)
            .map(Heading::of)
            .noneMatch(heading -> heading.names(Field.STUDENT) || heading.names(Field.HEAD_COUNT));
  }

  Optional<Reading> propose(Role role, Known known) {
    if (role == Role.PERIODS) {
      return grid.filter(found -> isTimetable())
          .or(() -> isPlainList() ? Optional.empty() : TimetableGrid.ofSlots(table.blank.sheet()))
          .map(
              found ->
                  new Reading(
                      found.plan(role),
                      table,
                      Map.of(),
                      new Findings()
                          .add(Evidence.TIMES_ALONG_THE_TOP)
                          .add(Evidence.SEVERAL_ALIKE)));
    }
    return grid.map(found -> timetable(found, new Layouts(table, role, known)));
  }

  private Reading timetable(TimetableGrid found, Layouts layouts) {
    Plan plan = found.plan(Role.TIMETABLE);
    Column exams = Column.of(found.cells().stream().map(cell -> firstCode(cell.text())).toList());
    Findings findings =
        layouts.weigh(Field.EXAM, exams).note(Evidence.UNFIT_VALUES, exams.is(Kind.MARK));
    if (found.hasTimesAcross()) {
      findings.add(Evidence.TIMES_ALONG_THE_TOP);
    } else {
      // A list that begins with its dates looks like a grid with rooms along its top, but its
      // columns differ in kind.
      List<Column> body =
          plan.columnsOf(Field.EXAMS).stream()
              .map(table.columns::get)
              .filter(column -> !column.isEmpty())
              .toList();
      boolean alike =
          body.stream()
                      .map(
                          column -> column.map(cell -> List.of(firstCode(cell))).is(Kind.EXAM_CODE))
                      .distinct()
                      .count()
                  == 1
              && body.stream().noneMatch(column -> column.is(Kind.COUNT, Kind.LENGTH));
      findings
          .note(Evidence.SEVERAL_ALIKE, alike && body.size() > 1)
          .note(Evidence.MIXED_FORMS, !alike)
          .note(
              Evidence.UNFIT_VALUES,
              table.columns.stream()
                  .anyMatch(
                      column ->
                          column.heading.names(Field.EXAM)
                              || (column.index() < plan.column(Field.EXAMS)
                                  && column.is(Kind.EXAM_CODE))));
    }
    for (Field side : List.of(Field.DATE, Field.START)) {
      plan.columnsOf(side).stream()
          .map(at -> layouts.weigh(side, table.columns.get(at)))
          .max(Comparator.comparingInt(Findings::weight))
          .filter(more -> more.weight() > 0)
          .ifPresent(findings::addAll);
    }
    return new Reading(plan, table, Map.of(Field.EXAM, exams), findings);
  }

  private static String firstCode(String cell) {
    return CODE.matcher(cell).results().map(MatchResult::group).findFirst().orElse(cell);
  }
}
