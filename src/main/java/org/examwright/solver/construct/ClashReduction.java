package org.examwright.solver.construct;

import java.util.EnumSet;
import org.examwright.model.CurvePoint;
import org.examwright.model.MoveKind;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.move.MoveSelector;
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
  /** Parts of the budget that is left. A short try spares an easy problem the long one. */
  private static final double FIRST_TRY = 0.08;

  private static final double SECOND_TRY = 0.75;
  private static final double COOLEST_START = 0.6;
  private static final double HOTTEST_START = 3;

  /**
   * Where many clashes are left, it is the layout of the season that is wrong, and it must melt.
   */
  private static final double HEAT_PER_CLASH_A_UNIT = 10;

  private static final double COOLING = 5;

  /** A unit that changes period takes about as long as so many moves that are refused. */
  private static final int MOVES_A_SHIFT = 20;

  private static final int REFOCUS_MOVES_A_UNIT = 5;
  private static final int BATCH = 256;

  private final State state;
  private final Instance instance;
  private final Dice dice;
  private final Shift shift;
  private final int[] clashing;
  private final MoveSelector moves;
  private final long floor;

  /**
   * @param floor the clashes among pinned exams, which no move removes
   */
  ClashReduction(State state, Dice dice, long floor) {
    this.floor = floor;
    // Ejection chains look for seats, and would take the turns of moves that free periods.
    moves =
        new MoveSelector(state, dice, EnumSet.complementOf(EnumSet.of(MoveKind.EJECTION_CHAIN)));
    this.state = state;
    this.dice = dice;
    instance = state.instance();
    shift = new Shift(instance);
    clashing = new int[instance.units().count()];
  }

  /** Ends at the best timetable, as does the long try. */
  void tryBriefly(Budget budget, Trace trace) {
    anneal(COOLEST_START, budget, budget.after(FIRST_TRY), trace);
  }

  void tryAtLength(Budget budget, Trace trace) {
    double heat = COOLEST_START + HEAT_PER_CLASH_A_UNIT * state.clashes() / clashing.length;
    anneal(Math.min(heat, HOTTEST_START), budget, budget.after(SECOND_TRY), trace);
  }

  private void anneal(double heat, Budget budget, double until, Trace trace) {
    double from = budget.share();
    long refocusAt = 0;
    long balance = 0;
    for (double share = from; share < until && state.clashes() > floor; share = budget.share()) {
      double temperature = heat / StrictMath.pow(COOLING, (share - from) / (until - from));
      if (budget.used() >= refocusAt) {
        moves.refocus(0);
        refocusAt = budget.used() + (long) REFOCUS_MOVES_A_UNIT * clashing.length;
      }
      boolean anyMove = balance < 0;
      long shifted = state.shifted();
      int count = budget.grant(BATCH);
      for (int i = 0; i < count; i++) {
        int students = (int) (temperature * dice.exponential());
        if (anyMove) {
          moves.attempt(allowing(students));
        } else {
          attempt(students);
        }
      }
      budget.charge(count);
      // Chains cost no clashes, so are nearly always made: they get half the work, not half the
      // turns.
      balance += (anyMove ? 1 : -1) * (count + MOVES_A_SHIFT * (state.shifted() - shifted));
      trace.note(
          CurvePoint.Quantity.CLASHES,
          state.clashes(),
          state.best().clashes(),
          temperature,
          state.plainPenalty());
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
    long allowance = allowing(students);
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

  /** So many more clashes, and any penalty. */
  private static long allowing(int students) {
    return students * Costs.CLASH + Costs.CLASH / 2;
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
