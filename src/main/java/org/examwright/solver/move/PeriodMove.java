package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Units;

/** The paper's neighbourhoods 1 and 3: an exam goes to a period free of clashes. */
record PeriodMove(MoveContext context, boolean randomRoom) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    int unit = context.selector.next();
    long reach = context.reach(unit, allowance);
    int to = context.periodToTake(unit, reach, Costs.CLASH);
    if (to == Units.NONE) {
      return false;
    }
    context.shift.clear();
    context.shift.add(unit, to, randomRoom ? context.anyRoom(context.leadExam(unit)) : Cells.NONE);
    return context.attemptShift(reach, allowance);
  }
}
