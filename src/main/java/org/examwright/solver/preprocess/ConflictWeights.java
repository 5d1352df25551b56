package org.examwright.solver.preprocess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.examwright.model.Settings;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.Units;

/**
 * The paper's section 3.1.1. A constraint is a pair of units that cannot share a period. Each
 * starts with weight 1 and gains 1 whenever a short search leaves it violated; a unit's weighted
 * degree is the sum over its constraints.
 */
public final class ConflictWeights {
  private final Instance instance;
  private final int[][] weights;
  private final int[] byPeriod;

  ConflictWeights(Instance instance) {
    this.instance = instance;
    weights = new int[instance.units().count()][];
    for (int unit = 0; unit < weights.length; unit++) {
      weights[unit] = new int[instance.graph().neighbours(unit).length];
      Arrays.fill(weights[unit], 1);
    }
    byPeriod = new int[instance.periodCount()];
  }

  /**
   * The units, highest weighted degree first. Without weighting, that is by their number of
   * constraints.
   */
  public static int[] order(
      Instance instance,
      Settings.Weighting weighting,
      int cycles,
      Dice dice,
      BooleanSupplier timeIsUp) {
    ConflictWeights weights = new ConflictWeights(instance);
    Runnable cycle =
        switch (weighting) {
          case NONE -> () -> {};
          case HC -> new ClimbWeighting(instance, weights, dice)::cycle;
          case ACO -> new AntWeighting(instance, weights, dice)::cycle;
        };
    for (int i = 0; i < cycles && !timeIsUp.getAsBoolean(); i++) {
      cycle.run();
    }
    long[] degree =
        Arrays.stream(weights.weights)
            .mapToLong(row -> Arrays.stream(row).asLongStream().sum())
            .toArray();
    return IntStream.range(0, degree.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(unit -> -degree[unit])
                .thenComparingInt(unit -> -instance.units().seats(unit)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** By period, the weight that the unit would violate there. The array is reused. */
  int[] violatedByPeriod(int unit, int[] periods) {
    Arrays.fill(byPeriod, 0);
    int[] neighbours = instance.graph().neighbours(unit);
    for (int i = 0; i < neighbours.length; i++) {
      if (periods[neighbours[i]] != Units.NONE) {
        byPeriod[periods[neighbours[i]]] += weights[unit][i];
      }
    }
    return byPeriod;
  }

  /** Adds weight to every constraint that these periods violate, and returns how many they are. */
  int penalise(int[] periods) {
    int ends = 0;
    for (int unit = 0; unit < weights.length; unit++) {
      int[] neighbours = instance.graph().neighbours(unit);
      for (int i = 0; i < neighbours.length; i++) {
        if (periods[neighbours[i]] == periods[unit]) {
          weights[unit][i]++;
          ends++;
        }
      }
    }
    return ends / 2;
  }
}
