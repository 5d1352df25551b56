package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.List;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Period;
import org.examwright.model.When;

/** Turns the columns that say when invigilators are free into when they are not. */
final class Availability {
  private final Rows rows;
  private final List<Period> periods;
  private final List<Integer> columns;
  private final WhenColumn times;
  private String cross = "";

  Availability(Rows rows, List<Period> periods) {
    this.rows = rows;
    this.periods = periods;
    columns = rows.plan().columnsOf(Field.AVAILABLE);
    times = new WhenColumn(rows, Field.AVAILABLE, periods);
  }

  /** Those of the present row. */
  When absences() {
    Plan plan = rows.plan();
    List<When.Option> away = new ArrayList<>();
    for (int column : columns) {
      String cell = rows.cell(column);
      if (!TimeLabel.of(plan.heading(column)).isEmpty()) {
        cross = cell.equalsIgnoreCase("x") ? plan.heading(column) : cross;
        away.addAll(YesNo.read(cell) ? List.of() : times.readOrAsk(plan.heading(column)).options());
      } else if (!cell.isEmpty()
          && !YesNo.isYes(cell)
          && !Text.fold(cell).matches("(all|any)( ?(days?|times?))?|always")) {
        When free = times.readOrAsk(cell);
        periods.stream()
            .filter(period -> !free.contains(period))
            .map(
                period ->
                    periods.stream()
                            .anyMatch(
                                other -> other.date().equals(period.date()) && free.contains(other))
                        ? period.startsAt().toString().replace('T', ' ')
                        : period.date().toString())
            .forEach(when -> away.addAll(When.parse(when).options()));
      }
    }
    return new When(away.stream().distinct().toList());
  }

  void settle() {
    times.settle();
    if (!cross.isEmpty()) {
      rows.askToConfirm(
          "An x under "
              + Text.quote(cross)
              + " would mean that the invigilator is free then, and a blank that they are not.",
          "write yes where they are free");
    }
  }
}
