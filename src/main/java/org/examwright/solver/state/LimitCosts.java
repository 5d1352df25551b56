package org.examwright.solver.state;

import java.util.Arrays;

/**
 * The running cost of the limits on exams in so many hours or days. A move looks again only at the
 * cohorts that sit what it moves.
 */
final class LimitCosts {
  private final Cohorts cohorts;

  private final long[] cost;
  private final long[] unitCost;
  private final long[] seenAt;
  private final long[] sittings;
  private long visit;
  private long total;
  private boolean ignored;

  LimitCosts(Instance instance) {
    cohorts = instance.cohorts();

    cost = new long[cohorts.count()];
    seenAt = new long[cohorts.count()];
    unitCost = new long[instance.units().count()];
    sittings = new long[instance.problem().exams().size()];
  }

  boolean applies() {
    return cost.length > 0 && !ignored;
  }

  /** Whether nothing but preferences would be lost by ignoring it. */
  boolean isOnlyPreferences() {
    return cost.length > 0 && !cohorts.hasMusts();
  }

  void ignore() {
    ignored = true;
    Arrays.fill(cost, 0);
    Arrays.fill(unitCost, 0);
    total = 0;
  }

  void heed(int[] periods) {
    ignored = false;
    for (int cohort = 0; cohort < cost.length; cohort++) {
      reprice(cohort, periods);
    }
  }

  long total() {
    return total;
  }

  /** The cost of the cohorts that sit the unit: the most that moving it can save. */
  long costOf(int unit) {
    return unitCost[unit];
  }

  /**
   * The change in cost, given the periods after the shift; or any figure above the allowance once
   * it must exceed that.
   */
  long price(Shift shift, int[] periods, long allowance) {
    long savable = 0;
    for (int i = 0; i < shift.size(); i++) {
      savable += unitCost[shift.unit(i)];
    }
    long delta = 0;
    visit++;
    for (int i = 0; i < shift.size(); i++) {
      for (int cohort : cohorts.of(shift.unit(i))) {
        if (seenAt[cohort] != visit) {
          seenAt[cohort] = visit;
          delta += cohorts.cost(cohort, periods, sittings) - cost[cohort];
          savable -= cost[cohort];
          if (delta - savable > allowance) {
            return Costs.IMPOSSIBLE;
          }
        }
      }
    }
    return delta;
  }

  void update(int unit, int[] periods) {
    for (int cohort : cohorts.of(unit)) {
      reprice(cohort, periods);
    }
  }

  private void reprice(int cohort, int[] periods) {
    long delta = cohorts.cost(cohort, periods, sittings) - cost[cohort];
    if (delta != 0) {
      cost[cohort] += delta;
      total += delta;
      for (int member : cohorts.units(cohort)) {
        unitCost[member] += delta;
      }
    }
  }
}
