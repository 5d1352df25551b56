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
    return kind.allows(first, second, number, clock);
  }
}
