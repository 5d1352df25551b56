package org.examwright.score.advice;

import java.util.Arrays;
import java.util.BitSet;
import org.examwright.model.Problem;
import org.examwright.score.Score;
import org.examwright.score.Violation;

/** Every exam's part in a score at a glance. Exams are given by position. */
public final class ExamCosts {
  /** At most one exam in this many is called costly. */
  private static final int COSTLY_SHARE = 20;

  private final long[] costs;
  private final BitSet faulty = new BitSet();
  private final long costlyAbove;

  public ExamCosts(Problem problem, Score score) {
    costs = new long[problem.exams().size()];
    for (Violation violation : score.softViolations()) {
      for (String exam : violation.exams()) {
        costs[problem.examPosition(exam)] += violation.amount();
      }
    }
    for (Violation violation : score.hardViolations()) {
      violation.exams().forEach(exam -> faulty.set(problem.examPosition(exam)));
    }
    long[] sorted = costs.clone();
    Arrays.sort(sorted);
    int firstOrdinary = sorted.length - 1 - Math.max(1, sorted.length / COSTLY_SHARE);
    costlyAbove = firstOrdinary < 0 ? 0 : sorted[firstOrdinary];
  }

  /** The same figure as {@link Explanation#cost}. */
  public long cost(int exam) {
    return costs[exam];
  }

  public boolean isFaulty(int exam) {
    return faulty.get(exam);
  }

  public boolean isCostly(int exam) {
    return costs[exam] > costlyAbove;
  }
}
