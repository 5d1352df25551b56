package org.examwright.solver.state;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Problem;

/**
 * For the hardship limits: students who sit exactly the same exams, and enough of them to break a
 * limit.
 */
final class Cohorts {
  private final HardshipLimit[] limits;
  private final int[][] exams;
  private final int[] students;
  private final int[][] ofUnit;
  private final int[] minutes;
  private final long[] startMinute;
  private final Units units;

  Cohorts(Problem problem, Units units) {
    this.units = units;
    limits =
        problem.weights().limits().stream()
            .filter(limit -> limit.weight() > 0)
            .toArray(HardshipLimit[]::new);
    minutes = problem.exams().stream().mapToInt(Exam::minutes).toArray();
    startMinute =
        problem.periods().stream()
            .mapToLong(period -> period.startsAt().toEpochSecond(ZoneOffset.UTC) / 60)
            .toArray();
    Map<List<Integer>, Integer> counts = countCohorts(problem.enrolments());
    exams =
        counts.keySet().stream()
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    students = counts.values().stream().mapToInt(Integer::intValue).toArray();
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(units.count()).toList();
    for (int cohort = 0; cohort < exams.length; cohort++) {
      for (int exam : exams[cohort]) {
        lists.get(units.of(exam)).add(cohort);
      }
    }
    ofUnit = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  private Map<List<Integer>, Integer> countCohorts(Enrolments enrolments) {
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(limits)
        .mapToInt(HardshipLimit::exams)
        .min()
        .ifPresent(
            fewest ->
                IntStream.range(0, enrolments.students().size())
                    .mapToObj(enrolments::examsOf)
                    .filter(sat -> sat.length >= fewest)
                    .forEach(
                        sat -> counts.merge(Arrays.stream(sat).boxed().toList(), 1, Integer::sum)));
    return counts;
  }

  int count() {
    return exams.length;
  }

  int[] of(int unit) {
    return ofUnit[unit];
  }

  int[] exams(int cohort) {
    return exams[cohort];
  }

  /** The cohort's cost with units in these periods. The scratch array must hold its exams. */
  long cost(int cohort, int[] periods, long[] sittings) {
    int count = 0;
    for (int exam : exams[cohort]) {
      int period = periods[units.of(exam)];
      if (period != Units.NONE) {
        // The start above the length, so that one insertion sort orders by both.
        long sitting = (startMinute[period] << 16) + minutes[exam];
        int at = count++;
        for (; at > 0 && sittings[at - 1] > sitting; at--) {
          sittings[at] = sittings[at - 1];
        }
        sittings[at] = sitting;
      }
    }
    long cost = 0;
    for (HardshipLimit limit : limits) {
      cost += breaks(limit, sittings, count) ? limit.weight() : 0;
    }
    return cost * students[cohort];
  }

  private static boolean breaks(HardshipLimit limit, long[] sittings, int count) {
    for (int last = limit.exams() - 1; last < count; last++) {
      long end = (sittings[last] >> 16) + (sittings[last] & 0xFFFF);
      if (end - (sittings[last - limit.exams() + 1] >> 16) <= limit.hours() * 60L) {
        return true;
      }
    }
    return false;
  }
}
