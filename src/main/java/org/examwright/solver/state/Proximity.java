package org.examwright.solver.state;

import java.util.Arrays;
import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Weights;

/**
 * Two in a row, two in a day and spread, folded into one cost per shared student for each two
 * periods. It supposes that an exam is over before the next period starts; see {@link Overruns}.
 */
public final class Proximity {
  private final int[][] cost;
  private final double mean;

  Proximity(Problem problem) {
    List<Period> periods = problem.periods();
    Clock clock = problem.clock();
    cost = new int[periods.size()][periods.size()];
    for (int a = 0; a < periods.size(); a++) {
      for (int b = a + 1; b < periods.size(); b++) {
        cost[a][b] = between(problem, clock.at(a, 0), clock.at(b, 0));
        cost[b][a] = cost[a][b];
      }
    }
    mean = Arrays.stream(cost).flatMapToInt(Arrays::stream).average().orElse(0);
  }

  /** For one student. Nothing for a clash, which is counted apart. */
  static int between(Problem problem, Interval one, Interval other) {
    Clock clock = problem.clock();
    if (clock.overlap(one, other)) {
      return 0;
    }
    Weights weights = problem.weights();
    long days = Math.abs(one.day() - other.day());
    int sameDay =
        clock.backToBack(one, other) || clock.backToBack(other, one)
            ? weights.twoInARow()
            : weights.twoInADay();
    return (days == 0 ? sameDay : 0)
        + weights.spread().cost(Math.abs(one.period() - other.period()), days);
  }

  double mean() {
    return mean;
  }

  /** The cost from this period to each other; 0 to itself, since clashes are counted apart. */
  public int[] from(int period) {
    return cost[period];
  }
}
