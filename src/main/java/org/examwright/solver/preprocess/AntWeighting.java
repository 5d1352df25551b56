package org.examwright.solver.preprocess;

import java.util.Arrays;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.Units;

/**
 * Weighs conflicts by ant colony optimisation: each ant assigns every period, and what it violates
 * gains weight.
 */
final class AntWeighting {
  private static final int ANTS = 4;
  private static final float PERSISTENCE = 0.9f;
  private static final float LEAST_PHEROMONE = 0.05f;

  private final Instance instance;
  private final ConflictWeights weights;
  private final Dice dice;
  private final float[][] pheromone;

  AntWeighting(Instance instance, ConflictWeights weights, Dice dice) {
    this.instance = instance;
    this.weights = weights;
    this.dice = dice;
    pheromone = new float[instance.units().count()][instance.periodCount()];
    for (float[] row : pheromone) {
      Arrays.fill(row, 1);
    }
  }

  /** One generation. Its best ant lays pheromone. */
  void cycle() {
    int[] best = walk();
    int fewest = weights.penalise(best);
    for (int ant = 1; ant < ANTS; ant++) {
      int[] periods = walk();
      int violated = weights.penalise(periods);
      if (violated < fewest) {
        fewest = violated;
        best = periods;
      }
    }
    for (int unit = 0; unit < best.length; unit++) {
      for (int period = 0; period < pheromone[unit].length; period++) {
        pheromone[unit][period] = Math.max(LEAST_PHEROMONE, PERSISTENCE * pheromone[unit][period]);
      }
      pheromone[unit][best[unit]] += 1;
    }
  }

  private int[] walk() {
    int[] periods = new int[pheromone.length];
    Arrays.fill(periods, Units.NONE);
    int first = dice.below(periods.length);
    for (int step = 0; step < periods.length; step++) {
      int unit = (first + step) % periods.length;
      periods[unit] = choose(unit, weights.violatedByPeriod(unit, periods));
    }
    return periods;
  }

  /** A roulette in one pass: pheromone attracts, and violated weight strongly repels. */
  private int choose(int unit, int[] violated) {
    int chosen = Units.NONE;
    double total = 0;
    for (int period : instance.domains().periods(unit)) {
      double squared = (1.0 + violated[period]) * (1.0 + violated[period]);
      double appeal = pheromone[unit][period] / (squared * squared * squared);
      total += appeal;
      chosen = dice.fraction() * total < appeal ? period : chosen;
    }
    return chosen;
  }
}
