package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Units;

/** The paper's neighbourhoods 2 and 6: two exams trade periods, or periods and rooms. */
final class PeriodSwap implements Neighbourhood {
  private final MoveContext context;
  private final boolean withRooms;
  private final int[] clashing;

  PeriodSwap(MoveContext context, boolean withRooms) {
    this.context = context;
    this.withRooms = withRooms;
    clashing = new int[context.instance.units().count()];
  }

  @Override
  public boolean attempt(long allowance) {
    int unit = context.selector.next();
    long reach = context.reach(unit, allowance);
    int to = context.periodToTrade(unit, reach);
    if (to == Units.NONE) {
      return false;
    }
    // Where the unit clashes with another, no swap but theirs can be free of clashes.
    int count = context.tables.neighboursIn(unit, to, clashing);
    if (count > 1 && reach < Costs.CLASH) {
      return false;
    }
    int other = count > 0 ? clashing[context.dice.below(count)] : context.anyRival(unit, to);
    if (other == Units.NONE) {
      return false;
    }
    context.shift.clear();
    context.shift.add(unit, to, roomOf(other));
    context.shift.add(other, context.state.period(unit), roomOf(unit));
    return context.attemptShift(reach, allowance);
  }

  private int roomOf(int unit) {
    return withRooms ? context.state.cells().room(context.leadExam(unit), 0) : Cells.NONE;
  }
}
