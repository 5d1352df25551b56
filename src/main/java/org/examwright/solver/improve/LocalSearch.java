package org.examwright.solver.improve;

import org.examwright.solver.control.Budget;
import org.examwright.solver.move.Moves;
import org.examwright.solver.state.State;

/** The loop that every method shares. */
final class LocalSearch {
  /** Moves between looks at the clock. */
  private static final int BATCH = 256;

  private static final int MEETINGS = 20;

  private final Worker worker;
  private final State state;
  private final Budget budget;
  private final Moves moves;
  private final MoveLimit limit;
  private long changedAt;
  private long refocusAt;

  LocalSearch(Worker worker, Moves moves, MoveLimit limit) {
    this.worker = worker;
    this.moves = moves;
    this.limit = limit;
    state = worker.state();
    budget = worker.budget();
  }

  /**
   * Searches until this share of the budget is used or the penalty has not changed for so many
   * moves, and ends at the best.
   */
  void run(Acceptance acceptance, double until, long idleMoves) {
    double from = budget.share();
    changedAt = budget.used();
    refocusAt = 0;
    for (int leg = 1; leg <= MEETINGS; leg++) {
      double legEnd = leg == MEETINGS ? until : from + (until - from) * leg / MEETINGS;
      // One moment's penalty is mostly noise; a mean that leans to the recent tells threads apart.
      double mean = state.penalty();
      int batches = 0;
      for (double share = budget.share();
          share < legEnd && budget.used() - changedAt < idleMoves && state.best().merit() > 0;
          share = budget.share()) {
        acceptance.advance(
            (share - from) / (until - from), state.penalty(), state.best().penalty());
        batch(acceptance);
        mean += (state.penalty() - mean) * 2 / (++batches + 1);
      }
      if (leg < MEETINGS) {
        worker
            .team()
            .meet(worker.member(), state, (double) (state.merit() - state.penalty()) + mean);
      }
    }
    state.restore(state.best().snapshot());
    worker.team().meet(worker.member(), state, (double) state.merit());
    worker.trace().note(state.penalty(), state.best().penalty(), acceptance.control());
  }

  private void batch(Acceptance acceptance) {
    if (budget.used() >= refocusAt) {
      moves.refocus(acceptance.temperature());
      refocusAt = budget.used() + 50L * state.instance().units().count();
    }
    limit.adjust();
    int count = budget.grant(BATCH);
    long current = state.penalty();
    long before = current;
    for (int i = 0; i < count; i++) {
      boolean accepted = moves.attempt(acceptance.allowance(current));
      current = accepted ? state.penalty() : current;
      acceptance.moved(accepted, current, state.best().penalty());
    }
    budget.charge(count);
    changedAt = current == before ? changedAt : budget.used();
    worker.trace().note(current, state.best().penalty(), acceptance.control());
  }
}
