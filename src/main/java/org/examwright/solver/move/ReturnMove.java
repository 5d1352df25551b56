package org.examwright.solver.move;

import org.examwright.solver.state.Units;

/** Where moved exams are counted, one returns to the period and rooms that it started in. */
record ReturnMove(MoveContext context) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    int unit = context.selector.next();
    int home = context.instance.need(context.leadExam(unit)).startPeriod();
    if (home == Units.NONE) {
      return false;
    }
    context.shift.clear();
    context.shift.add(unit, home);
    return context.attemptShift(context.reach(unit, allowance), allowance);
  }
}
