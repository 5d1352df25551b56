package org.examwright.solver.improve;

import org.examwright.solver.state.ChangePrice;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a limit on moved exams from filling up with idle moves. Each moved exam pays a price, which
 * rises while the limit is nearly reached and falls while it is not, so only the most useful moves
 * stay.
 */
final class MoveLimit {
  private static final double STEP = 1.02;

  private final State state;
  private final @Nullable Integer most;
  private double price = 1;

  MoveLimit(State state) {
    this.state = state;
    ChangePrice change = state.instance().price();
    most = change.limitsMoves() && !change.fewestExams() ? change.mostMoved() : null;
  }

  void adjust() {
    if (most != null) {
      price *= state.rooms().displaced() >= most - most / 20 ? STEP : 1 / STEP;
      price = Math.max(0.5, Math.min(price, Costs.SURPLUS_ROOM));
      state.rooms().priceDisplacementAt((long) price);
    }
  }
}
