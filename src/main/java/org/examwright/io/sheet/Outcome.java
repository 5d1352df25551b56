package org.examwright.io.sheet;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;

/**
 * What reading the tables gave. The project is not to be used while there are questions.
 *
 * @param changes what fresh enrolments changed, in sentences
 */
public record Outcome(
    Project project, Account account, List<Question> questions, List<String> changes) {
  /** Begins each change that breaks a hard rule. */
  public static final String FAULT = "To put right: ";

  public Outcome {
    questions = List.copyOf(questions);
    changes = List.copyOf(changes);
  }

  /** "800 exams, 7,896 students, ..." */
  public String summary() {
    Problem problem = project.problem();
    return Words.list(
        List.of(
            Words.count(problem.exams().size(), "exam"),
            Words.count(
                problem.exams().stream()
                    .flatMap(exam -> exam.students().stream())
                    .distinct()
                    .count(),
                "student"),
            Words.count(problem.exams().stream().mapToLong(Exam::size).sum(), "enrolment"),
            Words.count(problem.rooms().size(), "room"),
            Words.count(problem.periods().size(), "period"),
            Words.count(problem.rules().size(), "rule")));
  }
}
