package org.examwright.solver.preprocess.temporal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.When;

/** A problem's periods as sets of positions. The sets returned are shared, and never changed. */
public final class Season {
  private final Problem problem;
  private final long[] days;
  private final Map<When, BitSet> during = new HashMap<>();
  private final Map<Integer, BitSet> lasting = new HashMap<>();
  private final Map<Long, BitSet> onDay = new HashMap<>();

  public Season(Problem problem) {
    this.problem = problem;
    days = new long[problem.periods().size()];
    for (int period = 0; period < days.length; period++) {
      days[period] = problem.periods().get(period).date().toEpochDay();
    }
  }

  public BitSet during(When when) {
    return during.computeIfAbsent(when, asked -> where(asked::contains));
  }

  BitSet longEnoughFor(String exam) {
    return lasting.computeIfAbsent(
        problem.exam(exam).minutes(), minutes -> where(period -> period.minutes() >= minutes));
  }

  BitSet sameDayAs(int position) {
    return onDay.computeIfAbsent(
        days[position], day -> where(period -> period.date().toEpochDay() == day));
  }

  long day(int period) {
    return days[period];
  }

  int periods() {
    return days.length;
  }

  private BitSet where(Predicate<Period> test) {
    BitSet found = new BitSet(days.length);
    for (int period = 0; period < days.length; period++) {
      found.set(period, test.test(problem.periods().get(period)));
    }
    return found;
  }
}
