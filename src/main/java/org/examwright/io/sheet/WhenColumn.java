package org.examwright.io.sheet;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.model.Words;

/** Reads columns of times, with one order of day and month for them all. */
final class WhenColumn {
  private final Rows rows;
  private final List<Integer> columns;
  private final List<Period> periods;
  private final DateOrder order;
  private final Map<String, Question.Blank> unknown = new LinkedHashMap<>();

  WhenColumn(Rows rows, Field field, List<Period> periods) {
    this(rows, List.of(field), periods);
  }

  WhenColumn(Rows rows, List<Field> fields, List<Period> periods) {
    this.rows = rows;
    this.periods = periods;
    Plan plan = rows.plan();
    columns = fields.stream().flatMap(field -> plan.columnsOf(field).stream()).toList();
    List<String> dates =
        columns.stream()
            .flatMap(
                column ->
                    plan.sheet()
                        .rowsFrom(plan.headerRow())
                        .filter(row -> row == plan.headerRow() || row >= plan.firstRow())
                        .mapToObj(row -> plan.sheet().cell(row, column)))
            .flatMap(cell -> WhenText.datesIn(cell).stream())
            .toList();
    // They are days of the season, which can settle what their own column does not.
    Optional<DateOrder> fitting =
        plan.dateOrder() == null && Dates.orderOf(dates).isEmpty()
            ? WhenText.orderInSeason(dates, periods)
            : Optional.empty();
    order = fitting.orElseGet(() -> ColumnFormats.order(rows, dates));
    fitting.ifPresent(
        found ->
            rows.notes()
                .add(
                    "Dates were read "
                        + found.label().toLowerCase(Locale.ROOT)
                        + ", as only then do they fit the season."));
  }

  /** The present row's. */
  When read() {
    return parse(columns.isEmpty() ? "" : rows.cell(columns.get(0)));
  }

  /**
   * For an absence, which is too grave to skip: one that cannot be read waits for {@link #settle}.
   */
  When readOrAsk() {
    StringBuilder cells = new StringBuilder();
    for (int column : columns) {
      String cell = Ids.tidy(rows.cell(column));
      // "Away from" and "Away until" are the ends of one absence.
      boolean until = Heading.of(rows.plan().heading(column)).says(Topic.END);
      cells.append(cell.isEmpty() || cells.isEmpty() ? "" : until ? " to " : "|").append(cell);
    }
    return readOrAsk(cells.toString());
  }

  /** Whether the cell names a time at which one of these periods falls. */
  boolean isDuring(String cell, List<Period> periods) {
    try {
      return cell.length() > 2 && periods.stream().anyMatch(parse(cell)::contains);
    } catch (InvalidValueException notATime) {
      return false;
    }
  }

  When readOrAsk(String cell) {
    String meant = rows.plan().answers().meaningOf(cell).orElse(cell);
    try {
      return YesNo.isNo(meant) || meant.equalsIgnoreCase("nothing") ? When.NEVER : parse(meant);
    } catch (InvalidValueException e) {
      unknown.putIfAbsent(Text.fold(cell), new Question.Blank(cell, "Fri pm"));
      return When.NEVER;
    }
  }

  /** The days on one side of the date in the cell, or {@link When#NEVER} for a blank. */
  When limitOrAsk(String cell, BiFunction<LocalDate, List<Period>, When> side) {
    When when = readOrAsk(cell);
    LocalDate day = when.options().size() == 1 ? when.options().get(0).first() : null;
    if (day != null && when.equals(When.parse(day.toString()))) {
      return side.apply(day, periods);
    }
    if (!cell.isEmpty() && !YesNo.isNo(cell) && rows.plan().answers().meaningOf(cell).isEmpty()) {
      // What is meant by anything but a date is for the officer to say, as a when.
      unknown.put(
          Text.fold(cell),
          new Question.Blank(
              cell,
              periods.isEmpty()
                  ? "Fri pm"
                  : side.apply(Objects.requireNonNullElse(day, periods.get(0).date()), periods)
                      .text()));
    }
    return when;
  }

  void settle() {
    if (!unknown.isEmpty()) {
      rows.askMeanings(
          "When is "
              + Words.list(
                  unknown.values().stream().map(blank -> Text.quote(blank.wording())).toList())
              + "? Answer like 2027-01-11, 2027-01-11..2027-01-15, Fri pm, Fri 15:00-24:00|Sat, or nothing.",
          "--wording",
          List.copyOf(unknown.values()));
    }
  }

  private When parse(String cell) {
    return WhenText.parse(cell, order, periods);
  }
}
