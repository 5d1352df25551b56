package org.examwright.solver.move;

import java.util.Arrays;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Tune;
import org.examwright.solver.state.Units;

/** Chooses the unit that a move starts from. */
final class Seeds {
  private static final double POWER = Tune.d("sp", 1);
  private static final double CAP = Tune.d("sc", 5);
  private final State state;
  private final Dice dice;
  private final int[] deck;
  private final int[] troubled;
  private final double[] scale;
  private int size;
  private int troubledCount;

  Seeds(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    int units = state.instance().units().count();
    deck = new int[units * 8 + 8];
    troubled = new int[units];
    scale = new double[units];
    Arrays.setAll(scale, unit -> state.instance().stake(unit));
    refresh(0);
  }

  int next() {
    return troubledCount > 0 && dice.below(2) == 0
        ? troubled[dice.below(troubledCount)]
        : deck[dice.below(size)];
  }

  void refresh(double temperature) {
    Units units = state.instance().units();
    double sum = 0;
    double[] weight = new double[scale.length];
    for (int unit = 0; unit < scale.length; unit++) {
      weight[unit] =
          temperature <= 0
              ? 1
              : StrictMath.pow(Math.min(1, (scale[unit] + 1) / (CAP * temperature)), POWER);
      sum += weight[unit];
    }
    size = 0;
    double carry = dice.fraction();
    for (int unit = 0; unit < scale.length; unit++) {
      for (carry += weight[unit] * 8 * scale.length / sum; carry >= 1; carry--) {
        deck[size++] = unit;
      }
    }
    troubledCount = 0;
    if (state.clashes() > 0 || state.faults() > 0 || state.rooms().displaced() > 0) {
      for (int unit = 0; unit < scale.length; unit++) {
        int period = state.period(unit);
        if (state.tables().shared(unit)[period] > 0
            || state.tables().costs(unit)[period] + state.savable(unit) >= Costs.FAULT / 2
            || state.rooms().isDisplaced(units.exams(unit)[0])) {
          troubled[troubledCount++] = unit;
        }
      }
    }
  }
}
