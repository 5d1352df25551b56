package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;

/**
 * Two periods trade all their exams. Where conflicts are dense and seats tight, nothing else can
 * move the largest.
 */
final class PeriodExchange implements Neighbourhood {
  private final MoveContext context;
  private final int[] members;

  PeriodExchange(MoveContext context) {
    this.context = context;
    members = new int[context.instance.units().count()];
  }

  @Override
  public boolean attempt(long allowance) {
    int first = context.dice.below(context.instance.periodCount());
    int second = context.dice.below(context.instance.periodCount());
    if (first == second) {
      return false;
    }
    int inFirst = context.tables.unitsIn(first, members, 0);
    int count = context.tables.unitsIn(second, members, inFirst);
    long price = 0;
    for (int i = 0; i < count && price < Costs.IMPOSSIBLE; i++) {
      price +=
          i < inFirst
              ? context.tables.tradePrice(members[i], first, second)
              : context.tables.tradePrice(members[i], second, first);
    }
    if (price > allowance) {
      return false;
    }
    context.shift.clear();
    for (int i = 0; i < count; i++) {
      int lead = context.leadExam(members[i]);
      boolean keepsRoom =
          context.state.cells().roomCount(lead) == 1 && !context.instance.need(lead).pinned();
      context.shift.add(
          members[i],
          i < inFirst ? second : first,
          keepsRoom ? context.state.cells().room(lead, 0) : Cells.NONE);
    }
    return context.state.attempt(
        context.shift, price + context.state.overrunCorrection(context.shift), allowance);
  }
}
