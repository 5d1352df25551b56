package org.examwright.io.lists;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Problem;

/** A season with no list of rooms, whose exams are timetabled by their students alone. */
public final class Roomless {
  private Roomless() {}

  /** Whether it has no rooms, and no exam that needs one. */
  public static boolean is(Problem problem) {
    return problem.rooms().isEmpty()
        && !problem.exams().isEmpty()
        && problem.exams().stream().noneMatch(Exam::needsRoom);
  }

  /** Its exams need rooms if it has any, and otherwise do not. */
  public static Problem settled(Problem problem) {
    ListUse use = problem.rooms().isEmpty() ? ListUse.ADD : ListUse.REMOVE;
    return problem.withExams(
        problem.exams().stream()
            .map(
                exam ->
                    exam.withNeeds(use.apply(exam.needs(), List.of(Exam.NO_ROOM), need -> need)))
            .toList());
  }
}
