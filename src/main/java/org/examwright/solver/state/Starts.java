package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;

/**
 * The times at which a room can open, in order. Periods that start together share one, unless the
 * problem goes by position.
 */
final class Starts {
  private final int[] ofPeriod;
  private final long[] minutes;

  Starts(Problem problem) {
    Clock clock = problem.clock();
    ofPeriod = new int[problem.periods().size()];
    List<Interval> starts = new ArrayList<>();
    IntStream.range(0, ofPeriod.length)
        .mapToObj(period -> clock.at(period, 0))
        .sorted(Comparator.comparingLong(Interval::start))
        .forEach(
            time -> {
              if (starts.isEmpty() || !clock.startTogether(starts.get(starts.size() - 1), time)) {
                starts.add(time);
              }
              ofPeriod[time.period()] = starts.size() - 1;
            });
    minutes = starts.stream().mapToLong(Interval::start).toArray();
  }

  int count() {
    return minutes.length;
  }

  int of(int period) {
    return ofPeriod[period];
  }

  long minute(int start) {
    return minutes[start];
  }

  /** By start, how many later ones come in less than so many minutes. */
  int[] reachedWithin(int length) {
    int[] reached = new int[count()];
    for (int start = 0; start < count(); start++) {
      while (start + reached[start] + 1 < count()
          && minutes[start + reached[start] + 1] < minutes[start] + length) {
        reached[start]++;
      }
    }
    return reached;
  }
}
