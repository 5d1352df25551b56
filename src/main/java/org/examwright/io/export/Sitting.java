package org.examwright.io.export;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/** An exam with its time and place. */
record Sitting(Exam exam, Period period, Placement placement) {
  static final Comparator<Sitting> BY_TIME =
      Comparator.comparing(Sitting::period, Period.BY_START)
          .thenComparing(sitting -> sitting.exam().id(), IdOrder.NATURAL);

  /** Every placed exam, in order of time and then of code. */
  static List<Sitting> allOf(Problem problem, Timetable timetable) {
    return problem.exams().stream()
        .flatMap(
            exam ->
                timetable
                    .placementOf(exam.id())
                    .map(
                        placement ->
                            new Sitting(exam, problem.period(placement.period()), placement))
                    .stream())
        .sorted(BY_TIME)
        .toList();
  }

  LocalDateTime start() {
    return period.startsAt();
  }

  LocalDateTime end() {
    return start().plusMinutes(exam.minutes());
  }
}
