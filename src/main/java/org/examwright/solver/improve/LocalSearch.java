package org.examwright.solver.improve;

import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Trace;
import org.examwright.solver.move.MoveSelector;
import org.examwright.solver.state.State;

/** The loop that every method shares. */
final class LocalSearch {
  /** Moves between looks at the clock. */
  private static final int BATCH = 256;

  private final State state;
  private final Budget budget;
  private final Trace trace;
  private final MoveSelector moves;
  private final MoveLimit limit;
  private long idleMoves;
  private long changedAt;
  private long refocusAt;

  LocalSearch(Worker worker, MoveSelector moves, MoveLimit limit) {
    this.moves = moves;
    this.limit = limit;
    state = worker.state();
    budget = worker.budget();
    trace = worker.trace();
  }

  /** Starts a method, which gives up once the penalty has not changed for so many moves. */
  void begin(long idleMoves) {
    this.idleMoves = idleMoves;
    changedAt = budget.used();
    refocusAt = 0;
  }

  /**
   * Takes the state through one leg of the method, in these shares of the budget.
   *
   * @return the timetable's standing: its merit, with the penalty averaged over the leg
   */
  double run(Acceptance acceptance, Stretch leg, Stretch shares) {
    // One moment's penalty is mostly noise; the mean tells timetables apart.
    double mean = state.penalty();
    int batches = 0;
    for (double share = budget.share(); share < shares.to() && !isOver(); share = budget.share()) {
      double part = Math.max(0, (share - shares.from()) / shares.length());
      acceptance.advance(leg.at(part), state.penalty(), state.best().penalty());
      batch(acceptance);
      mean += (state.penalty() - mean) / ++batches;
    }
    return (double) (state.merit() - state.penalty()) + mean;
  }

  void note(double control) {
    trace.note(
        state.instance().price().quantity(),
        state.amount(),
        state.best().amount(),
        control,
        state.plainPenalty());
  }

  private boolean isOver() {
    return budget.used() - changedAt >= idleMoves || state.best().merit() == 0;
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
    note(acceptance.control());
    trace.noteClashes(state.best().clashes());
    trace.showIfWanted(state.best()::snapshot);
  }
}
