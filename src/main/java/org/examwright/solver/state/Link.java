package org.examwright.solver.state;

import org.examwright.model.RuleKind;

/** A rule about the periods of two units, as one of them sees it. */
record Link(int other, RuleKind kind, boolean isFirst, int number, long cost) {

  boolean holds(int period, int otherPeriod, int[] dayOf) {
    int steps = isFirst ? otherPeriod - period : period - otherPeriod;
    int days = Math.abs(dayOf[period] - dayOf[otherPeriod]);
    return switch (kind) {
      case SAME_TIME -> steps == 0;
      case DIFFERENT_TIME -> steps != 0;
      case BEFORE -> steps > 0;
      case IMMEDIATELY_BEFORE -> steps == 1 && days == 0;
      case SAME_DAY -> days == 0;
      case DIFFERENT_DAY -> days > 0;
      case DAYS_APART -> days >= number;
      default -> throw new IllegalStateException(kind + " does not link two periods");
    };
  }
}
