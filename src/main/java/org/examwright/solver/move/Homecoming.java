package org.examwright.solver.move;

import org.examwright.solver.state.Units;

/** Where moved exams are counted, one returns to the period and rooms that it started in. */
record Homecoming(Workshop shop) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    int unit = shop.seeds.next();
    int home = shop.instance.need(shop.leadExam(unit)).startPeriod();
    if (home == Units.NONE) {
      return false;
    }
    shop.shift.clear();
    shop.shift.add(unit, home);
    return shop.attemptShift(shop.reach(unit, allowance), allowance);
  }
}
