package org.examwright.solver.construct;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.PeriodTables;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/** Places units come what may: as they were at the start, or wherever they do the least harm. */
record GreedyPlacement(State state) {
  /**
   * Periods whose rooms are looked at for one unit, so that a run that is stopped early still ends
   * at once.
   */
  private static final int PERIODS_TRIED = 8;

  /** Does nothing where the unit's exams were not all in one period. */
  void placeAsAtStart(int unit) {
    Instance instance = state.instance();
    int[] exams = instance.units().exams(unit);
    int[] periods =
        Arrays.stream(exams)
            .map(exam -> instance.need(exam).startPeriod())
            .filter(period -> period != Units.NONE)
            .distinct()
            .toArray();
    if (periods.length == 1) {
      for (int exam : exams) {
        if (instance.need(exam).start().isEmpty()) {
          state.seater().seat(exam, periods[0], Costs.IMPOSSIBLE);
        } else {
          state.seater().seatAsAtStart(exam, periods[0], Costs.IMPOSSIBLE);
        }
      }
      state.place(unit, periods[0]);
    }
  }

  void placeTheRest(int[] order, BooleanSupplier abandoned) {
    for (int unit : order) {
      if (state.period(unit) == Units.NONE && !abandoned.getAsBoolean()) {
        place(unit);
      }
    }
  }

  void place(int unit) {
    int[] domain = state.instance().domains().periods(unit);
    long[] harm = Arrays.stream(domain).mapToLong(period -> harm(unit, period)).toArray();
    int chosen = domain[0];
    long least = Long.MAX_VALUE;
    for (int tried = 0;
        tried < domain.length && (tried < PERIODS_TRIED || least >= Costs.FAULT);
        tried++) {
      int next = 0;
      for (int i = 1; i < harm.length; i++) {
        next = harm[i] < harm[next] ? i : next;
      }
      if (harm[next] >= least) {
        break;
      }
      long whole = harm[next] + seat(unit, domain[next]);
      state.rooms().rollBack(0);
      harm[next] = Long.MAX_VALUE;
      if (whole < least) {
        least = whole;
        chosen = domain[next];
      }
    }
    seat(unit, chosen);
    state.place(unit, chosen);
  }

  private long harm(int unit, int period) {
    PeriodTables tables = state.tables();
    return tables.costs(unit)[period]
        + tables.shared(unit)[period] * Costs.CLASH
        + state.instance().links().cost(unit, period, tables.periods());
  }

  private long seat(int unit, int period) {
    long before = state.rooms().total();
    for (int exam : state.instance().units().exams(unit)) {
      state.seater().seat(exam, period, Costs.IMPOSSIBLE);
    }
    return state.rooms().total() - before;
  }
}
