package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Problem;

/** Where things that go by the clock fall among the periods, which are given by position. */
final class PeriodRows {
  private final List<Period> periods;
  private final Clock clock;
  private final int[] reach;

  PeriodRows(Problem problem) {
    periods = problem.periods();
    clock = problem.clock();
    reach = new int[periods.size()];
    for (int row = 0; row < reach.length; row++) {
      int own = reached(whole(row), row).max().orElse(row);
      reach[row] = Math.max(own, row == 0 ? 0 : reach[row - 1]);
    }
  }

  private Interval whole(int row) {
    return clock.at(row, periods.get(row).minutes());
  }

  /** That of the last period to start by then, or of the day's first for a time before it. */
  int rowOf(Interval time) {
    if (time.period() != Interval.NO_PERIOD) {
      return time.period();
    }
    int row = 0;
    while (row + 1 < periods.size()
        && (whole(row + 1).start() <= time.start()
            || (whole(row).day() < time.day() && whole(row + 1).day() == time.day()))) {
      row++;
    }
    return row;
  }

  /** The periods at whose start something from this row is in progress. */
  IntStream reached(Interval time, int row) {
    int first = row;
    while (first > 0 && whole(first - 1).start() >= time.start()) {
      first--;
    }
    return IntStream.range(first, periods.size())
        .takeWhile(each -> whole(each).start() < time.end())
        .filter(each -> clock.reaches(time, whole(each)));
  }

  /** Whether this period, or an earlier one, lasts into the next. */
  boolean joinsNext(int row) {
    return row >= 0 && reach[row] > row;
  }

  boolean overlapsAny(int row) {
    return joinsNext(row) || joinsNext(row - 1);
  }

  List<Period> overlapping(int row) {
    return IntStream.range(0, periods.size())
        .filter(other -> other != row && clock.overlap(whole(row), whole(other)))
        .mapToObj(periods::get)
        .toList();
  }
}
