package org.examwright.io.export;

import java.util.List;
import java.util.Optional;
import org.examwright.io.export.report.PlacedExam;
import org.examwright.io.export.report.Share;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Timetable;

/**
 * A timetable with the problem that it was made for. Two editions may differ in their periods and
 * enrolments as well as in their placements.
 */
public record Edition(Problem problem, Timetable timetable) {
  public static Edition of(Project project) {
    return new Edition(project.problem(), project.timetable());
  }

  /** Where the student sits the exam, as door sheets and students' lists give it. */
  public Optional<Room> roomOf(String student, Exam exam) {
    return timetable.placementOf(exam.id()).stream()
        .map(placement -> new PlacedExam(exam, problem.period(placement.period()), placement))
        .flatMap(sitting -> Share.allOf(sitting, problem).stream())
        .filter(share -> share.students().contains(student))
        .map(Share::room)
        .findFirst();
  }

  /** The departments that have an exam, sorted. */
  public List<String> departments() {
    return problem.exams().stream()
        .map(Exam::department)
        .filter(department -> !department.isEmpty())
        .distinct()
        .sorted(IdOrder.NATURAL)
        .toList();
  }
}
