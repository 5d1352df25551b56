package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.Comparator;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Placement;

/** An exam with the time of its main sitting. */
record PlacedExam(Exam exam, Period period, Placement placement) {
  static final Comparator<PlacedExam> BY_TIME =
      Comparator.comparing(PlacedExam::period, Period.BY_START)
          .thenComparing(placed -> placed.exam().id(), IdOrder.NATURAL);

  LocalDateTime start() {
    return period.startsAt();
  }

  LocalDateTime end() {
    return start().plusMinutes(exam.minutes());
  }
}
