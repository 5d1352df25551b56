package org.examwright.solver.construct;

import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.Shift;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * For a problem with no clash-free timetable in sight: annealing on the number of students who
 * clash, and nothing else.
 */
final class ClashReduction {
  private static final double HOTTEST = 0.6;
  private static final double COLDEST = 0.12;
  private static final int BATCH = 256;

  private final State state;
  private final Instance instance;
  private final Dice dice;
  private final Shift shift;
  private final int[] clashing;

  ClashReduction(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    instance = state.instance();
    shift = new Shift(instance);
    clashing = new int[instance.units().count()];
  }

  /** Ends at the best timetable, once it has no clash or this share of the budget is used. */
  void run(Budget budget, double until, Trace trace) {
    double from = budget.share();
    for (double share = from; share < until && state.clashes() > 0; share = budget.share()) {
      double temperature =
          HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (share - from) / (until - from));
      int count = budget.grant(BATCH);
      for (int i = 0; i < count; i++) {
        attempt((int) (temperature * dice.exponential()));
      }
      budget.charge(count);
      trace.note(state.clashes(), state.best().clashes(), temperature);
      trace.showIfWanted(state.best()::snapshot);
      trace.noteClashes(state.best().clashes());
    }
    state.restore(state.best().snapshot());
  }

  /**
   * A unit moves, alone if it can, or else trading places with one that it clashes with or that has
   * the seats.
   */
  private void attempt(int students) {
    int unit = dice.below(clashing.length);
    int from = state.period(unit);
    int to = dice.among(instance.domains().periods(unit));
    long here = state.tables().clashes(unit, from);
    long there = state.tables().clashes(unit, to);
    // Most units could go almost anywhere for nothing, and letting them all do so would take all
    // the time.
    if (to == from
        || (here == 0
            && there == 0
            && instance.graph().neighbours(unit).length < instance.periodCount()
            && dice.below(8) > 0)) {
      return;
    }
    long allowance = students * Costs.CLASH + Costs.CLASH / 2;
    shift.clear();
    shift.add(unit, to);
    boolean alone = there - here <= students;
    if (alone && state.attempt(shift, state.price(shift), allowance)) {
      return;
    }
    int other = alone ? occupant(unit, to) : neighbour(unit, to);
    if (other != Units.NONE && other != unit) {
      shift.add(other, from);
      long price = state.price(shift);
      if (price <= allowance) {
        state.attempt(shift, price, allowance);
      }
    }
  }

  private int neighbour(int unit, int period) {
    int count = state.tables().neighboursIn(unit, period, clashing);
    return count == 0 ? Units.NONE : clashing[dice.below(count)];
  }

  private int occupant(int unit, int period) {
    Cells cells = state.cells();
    int part = cells.first(cells.cell(period, cells.room(instance.units().lead(unit), 0)));
    return part == Cells.NONE ? Units.NONE : instance.units().of(cells.examOf(part));
  }
}
