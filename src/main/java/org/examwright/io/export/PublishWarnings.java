package org.examwright.io.export;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.rota.Rota;
import org.examwright.score.Score;

/** What an officer should know before a timetable goes out, short of a hard fault. */
public final class PublishWarnings {
  private PublishWarnings() {}

  public static List<String> of(Problem problem, Timetable timetable, Score score) {
    List<String> warnings = new ArrayList<>(score.warnings());
    List<String> unsat =
        problem.exams().stream().filter(exam -> exam.size() == 0).map(Exam::id).toList();
    if (!unsat.isEmpty()) {
      warnings.add("Nobody sits " + Words.exams(unsat));
    }
    Rota.of(problem, timetable).warning().ifPresent(warnings::add);
    return warnings;
  }
}
