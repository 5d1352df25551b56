package org.examwright.solver.analysis;

import java.util.List;
import java.util.Optional;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;

/** Puts a chain of clauses that Restrict refused into words. */
final class Contradictions {
  private Contradictions() {}

  static Obstacle describe(List<Clause> chain, GeneralRules general) {
    Subproblem part = Subproblem.of(chain, general.only(List.of()));
    String last = Words.exams(chain.get(chain.size() - 1).exams());
    Optional<Clause> clash =
        chain.stream().filter(clause -> clause.origin() == Clause.Origin.CLASH).findFirst();
    if (clash.isPresent()) {
      return part.obstacle(
          Obstacle.Kind.TIME_RULES,
          Words.exams(clash.get().exams())
              + " would have to share a period, but they share students",
          "Take one of them out of the "
              + (part.rules().isEmpty() ? "paper" : "same-time rule")
              + ", correct the enrolments, or allow second sittings");
    }
    boolean circle =
        chain.stream().anyMatch(clause -> clause.kind().isOrdered())
            && chain.stream().noneMatch(clause -> clause.kind() == RuleKind.SAME_TIME);
    return part.obstacle(
        Obstacle.Kind.TIME_RULES,
        circle
            ? "The order of " + Words.exams(part.exams()) + " goes round in a circle"
            : "The rules on " + last + " contradict each other",
        "Remove one of these rules or make it a preference");
  }
}
