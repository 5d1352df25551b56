package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Units;

/**
 * An exam takes a period, and the few that are in its way go each to their own cheapest. With a
 * random room as well, whose occupants may be in the way too, it is the paper's neighbourhood 7
 * with its conflicts mended at once.
 */
final class Kick implements Neighbourhood {
  private static final int MOST_PUSHED = 3;

  private final MoveContext context;
  private final boolean randomRoom;
  private final int[] pushed;
  private final long[] overrunChanges;
  private int opponents;
  private long refugePrice;

  Kick(MoveContext context, boolean randomRoom) {
    this.context = context;
    this.randomRoom = randomRoom;
    pushed = new int[context.instance.units().count() + MOST_PUSHED + 1];
    overrunChanges = new long[context.instance.periodCount()];
  }

  @Override
  public boolean attempt(long allowance) {
    int unit = context.selector.next();
    long reach = context.reach(unit, allowance);
    int to = context.periodToTake(unit, reach, 0);
    if (to == Units.NONE) {
      return false;
    }
    int count = context.tables.neighboursIn(unit, to, pushed);
    if (count <= MOST_PUSHED && Costs.clashesIn(context.tables.costs(unit)[to]) > 0) {
      opponents = count;
      context.instance.overruns().forEachOpponent(unit, to, context.tables.periods(), this::push);
      count = opponents;
    }
    int room = randomRoom ? context.anyRoom(context.leadExam(unit)) : Cells.NONE;
    if (room != Cells.NONE && count <= MOST_PUSHED) {
      count = clear(unit, to, room, count);
    }
    if (count > MOST_PUSHED) {
      return false;
    }
    long left =
        reach
            - Costs.withoutClashes(context.tables.costs(unit)[to])
            + context.tables.costs(unit)[context.state.period(unit)];
    context.shift.clear();
    context.shift.add(unit, to, room);
    for (int i = 0; i < count; i++) {
      int refuge = refuge(pushed[i], unit, to, left);
      if (refuge == Units.NONE) {
        return false;
      }
      context.shift.add(pushed[i], refuge);
      left -= refugePrice;
    }
    return context.attemptShift(reach, allowance);
  }

  private void push(int unit) {
    if (opponents <= MOST_PUSHED && !isPushed(unit, opponents)) {
      pushed[opponents++] = unit;
    }
  }

  /** Adds occupants of the room to those pushed until the unit's largest exam fits. */
  private int clear(int unit, int period, int room, int clashing) {
    Cells cells = context.state.cells();
    int cell = cells.cell(period, room);
    int lacking = context.instance.need(context.leadExam(unit)).seats() - cells.free(cell);
    for (int part = cells.first(cell); part != Cells.NONE; part = cells.next(part)) {
      lacking -= isPushed(unitOf(part), clashing) ? cells.seatsOf(part) : 0;
    }
    int count = clashing;
    for (int tries = 0; lacking > 0 && count <= MOST_PUSHED; tries++) {
      int occupant = context.anyOccupant(period, room);
      if (occupant == Cells.NONE
          || context.instance.units().of(occupant) == unit
          || tries > 2 * MOST_PUSHED) {
        return MOST_PUSHED + 1;
      }
      if (!isPushed(context.instance.units().of(occupant), count)) {
        pushed[count++] = context.instance.units().of(occupant);
        lacking -= context.instance.need(occupant).seats();
      }
    }
    return count;
  }

  private int unitOf(int part) {
    return context.instance.units().of(context.state.cells().examOf(part));
  }

  private boolean isPushed(int unit, int count) {
    for (int i = 0; i < count; i++) {
      if (pushed[i] == unit) {
        return true;
      }
    }
    return false;
  }

  /**
   * The cheapest period with seats for a unit that the intruder pushes out of this one, if any is
   * within the budget.
   */
  private int refuge(int unit, int intruder, int period, long budget) {
    int vacated = context.state.period(intruder);
    long students = context.instance.graph().sharedBetween(unit, intruder);
    int[] nearNew = context.instance.proximity().from(period);
    int[] nearOld = context.instance.proximity().from(vacated);
    long[] cost = context.tables.costs(unit);
    int[] shared = context.tables.shared(unit);
    int own = context.state.period(unit);
    boolean overruns = context.instance.overruns().touch(unit);
    if (overruns) {
      context.instance.overruns().changesFor(unit, intruder, vacated, period, overrunChanges);
    }
    long present = cost[own] + students * (nearNew[own] - nearOld[own]) + shared[own] * Costs.CLASH;
    long lowest = present + budget + 1;
    int[] domain = context.instance.domains().periods(unit);
    int refuge = Units.NONE;
    // From a random point, so that ties do not all go to the first period.
    for (int i = 0, at = context.dice.below(domain.length);
        i < domain.length;
        i++, at = at + 1 == domain.length ? 0 : at + 1) {
      int to = domain[at];
      long price =
          cost[to]
              + (overruns ? overrunChanges[to] : 0)
              + students * (nearNew[to] - nearOld[to])
              + (shared[to] - (to == vacated ? students : 0)) * Costs.CLASH;
      if (price < lowest && to != period && to != own) {
        long withRoom =
            price + (to == vacated ? 0 : context.state.seater().quote(context.leadExam(unit), to));
        if (withRoom < lowest) {
          lowest = withRoom;
          refuge = to;
          refugePrice = price - present;
        }
      }
    }
    return refuge;
  }
}
