package org.examwright.solver.preprocess;

import java.util.Arrays;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;

/**
 * Weighs conflicts by hill climbing: from random periods to a local optimum, weighing what is
 * violated on the way.
 */
record ClimbWeighting(Instance instance, ConflictWeights weights, Dice dice) {
  private static final int MOST_SWEEPS = 5;

  void cycle() {
    int[] periods = new int[instance.units().count()];
    Arrays.setAll(periods, unit -> dice.among(instance.domains().periods(unit)));
    for (int sweep = 0; sweep < MOST_SWEEPS && improve(periods); sweep++) {
      weights.penalise(periods);
    }
  }

  private boolean improve(int[] periods) {
    boolean improved = false;
    for (int unit = 0; unit < periods.length; unit++) {
      int[] violated = weights.violatedByPeriod(unit, periods);
      for (int period : instance.domains().periods(unit)) {
        if (violated[period] < violated[periods[unit]]) {
          periods[unit] = period;
          improved = true;
        }
      }
    }
    return improved;
  }
}
