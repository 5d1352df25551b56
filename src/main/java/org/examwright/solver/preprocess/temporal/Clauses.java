package org.examwright.solver.preprocess.temporal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/** The clauses that come from a problem's people, and how long a clause takes its exams to be. */
public final class Clauses {
  private Clauses() {}

  /**
   * Those of the must-rules, the staff and the students' absences. Clashes are too many to list.
   */
  public static List<Clause> of(Problem problem) {
    List<Clause> clauses = Clause.stated(problem);
    // By person and paper. One code stands for its paper, as they start together.
    Map<String, Map<String, String>> attends = new LinkedHashMap<>();
    for (Exam exam : problem.exams()) {
      exam.staff()
          .forEach(
              person ->
                  attends
                      .computeIfAbsent(person, added -> new LinkedHashMap<>())
                      .putIfAbsent(exam.paperKey(), exam.id()));
      if (hasOneSitting(problem, exam.id())) {
        List<String> exams = List.of(exam.id());
        arrangements(problem, exam)
            .map(Arrangements::unavailable)
            .filter(when -> !when.options().isEmpty())
            .distinct()
            .map(when -> new Rule.NotWhen(exams, when, Rule.MUST))
            .forEach(rule -> clauses.add(new Clause(Clause.Origin.ABSENCE, rule, exams)));
      }
    }
    attends.values().stream()
        .map(papers -> List.copyOf(papers.values()))
        .filter(exams -> exams.size() > 1)
        .distinct()
        .map(exams -> new Rule.DifferentTime(exams, Rule.MUST))
        .forEach(rule -> clauses.add(new Clause(Clause.Origin.STAFF, rule, rule.exams())));
    return clauses;
  }

  /**
   * Whether all its candidates must start with its period. If not, nothing follows from any one of
   * them: they might sit at another time.
   */
  public static boolean hasOneSitting(Problem problem, String exam) {
    return problem.exam(exam).sittings() == 1 && !problem.policies().has(RuleKind.SECOND_SITTINGS);
  }

  /** Whether a shared student keeps the two exams apart. */
  public static boolean clash(Problem problem, String exam, String other) {
    return problem.enrolments().sharedCount(problem.examPosition(exam), problem.examPosition(other))
            > 0
        && hasOneSitting(problem, exam)
        && hasOneSitting(problem, other);
  }

  /**
   * Each exam's length as a rule or an absence sees it: extra time counts where it could be hit.
   */
  public static List<Integer> minutes(Problem problem, Clause clause) {
    if (clause.kind() != RuleKind.NOT_WHEN || !hasOneSitting(problem, clause.exams().get(0))) {
      return clause.exams().stream().map(exam -> problem.exam(exam).minutes()).toList();
    }
    Exam exam = problem.exam(clause.exams().get(0));
    Stream<Arrangements> hit =
        clause.origin() == Clause.Origin.ABSENCE
            ? absent(problem, clause)
            : arrangements(problem, exam);
    return List.of(
        hit.mapToInt(own -> own.minutesFor(exam.minutes())).max().orElse(exam.minutes()));
  }

  /** Of the students whom an absence is about. */
  static Stream<Arrangements> absent(Problem problem, Clause absence) {
    return arrangements(problem, problem.exam(absence.exams().get(0)))
        .filter(own -> own.unavailable().equals(absence.rule().when()));
  }

  private static Stream<Arrangements> arrangements(Problem problem, Exam exam) {
    return problem.arrangements().isEmpty()
        ? Stream.empty()
        : exam.students().stream().map(problem.arrangements()::get).filter(Objects::nonNull);
  }
}
