package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Rooms;
import org.examwright.solver.state.Shift;
import org.examwright.solver.state.Units;

/**
 * An exam takes another's seats, that one takes a third's, and so on until one finds free seats or
 * fits in those that the first left. Where rooms are nearly full, few exams can move alone or swap.
 * The links are chosen by look-ups alone, and only a whole chain is priced exactly.
 */
final class EjectionChain implements Neighbourhood {
  private static final int MOST_LINKS = 5;
  private static final int MOST_ROOMS_SEEN = 100;

  private final MoveContext context;
  private final Shift chain;
  private final Cells cells;
  private final Rooms rooms;
  private final Units units;
  // The cell that each member of the chain leaves.
  private final int[] vacated = new int[MOST_LINKS];
  private int first;
  private int roomsSeen;
  // The link drawn so far, of so many: who is ejected, from where, and the allowance after that.
  private int candidates;
  private int ejected;
  private int ejectedPeriod;
  private long ejectedAllowance;

  EjectionChain(MoveContext context) {
    this.context = context;
    chain = context.shift;
    cells = context.state.cells();
    rooms = context.state.rooms();
    units = context.instance.units();
  }

  @Override
  public boolean attempt(long allowance) {
    first = context.selector.next();
    if (!isSimple(first)) {
      return false;
    }
    vacated[0] = cellOf(first);
    long reach = allowance + rooms.paid(units.lead(first), 0);
    int to = context.periodToTake(first, reach, Costs.CLASH);
    if (to == Units.NONE) {
      return false;
    }
    chain.clear();
    roomsSeen = 0;
    candidates = 0;
    int unit = first;
    boolean ended = endsIn(unit, to, reach - periodPrice(unit, to));
    while (!ended && candidates > 0 && chain.size() + 1 < MOST_LINKS) {
      chain.add(unit, ejectedPeriod, roomOf(ejected));
      unit = ejected;
      vacated[chain.size()] = cellOf(unit);
      candidates = 0;
      ended = endsAnywhere(unit, ejectedAllowance);
    }
    return ended && context.state.attempt(chain, context.state.price(chain), allowance);
  }

  private boolean endsAnywhere(int unit, long allowance) {
    long[] cost = context.tables.costs(unit);
    int[] shared = context.tables.shared(unit);
    int[] domain = context.instance.domains().periods(unit);
    int own = context.state.period(unit);
    long limit = allowance + cost[own];
    for (int i = 0, at = context.dice.below(domain.length);
        i < domain.length && roomsSeen < MOST_ROOMS_SEEN;
        i++, at = at + 1 == domain.length ? 0 : at + 1) {
      int to = domain[at];
      if (cost[to] <= limit && shared[to] == 0 && to != own && endsIn(unit, to, limit - cost[to])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Completes the chain if the period has seats that are free, or whose holder can take the first
   * exam's. Meanwhile it draws a holder to go on with.
   */
  private boolean endsIn(int unit, int period, long allowance) {
    int exam = units.lead(unit);
    int seats = units.seats(unit);
    for (int room : context.instance.need(exam).rooms()) {
      int cell = cells.cell(period, room);
      if (isVacated(cell)) {
        continue;
      }
      roomsSeen++;
      int lacking = seats - cells.free(cell);
      if (lacking <= 0 && rooms.plainPrice(exam, cell, seats) <= allowance) {
        chain.add(unit, period, room);
        return true;
      }
      for (int part = cells.first(cell); part != Cells.NONE; part = cells.next(part)) {
        int holder = units.of(cells.examOf(part));
        if (cells.seatsOf(part) < lacking || !isSimple(holder)) {
          continue;
        }
        long after =
            allowance
                - rooms.priceInPlaceOf(exam, units.lead(holder))
                + rooms.paid(units.lead(holder), 0);
        if (after >= 0 && replacesFirst(holder, after)) {
          chain.add(unit, period, room);
          chain.add(holder, context.state.period(first), roomOf(first));
          return true;
        }
        // A larger exam would be still harder to seat.
        if (after >= 0 && cells.seatsOf(part) <= seats && context.dice.below(++candidates) == 0) {
          ejected = holder;
          ejectedPeriod = period;
          ejectedAllowance = after;
        }
      }
    }
    return false;
  }

  private boolean replacesFirst(int unit, long allowance) {
    int home = context.state.period(first);
    return units.seats(unit) <= cells.free(vacated[0]) + units.seats(first)
        && context.tables.shared(unit)[home] == 0
        && periodPrice(unit, home) + rooms.priceInPlaceOf(units.lead(unit), units.lead(first))
            <= allowance;
  }

  private long periodPrice(int unit, int to) {
    long[] cost = context.tables.costs(unit);
    return cost[to] - cost[context.state.period(unit)];
  }

  private boolean isVacated(int cell) {
    for (int member = 0; member <= chain.size(); member++) {
      if (vacated[member] == cell) {
        return true;
      }
    }
    return false;
  }

  /** One exam in one room, and free to go. */
  private boolean isSimple(int unit) {
    return units.exams(unit).length == 1
        && cells.roomCount(units.lead(unit)) == 1
        && !units.isPinned(unit);
  }

  private int roomOf(int unit) {
    return cells.room(units.lead(unit), 0);
  }

  private int cellOf(int unit) {
    return cells.cell(context.state.period(unit), roomOf(unit));
  }
}
