package org.examwright.ui.tables.exams;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.jspecify.annotations.Nullable;

/** An exam and its place, as a row of the table has them. With no period it is unplaced. */
public record ExamLine(Exam exam, @Nullable Period period, List<String> rooms, @Nullable Pin pin) {

  static ExamLine of(Exam exam, Project project) {
    Placement placement = project.timetable().placements().get(exam.id());
    return placement == null
        ? unplaced(exam)
        : new ExamLine(
            exam,
            project.problem().period(placement.period()),
            placement.rooms(),
            project.timetable().pins().get(exam.id()));
  }

  static ExamLine unplaced(Exam exam) {
    return new ExamLine(exam, null, List.of(), null);
  }

  public String id() {
    return exam.id();
  }

  ExamLine withExam(Exam next) {
    return new ExamLine(next, period, rooms, pin);
  }

  /** In another period its rooms are found afresh, unless they are pinned or given again. */
  ExamLine withPeriod(@Nullable Period next) {
    if (next == null) {
      return unplaced(exam);
    }
    boolean keepsRooms = period == null || next.equals(period) || (pin != null && pin.holdsRooms());
    return new ExamLine(exam, next, keepsRooms ? rooms : List.of(), pin);
  }

  ExamLine withRooms(List<String> next) {
    return new ExamLine(exam, period, next, pin);
  }

  ExamLine withPin(@Nullable Pin next) {
    return new ExamLine(exam, period, rooms, next);
  }
}
