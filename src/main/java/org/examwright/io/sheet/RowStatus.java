package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.Map;
import org.examwright.io.sheet.values.Statuses;
import org.examwright.io.sheet.values.Text;

/** Skips the rows that a column of statuses switches off, and says which statuses were read. */
final class RowStatus {
  /** What the officer answers for a status whose rows are not wanted. */
  static final String SKIP = "skip";

  private final Rows rows;
  private final String heading;
  private final boolean leavingDates;
  private final Map<String, Boolean> off = new HashMap<>();

  RowStatus(Rows rows) {
    this.rows = rows;
    heading = rows.plan().heading(rows.plan().column(Field.STATUS));
    leavingDates = Statuses.headsLeavingDates(heading);
  }

  void requireCurrent(String status) {
    if (leavingDates && Dates.isDate(DateAndTime.of(status).date())) {
      throw Skip.SWITCHED_OFF.because("It has a date under " + Text.quote(heading));
    }
    if (!status.isEmpty() && off.computeIfAbsent(status, this::isOff)) {
      throw Skip.SWITCHED_OFF.because(
          "Its status is "
              + Text.quote(status)
              + (Statuses.headsSwitch(heading) ? " under " + Text.quote(heading) : ""));
    }
  }

  private boolean isOff(String status) {
    Plan plan = rows.plan();
    boolean skipped =
        plan.answers()
            .meaningOf(status)
            .map(SKIP::equalsIgnoreCase)
            .orElseGet(
                () ->
                    Statuses.isOff(heading, status)
                        || (plan.role() == Role.ENROLMENTS && Statuses.isStaff(status))
                        || (plan.role() == Role.PERIODS && Statuses.isBreak(status)));
    if (!skipped && !Statuses.headsSwitch(heading)) {
      rows.notes().add("Rows were read whose status is", Text.quote(status));
    }
    return skipped;
  }
}
