package org.examwright.io.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Sittings;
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
    return Sittings.of(problem, timetable).ofStudent(student).stream()
        .filter(own -> own.exam().id().equals(exam.id()))
        .flatMap(own -> Stream.ofNullable(own.room()))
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
