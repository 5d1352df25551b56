package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;

/**
 * A part of a problem about which something may be proved: some exams, clauses on them, and general
 * rules. Whatever is impossible for a part is impossible for the whole.
 */
record Subproblem(List<String> exams, List<Clause> clauses, GeneralRules general) {
  private static final int MOST_EXAMS_WITH_CLASHES = 200;

  static Subproblem of(List<Clause> clauses, GeneralRules general) {
    return new Subproblem(Clause.examsOf(clauses), clauses, general);
  }

  static Subproblem including(List<String> exams, List<Clause> clauses, GeneralRules general) {
    return new Subproblem(
        Stream.concat(exams.stream(), Clause.examsOf(clauses).stream()).distinct().toList(),
        clauses,
        general);
  }

  /** Some of its exams, with all that its clauses tie to them. */
  Subproblem around(List<String> some) {
    Set<String> named = new HashSet<>(some);
    List<Clause> nearby =
        TiedExams.components(clauses).stream()
            .filter(component -> Clause.examsOf(component).stream().anyMatch(named::contains))
            .flatMap(List::stream)
            .toList();
    return including(some, nearby, general);
  }

  Problem problem() {
    return general.periods().problem();
  }

  Subproblem withClauses(List<Clause> others) {
    return new Subproblem(exams, others, general);
  }

  /** Adds the clashes among its exams, unless those are too many to reason about one by one. */
  Subproblem withClashes() {
    if (exams.size() > MOST_EXAMS_WITH_CLASHES) {
      return this;
    }
    List<Clause> all = new ArrayList<>(clauses);
    for (int i = 0; i < exams.size(); i++) {
      for (String other : exams.subList(i + 1, exams.size())) {
        if (Clauses.clash(problem(), exams.get(i), other)) {
          all.add(Clause.clash(exams.get(i), other));
        }
      }
    }
    return withClauses(all);
  }

  /** Leaves out every clause, exam and rule that the proof does not need. */
  Subproblem smallest(Predicate<Subproblem> proved, StepLimit work) {
    Subproblem few = withFewestRules(proved, work);
    // Worth one try even when the work is spent, as it usually leaves out the most.
    Subproblem bound = of(few.clauses, few.general);
    Subproblem lean = proved.test(bound) ? bound : few;
    return lean.about(needed(lean.exams, some -> proved.test(lean.about(some)), work));
  }

  Subproblem withFewestRules(Predicate<Subproblem> proved, StepLimit work) {
    Subproblem open = under(needed(general.rules(), some -> proved.test(under(some)), work));
    return open.withClauses(needed(clauses, some -> proved.test(open.withClauses(some)), work));
  }

  private Subproblem under(List<Rule> some) {
    return new Subproblem(exams, clauses, general.only(some));
  }

  private Subproblem about(List<String> some) {
    Set<String> kept = new HashSet<>(some);
    List<Clause> left =
        clauses.stream()
            .map(clause -> clause.about(clause.exams().stream().filter(kept::contains).toList()))
            .filter(clause -> clause.exams().size() >= clause.kind().fewestExams())
            .toList();
    return new Subproblem(some, left, general);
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

  /** The stated rules that it rests on. */
  List<Rule> rules() {
    return Stream.concat(Clause.rulesOf(clauses).stream(), general.rules().stream()).toList();
  }

  /** Giving up any one of its reasons, or else the remedy given, which may be empty. */
  String remedy(String otherwise) {
    List<String> ways = new ArrayList<>();
    if (!rules().isEmpty()) {
      ways.add(
          "change "
              + (rules().size() == 1 ? "the rule" : "one of these rules")
              + " or make it a preference");
    }
    ways.add(otherwise);
    ways.add(has(Clause.Origin.PAPER) ? "make the codes separate papers" : "");
    ways.add(has(Clause.Origin.STAFF) ? "name other staff" : "");
    ways.add(has(Clause.Origin.ABSENCE) || has(Clause.Origin.CLASH) ? "allow second sittings" : "");
    ways.removeIf(String::isEmpty);
    if (ways.size() > 1) {
      ways.add("or " + ways.remove(ways.size() - 1));
    }
    String all = String.join(", ", ways);
    return all.isEmpty() ? all : Character.toUpperCase(all.charAt(0)) + all.substring(1);
  }

  /** The obstacle that it shows, quoting its clauses and rules as the reasons. */
  Obstacle obstacle(Obstacle.Kind kind, String headline, String remedy) {
    List<String> reasons = new ArrayList<>(Clause.words(clauses, problem()));
    general.rules().forEach(rule -> reasons.add(Words.rule(rule, problem())));
    return new Obstacle(kind, headline, reasons, remedy, exams, rules());
  }
}
