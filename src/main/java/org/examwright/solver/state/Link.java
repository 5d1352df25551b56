package org.examwright.solver.state;

import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.RuleKind;

/** A rule about the times of two units, as one of them sees it. */
record Link(
    int other,
    RuleKind kind,
    boolean isFirst,
    int number,
    int minutes,
    int otherMinutes,
    long cost) {
  boolean holds(int period, int otherPeriod, Clock clock) {
    Interval first = clock.at(isFirst ? period : otherPeriod, isFirst ? minutes : otherMinutes);
    Interval second = clock.at(isFirst ? otherPeriod : period, isFirst ? otherMinutes : minutes);
    return switch (kind) {
      case SAME_TIME -> clock.startTogether(first, second);
      case DIFFERENT_TIME -> !clock.overlap(first, second);
      case BEFORE -> clock.before(first, second);
      case IMMEDIATELY_BEFORE -> clock.backToBack(first, second);
      case SAME_DAY -> first.day() == second.day();
      case DIFFERENT_DAY -> first.day() != second.day();
      case DAYS_APART -> Math.abs(first.day() - second.day()) >= number;
      default -> throw new IllegalStateException(kind + " does not link two periods");
    };
  }
}
