package org.examwright.solver.move;

import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.PeriodTables;
import org.examwright.solver.state.Shift;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * What the neighbourhoods share: the state, the dice, the proposal, and ways to choose where to go.
 */
final class MoveContext {
  /** Periods looked at for one proposal. A look costs far less than starting another move. */
  private static final int LOOKS = 8;

  final State state;
  final Instance instance;
  final PeriodTables tables;
  final Dice dice;
  final UnitSelector selector;
  final Shift shift;

  MoveContext(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    instance = state.instance();
    tables = state.tables();
    selector = new UnitSelector(state, dice);
    shift = new Shift(instance);
  }

  /** The allowance, plus what the unit could save that the cost table does not show. */
  long reach(int unit, long allowance) {
    return allowance + state.savable(unit) + tables.shared(unit)[state.period(unit)] * Costs.CLASH;
  }

  /**
   * A random other period that the unit could afford if those who clash with it there took its
   * place, or none.
   */
  int periodToTrade(int unit, long reach) {
    int from = state.period(unit);
    int[] domain = instance.domains().periods(unit);
    long[] cost = tables.costs(unit);
    int[] shared = tables.shared(unit);
    int[] proximity = instance.proximity().from(from);
    long limit = cost[from] + reach;
    for (int look = 0; look < LOOKS; look++) {
      int to = dice.among(domain);
      if (cost[to] + (long) shared[to] * proximity[to] <= limit && to != from) {
        return to;
      }
    }
    return Units.NONE;
  }

  /**
   * A random other period that the unit could afford, paying this much per student it clashes with
   * there, or none.
   */
  int periodToTake(int unit, long reach, long clashPrice) {
    int from = state.period(unit);
    int[] domain = instance.domains().periods(unit);
    long[] cost = tables.costs(unit);
    int[] shared = tables.shared(unit);
    long limit = cost[from] + reach;
    for (int look = 0; look < LOOKS; look++) {
      int to = dice.among(domain);
      if ((clashPrice == 0 ? Costs.withoutClashes(cost[to]) : cost[to] + shared[to] * clashPrice)
              <= limit
          && to != from) {
        return to;
      }
    }
    return Units.NONE;
  }

  int anyExam(int unit) {
    int[] exams = instance.units().exams(unit);
    return exams.length == 1 ? exams[0] : dice.among(exams);
  }

  int leadExam(int unit) {
    return instance.units().lead(unit);
  }

  /** A random room that would hold the exam if it were empty, or none. */
  int anyRoom(int exam) {
    int[] rooms = instance.need(exam).rooms();
    return rooms.length == 0 ? Cells.NONE : dice.among(rooms);
  }

  /** A random exam in the room, or none. */
  int anyOccupant(int period, int room) {
    Cells cells = state.cells();
    int cell = cells.cell(period, room);
    if (cells.occupants(cell) == 0) {
      return Cells.NONE;
    }
    int part = cells.first(cell);
    for (int skip = dice.below(cells.occupants(cell)); skip > 0; skip--) {
      part = cells.next(part);
    }
    return cells.examOf(part);
  }

  /** A random unit of the period, from a room that this unit has or could use, or none. */
  int anyRival(int unit, int period) {
    int exam = leadExam(unit);
    int room = dice.below(2) == 0 ? Cells.NONE : anyRoom(exam);
    int rival = anyOccupant(period, room == Cells.NONE ? state.cells().room(exam, 0) : room);
    // A period that starts with this one shares its rooms.
    return rival == Cells.NONE || state.period(instance.units().of(rival)) != period
        ? Units.NONE
        : instance.units().of(rival);
  }

  /**
   * Prices the shift, which should be of a few units, and makes it if it is within the allowance.
   */
  boolean attemptShift(long reach, long allowance) {
    long price = state.price(shift);
    return price <= reach && state.attempt(shift, price, allowance);
  }
}
