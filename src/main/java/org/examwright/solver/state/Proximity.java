package org.examwright.solver.state;

import java.util.Arrays;
import java.util.List;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Weights;

/**
 * Two in a row, two in a day and spread, folded into one cost per shared student for each two
 * periods.
 */
public final class Proximity {
  private final int[][] cost;
  private final double mean;

  Proximity(Problem problem) {
    List<Period> periods = problem.periods();
    Weights weights = problem.weights();
    Weights.Spread spread = weights.spread();
    cost = new int[periods.size()][periods.size()];
    for (int a = 0; a < periods.size(); a++) {
      for (int b = a + 1; b < periods.size(); b++) {
        long days = periods.get(a).daysFrom(periods.get(b));
        int sameDay = b - a == 1 ? weights.twoInARow() : weights.twoInADay();
        long distance = spread.unit() == Weights.SpreadUnit.DAYS ? days : b - a;
        cost[a][b] =
            (days == 0 ? sameDay : 0) + (distance <= spread.length() ? spread.weight() : 0);
        cost[b][a] = cost[a][b];
      }
    }
    mean = Arrays.stream(cost).flatMapToInt(Arrays::stream).average().orElse(0);
  }

  double mean() {
    return mean;
  }

  /** The cost from this period to each other; 0 to itself, since clashes are counted apart. */
  public int[] from(int period) {
    return cost[period];
  }
}
