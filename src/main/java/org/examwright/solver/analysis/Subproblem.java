package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.StepLimit;

/**
 * A part of a problem about which something may be proved: some exams, clauses on them, and the
 * closed rooms. Whatever is impossible for a part is impossible for the whole.
 */
record Subproblem(List<String> exams, List<Clause> clauses, RoomSupply seats) {
  private static final int MOST_EXAMS_WITH_CLASHES = 200;

  static Subproblem of(List<Clause> clauses, RoomSupply seats) {
    return new Subproblem(Clause.examsOf(clauses), clauses, seats);
  }

  Problem problem() {
    return seats.problem();
  }

  Subproblem withClauses(List<Clause> others) {
    return new Subproblem(exams, others, seats);
  }

  /** Adds the clashes among its exams, unless those are too many to reason about one by one. */
  Subproblem withClashes() {
    if (exams.size() > MOST_EXAMS_WITH_CLASHES) {
      return this;
    }
    List<Clause> all = new ArrayList<>(clauses);
    int[] positions = exams.stream().mapToInt(problem()::examPosition).toArray();
    for (int i = 0; i < positions.length; i++) {
      for (int j = i + 1; j < positions.length; j++) {
        if (problem().enrolments().sharedCount(positions[i], positions[j]) > 0) {
          all.add(Clause.clash(exams.get(i), exams.get(j)));
        }
      }
    }
    return withClauses(all);
  }

  /** Leaves out every clause, exam and closure that the proof does not need. */
  Subproblem smallest(Predicate<Subproblem> proved, StepLimit work) {
    Subproblem few = withFewestRules(proved, work);
    // Worth one try even when the work is spent, as it usually leaves out the most.
    Subproblem bound = of(few.clauses, few.seats);
    Subproblem lean = proved.test(bound) ? bound : few;
    return lean.about(needed(lean.exams, some -> proved.test(lean.about(some)), work));
  }

  Subproblem withFewestRules(Predicate<Subproblem> proved, StepLimit work) {
    Subproblem open = closing(needed(seats.closures(), some -> proved.test(closing(some)), work));
    return open.withClauses(needed(clauses, some -> proved.test(open.withClauses(some)), work));
  }

  private Subproblem closing(List<Rule> closures) {
    return new Subproblem(
        exams, clauses, closures.equals(seats.closures()) ? seats : seats.under(closures));
  }

  private Subproblem about(List<String> some) {
    Set<String> kept = new HashSet<>(some);
    List<Clause> left =
        clauses.stream()
            .map(clause -> clause.about(clause.exams().stream().filter(kept::contains).toList()))
            .filter(clause -> clause.exams().size() >= clause.kind().fewestExams())
            .toList();
    return new Subproblem(some, left, seats);
  }

  /**
   * Drops ever smaller runs of items for as long as the rest are enough. Only what is proved is
   * ever kept, so running out of work makes the answer longer but never wrong.
   */
  private static <T> List<T> needed(List<T> items, Predicate<List<T>> enough, StepLimit work) {
    List<T> kept = items;
    for (int run = items.size(); run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
      for (int end = kept.size(); end > 0 && !work.isSpent(); end -= run) {
        List<T> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - run), end).clear();
        work.spend(kept.size());
        if (enough.test(rest)) {
          kept = rest;
        }
      }
    }
    return kept;
  }

  boolean has(Clause.Origin origin) {
    return clauses.stream().anyMatch(clause -> clause.origin() == origin);
  }

  /** The obstacle that this case shows, quoting its clauses and closures as the reasons. */
  Obstacle obstacle(Obstacle.Kind kind, String headline, String remedy) {
    List<String> reasons = new ArrayList<>(Clause.words(clauses, problem()));
    seats.closures().forEach(closure -> reasons.add(Words.rule(closure)));
    List<Rule> rules = new ArrayList<>(Clause.rulesOf(clauses));
    rules.addAll(seats.closures());
    return new Obstacle(kind, headline, reasons, remedy, exams, rules);
  }
}
