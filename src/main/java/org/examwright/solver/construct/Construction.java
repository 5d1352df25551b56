package org.examwright.solver.construct;

import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * The construction phase: from whatever is given to a complete timetable, feasible if one can be
 * found.
 */
public final class Construction {
  /**
   * The shares of the budget after which tabu search gives up: when it is getting nowhere, and in
   * any case.
   */
  private static final double PATIENCE = 0.1;

  private static final double DEADLINE = 0.6;

  /** The part of the budget then left that goes to finding a smaller repair. */
  private static final double MENDING = 0.5;

  private static final int REPAIR_TRIES = 200;
  private static final int FEW = 10;

  private final State state;
  private final Settings settings;
  private final Dice dice;
  private final Budget budget;
  private final Trace trace;
  private final int[] order;
  private final GreedyPlacement greedy;

  /**
   * @param order the units, hardest first
   */
  public Construction(
      State state, Settings settings, Dice dice, Budget budget, Trace trace, int[] order) {
    this.state = state;
    this.settings = settings;
    this.dice = dice;
    this.budget = budget;
    this.trace = trace;
    this.order = order;
    greedy = new GreedyPlacement(state);
  }

  /** Leaves the state at its best, and returns whether most of that came from the start. */
  public boolean run() {
    boolean repair = settings.start() == Settings.Start.REPAIR;
    trace.begin(repair ? Stage.REPAIR : Stage.CONSTRUCTION, state.unplaced(), state.unplaced());
    Units units = state.instance().units();
    for (int unit : order) {
      if (settings.start() != Settings.Start.FRESH || units.isPinned(unit)) {
        greedy.placeAsAtStart(unit);
      }
    }
    boolean warm = state.unplaced() < state.instance().problem().exams().size() / 2;
    if (!isFeasible()) {
      Snapshot start = state.snapshot();
      if (settings.maxMoves() != null) {
        // Mending may move too many, so first make sure of a timetable that moves none.
        greedy.placeTheRest(order);
      }
      double until = budget.after(MENDING);
      int tries = state.instance().anchored() ? REPAIR_TRIES : 1;
      do {
        state.restore(start);
        build();
      } while (--tries > 0 && budget.share() < until);
      state.restore(state.best().snapshot());
      if (!repair) {
        new ClashReduction(state, dice).run(budget, trace);
      }
    }
    trace.note(0, 0, 0);
    trace.end(state.penalty());
    return warm;
  }

  private boolean isFeasible() {
    return state.unplaced() == 0 && state.clashes() == 0 && state.faults() == 0;
  }

  private void build() {
    new ViolationRemoval(state, dice).unplace();
    TabuSearch search = new TabuSearch(state, dice, memory(), order);
    Snapshot fullest = null;
    int fewest = state.unplaced();
    long stalled = 0;
    for (long steps = 0; !search.isDone() && !givesUp(steps, stalled, fewest); steps++) {
      if (steps % 16 == 0) {
        trace.note(state.unplaced(), fewest, 0);
        trace.showIfWanted(state::snapshot);
      }
      // Copying at every new low would make the first pass quadratic; only a stall needs a way
      // back.
      if (fullest == null && stalled >= 50) {
        fullest = state.snapshot();
      }
      search.step();
      budget.charge(1);
      stalled = state.unplaced() < fewest ? 0 : stalled + 1;
      fullest = stalled > 0 ? fullest : null;
      fewest = Math.min(fewest, state.unplaced());
    }
    if (fullest != null && !search.isDone()) {
      state.restore(fullest);
    }
    greedy.placeTheRest(order);
  }

  private boolean givesUp(long steps, long stalled, int fewest) {
    double time = budget.timeShare();
    // Patience is for the last few exams: with many left, there is no feasible timetable near.
    boolean stuck = stalled > 5000 + 10L * order.length;
    boolean farOff = stalled > 2L * order.length + 2000 && fewest > FEW;
    return time >= 1
        || (time > DEADLINE && steps > 2L * order.length)
        || (stuck && budget.share() > PATIENCE)
        || farOff;
  }

  private Memory memory() {
    return switch (settings.construction()) {
      case DICTIONARY ->
          new ConflictsDictionary((long) settings.parameter(Parameter.ITERATION_DISTANCE, 50_000));
      case TABU ->
          new TabuList(state.instance(), (int) settings.parameter(Parameter.TABU_TENURE, 20), dice);
    };
  }
}
