package org.examwright.solver.move;

import org.examwright.solver.state.Shift;
import org.examwright.solver.state.Units;

/**
 * An exam changes period, those it clashes with there come back the other way, and so on until no
 * new clash is left. If the seats then run out, an exam that holds some joins in. The double chain
 * starts with one such exam already.
 */
final class KempeChain implements Neighbourhood {
  private static final int EXTENSIONS = 3;
  private static final int LOOKS_FOR_A_RIVAL = 4;

  private final MoveContext context;
  private final Shift chain;
  private final boolean twoSeeds;
  private final int[] found;
  private int bothPeriods;
  private int closed;
  private long price;

  KempeChain(MoveContext context, boolean twoSeeds) {
    this.context = context;
    this.twoSeeds = twoSeeds;
    chain = context.shift;
    found = new int[context.instance.units().count()];
  }

  @Override
  public boolean attempt(long allowance) {
    int unit = context.selector.next();
    long reach = allowance + context.state.savable(unit);
    // Some member of an affordable chain is affordable alone, so only such seeds need be tried.
    int to = context.periodToTrade(unit, reach);
    if (to == Units.NONE) {
      return false;
    }
    int from = context.state.period(unit);
    bothPeriods = from + to;
    closed = 0;
    price = 0;
    chain.clear();
    chain.add(unit, to);
    if (twoSeeds && !addRivalOf(0)) {
      return false;
    }
    // Later members seldom win back more than the seed now costs.
    long hopeless = reach + allowance + context.tables.costs(unit)[from];
    for (int extensions = 0; close(hopeless) && price <= reach; extensions++) {
      if (context.state.attempt(chain, price + context.state.overrunCorrection(chain), allowance)) {
        return true;
      }
      if (extensions == EXTENSIONS
          || chain.unseated() == Units.NONE
          || !addRivalOf(chain.unseated())) {
        return false;
      }
    }
    return false;
  }

  /** Adds a unit that holds seats which this member could use. */
  private boolean addRivalOf(int member) {
    int crowded = chain.target(member);
    for (int look = 0; look < LOOKS_FOR_A_RIVAL; look++) {
      int rival = context.anyRival(chain.unit(member), crowded);
      if (rival != Units.NONE && !chain.includes(rival)) {
        chain.add(rival, bothPeriods - crowded);
        return true;
      }
    }
    return false;
  }

  /**
   * Prices each new member and adds its neighbours in both periods, unless the price becomes
   * hopeless.
   */
  private boolean close(long hopeless) {
    for (; closed < chain.size(); closed++) {
      int unit = chain.unit(closed);
      int to = chain.target(closed);
      int from = bothPeriods - to;
      price += context.tables.tradePrice(unit, from, to);
      if (price > hopeless) {
        return false;
      }
      int[] shared = context.tables.shared(unit);
      if (shared[to] > 0 || context.instance.links().touch(unit)) {
        enlist(unit, to);
      }
      if (shared[from] > 0) {
        enlist(unit, from);
      }
    }
    return true;
  }

  private void enlist(int unit, int period) {
    int count = context.tables.neighboursIn(unit, period, found);
    for (int i = 0; i < count; i++) {
      if (!chain.includes(found[i])) {
        chain.add(found[i], bothPeriods - period);
      }
    }
  }
}
