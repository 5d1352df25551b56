package org.examwright.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What "at once", "before" and "back to back" mean in one problem: by the clock, or for a benchmark
 * by the positions of the periods.
 */
public final class Clock {
  private final boolean on;
  private final long[] starts;
  private final long[] distinctStarts;
  private final Map<Long, Long> closings = new HashMap<>();

  Clock(List<Period> periods, boolean on) {
    this.on = on;
    starts = periods.stream().mapToLong(period -> Interval.minute(period.startsAt())).toArray();
    distinctStarts = Arrays.stream(starts).distinct().sorted().toArray();
    for (int period = 0; period < starts.length; period++) {
      Interval whole = at(period, periods.get(period).minutes());
      closings.merge(whole.day(), whole.end(), Math::max);
    }
  }

  /** So many minutes from the start of the period at this position. */
  public Interval at(int period, int minutes) {
    return new Interval(starts[period], starts[period] + minutes, period);
  }

  /** Whether it is over by the end of the last period of the day on which it starts. */
  public boolean endsInTheDay(Interval time) {
    return time.end() <= closings.getOrDefault(time.day(), Long.MIN_VALUE);
  }

  public boolean overlap(Interval one, Interval other) {
    return byPosition(one, other) ? one.period() == other.period() : one.closerThan(0, other);
  }

  public boolean startTogether(Interval one, Interval other) {
    return byPosition(one, other) ? one.period() == other.period() : one.start() == other.start();
  }

  /** Whether the first has ended when the second starts. */
  public boolean before(Interval first, Interval second) {
    return byPosition(first, second)
        ? first.period() < second.period()
        : first.end() <= second.start();
  }

  /** Whether the second comes after the first on one date, and no period starts in between. */
  public boolean backToBack(Interval first, Interval second) {
    if (first.day() != second.day() || !before(first, second)) {
      return false;
    }
    if (byPosition(first, second)) {
      return second.period() - first.period() == 1;
    }
    int found = Arrays.binarySearch(distinctStarts, first.end());
    int next = found < 0 ? -found - 1 : found;
    return next == distinctStarts.length || distinctStarts[next] >= second.start();
  }

  /** Whether something that lasts for the first interval is there when the second begins. */
  public boolean reaches(Interval first, Interval second) {
    return byPosition(first, second)
        ? first.period() == second.period()
        : first.start() <= second.start() && second.start() < first.end();
  }

  private boolean byPosition(Interval one, Interval other) {
    return !on && one.period() != Interval.NO_PERIOD && other.period() != Interval.NO_PERIOD;
  }
}
