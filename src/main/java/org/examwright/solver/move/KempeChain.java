package org.examwright.solver.move;

import org.examwright.solver.state.Costs;
import org.examwright.solver.state.PeriodTables;
import org.examwright.solver.state.Shift;
import org.examwright.solver.state.Tune;
import org.examwright.solver.state.Units;

/**
 * An exam changes period, those it clashes with there come back the other way, and so on until no
 * new clash is left. The double chain starts from a second exam too, which frees its seats.
 */
final class KempeChain implements Neighbourhood {
  private static final double SLACK = Tune.d("ks", 1);
  private static final int LONGEST = Tune.i("kl", 1000);
  private final Workshop shop;
  private final boolean twoSeeds;
  private final int[] found;

  KempeChain(Workshop shop, boolean twoSeeds) {
    this.shop = shop;
    this.twoSeeds = twoSeeds;
    found = new int[shop.instance.units().count()];
  }

  @Override
  public boolean attempt(long allowance) {
    int unit = shop.seeds.next();
    long reach = allowance + shop.state.savable(unit);
    // Some member of an affordable chain is affordable alone, so only such seeds need be tried.
    int to = shop.periodToTrade(unit, reach);
    if (to == Units.NONE) {
      return false;
    }
    int from = shop.state.period(unit);
    shop.shift.clear();
    shop.shift.add(unit, to);
    if (twoSeeds) {
      int rival = shop.anyRival(unit, to);
      if (rival == Units.NONE) {
        return false;
      }
      shop.shift.add(rival, from);
    }
    long price =
        grow(from, to, reach + (long) (SLACK * (shop.tables.costs(unit)[from] + allowance)));
    return price <= reach && shop.state.attempt(shop.shift, price, allowance);
  }

  /** Closes the chain and returns its price, giving up once the price so far is hopeless. */
  private long grow(int first, int second, long hopeless) {
    Shift chain = shop.shift;
    PeriodTables tables = shop.tables;
    long proximity = shop.instance.proximity().from(first)[second];
    long price = 0;
    for (int i = 0; i < chain.size(); i++) {
      int unit = chain.unit(i);
      int to = chain.target(i);
      int from = first + second - to;
      int[] shared = tables.shared(unit);
      long[] cost = tables.costs(unit);
      // Members keep their distances from each other, which the table does not know.
      price += cost[to] - cost[from] + proximity * (shared[to] - shared[from]);
      if (price > hopeless || i > LONGEST) {
        return Costs.IMPOSSIBLE;
      }
      if (shared[to] > 0 || shop.instance.links().touch(unit)) {
        enlist(unit, to, from);
      }
      if (shared[from] > 0) {
        enlist(unit, from, to);
      }
    }
    return price;
  }

  private void enlist(int unit, int period, int destination) {
    int count = shop.tables.neighboursIn(unit, period, found, 0);
    for (int i = 0; i < count; i++) {
      if (!shop.shift.includes(found[i])) {
        shop.shift.add(found[i], destination);
      }
    }
  }
}
