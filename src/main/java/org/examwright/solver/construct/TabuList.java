package org.examwright.solver.construct;

import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;

/**
 * Standard tabu search: an evicted unit may not push its way back into the same period for a while.
 */
final class TabuList implements Memory {
  private final long[][] tabuUntil;
  private final int tenure;
  private final Dice dice;
  private long iteration;

  TabuList(Instance instance, int tenure, Dice dice) {
    tabuUntil = new long[instance.units().count()][instance.periodCount()];
    this.tenure = tenure;
    this.dice = dice;
  }

  @Override
  public long weight(int unit, int period, int victim) {
    return tabuUntil[unit][period] > iteration ? FORBIDDEN : 0;
  }

  @Override
  public void recordEviction(int unit, int period, int victim, int victimPeriod) {
    // A fixed tenure lets cycles of just that length go on for ever.
    tabuUntil[victim][victimPeriod] = iteration + tenure + dice.below(tenure);
  }

  @Override
  public void nextIteration() {
    iteration++;
  }
}
