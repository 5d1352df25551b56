package org.examwright.solver.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;

/**
 * What each unit costs in each period whatever the others do, and so which periods are open to it.
 */
public final class Domains {
  private static final long AGAINST_PIN = 16 * Costs.FAULT;

  private final long[][] cost;
  private final int[][] periods;

  /**
   * @param narrowed by exam, the periods that pre-processing has not ruled out; empty for all
   */
  Domains(Problem problem, Units units, Links links, List<BitSet> narrowed) {
    List<Period> all = problem.periods();
    cost = new long[units.count()][all.size()];
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      int minutes = problem.exams().get(exam).minutes();
      long[] row = cost[units.of(exam)];
      for (int period = 0; period < row.length; period++) {
        row[period] +=
            all.get(period).penalty() + (minutes > all.get(period).minutes() ? Costs.FAULT : 0);
      }
    }
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    for (Exam exam : problem.largestExams()) {
      charge(
          units.of(problem.examPosition(exam.id())),
          period -> period >= all.size() - frontLoad.periods(),
          frontLoad.weight());
    }
    for (Rule rule : problem.rules()) {
      if (rule.kind().takesWhen()) {
        IntPredicate broken =
            period -> rule.when().contains(all.get(period)) == (rule.kind() == RuleKind.NOT_WHEN);
        rule.exams()
            .forEach(
                exam ->
                    charge(units.of(problem.examPosition(exam)), broken, Costs.ofBreaking(rule)));
      }
    }
    for (int exam = 0; exam < narrowed.size(); exam++) {
      BitSet open = narrowed.get(exam);
      long[] row = cost[units.of(exam)];
      charge(units.of(exam), period -> !open.get(period) && row[period] < Costs.FAULT, Costs.FAULT);
    }
    periods = new int[units.count()][];
    for (int unit = 0; unit < units.count(); unit++) {
      int pinned = units.pinnedPeriod(unit);
      charge(unit, period -> true, links.innerCost(unit));
      charge(unit, period -> pinned != Units.NONE && period != pinned, AGAINST_PIN);
      periods[unit] = pinned != Units.NONE ? new int[] {pinned} : leastFaulty(cost[unit]);
    }
  }

  private void charge(int unit, IntPredicate where, long amount) {
    for (int period = 0; period < cost[unit].length; period++) {
      cost[unit][period] += where.test(period) ? amount : 0;
    }
  }

  private static int[] leastFaulty(long[] row) {
    long fewest = Arrays.stream(row).min().orElseThrow() / Costs.FAULT;
    return IntStream.range(0, row.length)
        .filter(period -> row[period] / Costs.FAULT == fewest)
        .toArray();
  }

  /** The periods where the unit breaks no rule by itself, or else as few as it can. Never empty. */
  public int[] periods(int unit) {
    return periods[unit];
  }

  long[] costs(int unit) {
    return cost[unit];
  }
}
