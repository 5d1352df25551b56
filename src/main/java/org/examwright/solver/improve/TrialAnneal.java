package org.examwright.solver.improve;

import java.util.Arrays;
import org.examwright.solver.control.Budget;
import org.examwright.solver.state.State;

/** A quick anneal that sees where the units settle, so that the long one can cool to suit. */
final class TrialAnneal {
  /** Of the budget that is left. */
  private static final double SHARE = 0.04;

  private TrialAnneal() {}

  static Cooling run(Worker worker, LocalSearch search, Temperatures range) {
    State state = worker.state();
    Budget budget = worker.budget();
    worker.takeTeamsBest();
    Stretch shares = new Stretch(budget.share(), budget.after(SHARE));
    Annealing trial = new Annealing(worker.dice(), Cooling.geometric(range));
    int[] lastMovedAt = new int[state.instance().units().count()];
    Arrays.fill(lastMovedAt, -1);
    long usedBefore = budget.used();
    search.begin(Long.MAX_VALUE);
    int steps = worker.sitsOut() ? 0 : Cooling.STEPS;
    long started = System.nanoTime();
    for (int step = 0; step < steps; step++) {
      int[] before = state.tables().periods().clone();
      Stretch leg = Stretch.slice(step, steps);
      search.run(trial, leg, shares.within(leg));
      for (int unit = 0; unit < before.length; unit++) {
        lastMovedAt[unit] = state.period(unit) == before[unit] ? lastMovedAt[unit] : step;
      }
    }
    WarmUp.countSince(started);
    int[] settled = new int[Cooling.STEPS];
    Arrays.stream(lastMovedAt).filter(step -> step >= 0).forEach(step -> settled[step]++);
    double movesEach = (double) (budget.used() - usedBefore) / lastMovedAt.length;
    return worker.team().adopt(worker.member(), Cooling.fitted(range, settled, movesEach));
  }
}
