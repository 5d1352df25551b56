package org.examwright.score.advice;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Enrolments;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Problem;

/** What a lifted exam would add to the cost of the hardship limits in a period. */
final class LimitPrices {
  // A sitting is one sortable number: its start in seconds, then its length in minutes.
  private static final int LENGTH_BITS = 16;
  private static final long LENGTH_MASK = (1L << LENGTH_BITS) - 1;

  private final Board board;
  private final List<HardshipLimit> limits;
  private final long[] starts;
  private final Map<Integer, int[][]> diaries = new HashMap<>();

  LimitPrices(Board board) {
    this.board = board;
    Problem problem = board.problem();
    limits = problem.weights().limits().stream().filter(limit -> limit.weight() > 0).toList();
    starts =
        problem.periods().stream()
            .mapToLong(period -> period.startsAt().toEpochSecond(ZoneOffset.UTC))
            .toArray();
  }

  long of(int exam, int period) {
    if (limits.isEmpty()) {
      return 0;
    }
    long cost = 0;
    long added = sitting(exam, period);
    for (int[] diary : diaries.computeIfAbsent(exam, this::diariesOf)) {
      long[] sittings = new long[diary.length];
      int count = 0;
      for (int other : diary) {
        if (board.period(other) != Board.UNPLACED) {
          insert(sittings, count++, sitting(other, board.period(other)));
        }
      }
      cost -= costOf(sittings, count);
      insert(sittings, count++, added);
      cost += costOf(sittings, count);
    }
    return cost;
  }

  /** The exams of each of this exam's students who has enough of them to meet a limit. */
  private int[][] diariesOf(int exam) {
    Enrolments enrolments = board.problem().enrolments();
    int fewest = limits.stream().mapToInt(HardshipLimit::exams).min().orElseThrow();
    return Arrays.stream(enrolments.studentsOf(exam))
        .mapToObj(enrolments::examsOf)
        .filter(diary -> diary.length >= fewest)
        .toArray(int[][]::new);
  }

  private long sitting(int exam, int period) {
    return (starts[period] << LENGTH_BITS) | board.exam(exam).minutes();
  }

  private static void insert(long[] sorted, int count, long sitting) {
    int at = count;
    for (; at > 0 && sorted[at - 1] > sitting; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = sitting;
  }

  private long costOf(long[] sittings, int count) {
    long cost = 0;
    for (HardshipLimit limit : limits) {
      for (int last = limit.exams() - 1; last < count; last++) {
        long end = (sittings[last] >> LENGTH_BITS) + (sittings[last] & LENGTH_MASK) * 60;
        if (end - (sittings[last - limit.exams() + 1] >> LENGTH_BITS) <= limit.hours() * 3600L) {
          cost += limit.weight();
          break;
        }
      }
    }
    return cost;
  }
}
