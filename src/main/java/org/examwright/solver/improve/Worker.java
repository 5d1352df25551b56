package org.examwright.solver.improve;

import java.util.List;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;

/** What one thread searches with. */
public record Worker(int member, Team team, State state, Dice dice, Budget budget, Trace trace) {
  /** Meets the team, and goes on from the best timetable that any member has seen. */
  Snapshot takeTeamsBest() {
    state.restore(state.best().snapshot());
    Snapshot own = state.snapshot();
    Snapshot agreed = team.agree(member, new Individual(own, List.of((double) state.merit())));
    if (!agreed.equals(own)) {
      state.restore(agreed);
    }
    return agreed;
  }

  /** Never in a run that counts its moves, which must come out the same in any process. */
  boolean sitsOut() {
    return member > 0 && !budget.countsMoves() && !WarmUp.isOver();
  }
}
