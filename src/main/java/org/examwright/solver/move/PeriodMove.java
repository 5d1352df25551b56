package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Units;

/** The paper's neighbourhoods 1 and 3: an exam goes to a period free of clashes. */
record PeriodMove(Workshop shop, boolean randomRoom) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    int unit = shop.seeds.next();
    long reach = shop.reach(unit, allowance);
    int to = shop.periodToTake(unit, reach, Costs.CLASH);
    if (to == Units.NONE) {
      return false;
    }
    shop.shift.clear();
    shop.shift.add(unit, to, randomRoom ? shop.anyRoom(shop.leadExam(unit)) : Cells.NONE);
    return shop.attemptShift(reach, allowance);
  }
}
