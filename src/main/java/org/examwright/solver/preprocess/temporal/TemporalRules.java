package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * What a problem's must-rules on time imply, and where they contradict each other. Only the exams
 * that such rules touch take part, one connected component at a time.
 *
 * @param contradictions each a chain of clauses that cannot all hold
 * @param complete false when there were too many implied rules to find them all
 */
public record TemporalRules(
    List<ImpliedRule> implied, List<List<Clause>> contradictions, boolean complete) {

  private static final long STEPS = 16_000_000;
  private static final int MOST_CLASHES_BETWEEN_GROUPS = 100_000;
  private static final List<Relation> STRONGEST_FIRST =
      List.of(Relation.EQUAL, Relation.BEFORE, Relation.NOT_EQUAL);

  /** From the rules, and from clashes between their exams, which count as "not equal". */
  public static TemporalRules of(Problem problem) {
    List<Clause> clauses = onTime(Clause.stated(problem));
    boolean everyClash = addClashes(problem, clauses, clauses);
    return close(
        problem, clauses, (exam, other) -> Clauses.clash(problem, exam, other), everyClash);
  }

  /** From the rules alone. */
  static TemporalRules withoutClashes(Problem problem) {
    return close(problem, onTime(Clause.stated(problem)), (exam, other) -> false, true);
  }

  /**
   * Offers one more rule to Restrict.
   *
   * @return the clauses that cannot all hold with it, its own included; empty if it is accepted
   */
  public static List<Clause> refusal(Problem problem, Rule rule) {
    List<Clause> offered = onTime(Clause.of(List.of(rule)));
    if (offered.isEmpty()) {
      return List.of();
    }
    List<Clause> all = onTime(Clause.stated(problem));
    all.addAll(offered);
    String exam = rule.exams().get(0);
    List<Clause> component =
        TiedExams.components(all).stream()
            .filter(clauses -> clauses.stream().anyMatch(clause -> clause.exams().contains(exam)))
            .findFirst()
            .orElseThrow();
    List<Clause> clauses = new ArrayList<>(component.subList(0, component.size() - offered.size()));
    addClashes(problem, component, clauses);
    clauses.addAll(offered);
    return new Component(clauses, new StepLimit(STEPS))
        .contradictions().stream()
            .filter(proof -> proof.get(proof.size() - 1).rule().equals(rule))
            .findFirst()
            .orElse(List.of());
  }

  private static TemporalRules close(
      Problem problem,
      List<Clause> clauses,
      BiPredicate<String, String> clash,
      boolean everyClash) {
    StepLimit work = new StepLimit(STEPS);
    List<List<Clause>> components = new ArrayList<>(TiedExams.components(clauses));
    components.sort(Comparator.comparingInt(List::size));
    PeriodIndex periods = new PeriodIndex(problem);
    Set<String> overruns =
        Clause.examsOf(clauses).stream()
            .filter(periods::reachesNextStart)
            .collect(Collectors.toSet());
    List<ImpliedRule> implied = new ArrayList<>();
    List<List<Clause>> contradictions = new ArrayList<>();
    for (List<Clause> connected : components) {
      Component component = new Component(connected, work);
      component.impliedRules(clash).stream()
          .filter(rule -> holdsByTheClock(rule, overruns))
          .forEach(implied::add);
      contradictions.addAll(component.contradictions());
    }
    return new TemporalRules(
        List.copyOf(implied), List.copyOf(contradictions), everyClash && !work.isSpent());
  }

  /**
   * The network orders the exams' starts. An exam that starts earlier has also ended if it never
   * lasts into a later period, or if a rule puts it before something on the way.
   */
  private static boolean holdsByTheClock(ImpliedRule rule, Set<String> overruns) {
    if (rule.relation().equals(Relation.BEFORE)) {
      return !overruns.contains(rule.first()) || rule.reasons().get(0).kind().isOrdered();
    }
    return rule.relation().equals(Relation.EQUAL)
        || !(overruns.contains(rule.first()) || overruns.contains(rule.second()));
  }

  private static List<Clause> onTime(List<Clause> clauses) {
    return clauses.stream()
        .filter(clause -> STRONGEST_FIRST.contains(clause.relation()))
        .sorted(Comparator.comparingInt(clause -> STRONGEST_FIRST.indexOf(clause.relation())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * "Not equal" composes to nothing with anything but "equal", so a clash matters only where one of
   * its exams is tied to another by a same-time rule.
   *
   * @return whether all that matter were added
   */
  private static boolean addClashes(Problem problem, List<Clause> network, List<Clause> into) {
    TiedExams sameTime = TiedExams.of(network, RuleKind.SAME_TIME);
    List<String> exams = Clause.examsOf(network);
    BitSet waiting = new BitSet();
    exams.forEach(exam -> waiting.set(problem.examPosition(exam)));
    int between = 0;
    for (String exam : exams.stream().filter(sameTime::has).toList()) {
      int position = problem.examPosition(exam);
      String leader = sameTime.leader(exam);
      waiting.clear(position);
      for (int neighbour : problem.enrolments().neighboursOf(position)) {
        String other = problem.exams().get(neighbour).id();
        if (waiting.get(neighbour)
            && Clauses.clash(problem, exam, other)
            && (leader.equals(sameTime.leader(other))
                || ++between <= MOST_CLASHES_BETWEEN_GROUPS)) {
          into.add(Clause.clash(exam, other));
        }
      }
    }
    return between <= MOST_CLASHES_BETWEEN_GROUPS;
  }
}
