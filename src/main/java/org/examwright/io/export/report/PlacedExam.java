package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/** An exam with its time and place. */
public record PlacedExam(Exam exam, Period period, Placement placement) {
  public static final Comparator<PlacedExam> BY_TIME =
      Comparator.comparing(PlacedExam::period, Period.BY_START)
          .thenComparing(sitting -> sitting.exam().id(), IdOrder.NATURAL);

  /** Every placed exam, in order of time and then of code. */
  public static List<PlacedExam> allOf(Problem problem, Timetable timetable) {
    return problem.exams().stream()
        .flatMap(
            exam ->
                timetable
                    .placementOf(exam.id())
                    .map(
                        placement ->
                            new PlacedExam(exam, problem.period(placement.period()), placement))
                    .stream())
        .sorted(BY_TIME)
        .toList();
  }

  public LocalDateTime start() {
    return period.startsAt();
  }

  public LocalDateTime end() {
    return start().plusMinutes(exam.minutes());
  }

  String hours() {
    return Wording.hours(start(), end());
  }

  String when() {
    return Wording.when(start(), end());
  }
}
