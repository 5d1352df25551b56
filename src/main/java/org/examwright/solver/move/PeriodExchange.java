package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;

/**
 * Two periods trade all their exams. Where conflicts are dense and seats tight, nothing else can
 * move the largest.
 */
final class PeriodExchange implements Neighbourhood {
  private final Workshop shop;
  private final int[] members;

  PeriodExchange(Workshop shop) {
    this.shop = shop;
    members = new int[shop.instance.units().count()];
  }

  @Override
  public boolean attempt(long allowance) {
    int first = shop.dice.below(shop.instance.periodCount());
    int second = shop.dice.below(shop.instance.periodCount());
    if (first == second) {
      return false;
    }
    int inFirst = shop.tables.unitsIn(first, members, 0);
    int count = shop.tables.unitsIn(second, members, inFirst);
    long price = 0;
    for (int i = 0; i < count && price < Costs.IMPOSSIBLE; i++) {
      price +=
          i < inFirst
              ? shop.tables.tradePrice(members[i], first, second)
              : shop.tables.tradePrice(members[i], second, first);
    }
    if (price > allowance) {
      return false;
    }
    shop.shift.clear();
    for (int i = 0; i < count; i++) {
      int lead = shop.leadExam(members[i]);
      boolean keepsRoom =
          shop.state.cells().roomCount(lead) == 1 && !shop.instance.need(lead).pinned();
      shop.shift.add(
          members[i],
          i < inFirst ? second : first,
          keepsRoom ? shop.state.cells().room(lead, 0) : Cells.NONE);
    }
    return shop.state.attempt(
        shop.shift, price + shop.state.overrunCorrection(shop.shift), allowance);
  }
}
