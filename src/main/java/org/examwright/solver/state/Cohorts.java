package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Enrolments;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * For the limits on exams in so many hours or days, and the rules for some students alone: students
 * who sit exactly the same exams for the same times, and enough of them to break one.
 */
public final class Cohorts {
  private static final int LENGTH_BITS = 24;
  private static final long LENGTH = (1L << LENGTH_BITS) - 1;

  private record Alike(List<Parties.Stay> stays, List<Rule> rules) {}

  private final HardshipLimit[] limits;
  private final Clock clock;
  private final Rule[][] rules;
  private final Rule[] musts;
  private final int[][] unitsOf;
  // Each sitting's delay above its length, to be added to its period's start.
  private final long[][] stays;
  private final int[] students;
  private final int[][] ofUnit;
  // From the midnight before the season.
  private final long[] startMinute;
  private final long[] dayOf;

  Cohorts(Problem problem, Parties parties, Units units) {
    limits =
        problem.weights().limits().stream()
            .filter(limit -> limit.weight() > 0)
            .toArray(HardshipLimit[]::new);
    clock = problem.clock();
    List<Rule> all =
        Stream.of(RuleKind.AT_MOST, RuleKind.STUDENT_BREAK)
            .flatMap(kind -> problem.policies().all(kind).stream())
            .filter(rule -> !Overruns.covers(rule))
            .toList();
    musts =
        all.stream()
            .filter(rule -> rule.isMust() && rule.kind() == RuleKind.AT_MOST)
            .toArray(Rule[]::new);
    long midnight =
        problem.periods().stream().mapToLong(period -> period.date().toEpochDay()).min().orElse(0)
            * Interval.DAY;
    startMinute =
        IntStream.range(0, problem.periods().size())
            .mapToLong(period -> problem.clock().at(period, 0).start() - midnight)
            .toArray();
    dayOf = Arrays.stream(startMinute).map(Cohorts::day).toArray();
    Map<Alike, Integer> counts = countCohorts(problem.enrolments(), parties, all);
    rules =
        counts.keySet().stream()
            .map(alike -> alike.rules().toArray(Rule[]::new))
            .toArray(Rule[][]::new);
    unitsOf =
        counts.keySet().stream()
            .map(alike -> alike.stays().stream().mapToInt(stay -> units.of(stay.party())).toArray())
            .toArray(int[][]::new);
    stays =
        counts.keySet().stream()
            .map(
                alike ->
                    alike.stays().stream()
                        .mapToLong(
                            stay ->
                                ((long) stay.delay() << LENGTH_BITS) + Math.max(1, stay.minutes()))
                        .toArray())
            .toArray(long[][]::new);
    students = counts.values().stream().mapToInt(Integer::intValue).toArray();
    List<IntStream.Builder> lists =
        Stream.generate(IntStream::builder).limit(units.count()).toList();
    for (int cohort = 0; cohort < unitsOf.length; cohort++) {
      for (int unit : unitsOf[cohort]) {
        lists.get(unit).add(cohort);
      }
    }
    ofUnit = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  private Map<Alike, Integer> countCohorts(Enrolments enrolments, Parties parties, List<Rule> all) {
    Map<Alike, Integer> counts = new LinkedHashMap<>();
    boolean any = limits.length > 0 || !all.isEmpty();
    for (int i = 0; any && i < enrolments.students().size(); i++) {
      int student = i;
      int[] exams = enrolments.examsOf(student);
      List<Rule> own =
          all.stream()
              .filter(rule -> rule.binds(enrolments.students().get(student)))
              .filter(rule -> exams.length > (rule.kind() == RuleKind.AT_MOST ? rule.number() : 1))
              .toList();
      if (!own.isEmpty()
          || Arrays.stream(limits).anyMatch(limit -> exams.length >= limit.exams())) {
        counts.merge(
            new Alike(
                Arrays.stream(exams).mapToObj(exam -> parties.stay(student, exam)).toList(), own),
            1,
            Integer::sum);
      }
    }
    return counts;
  }

  boolean hasMusts() {
    return Arrays.stream(rules).flatMap(Arrays::stream).anyMatch(Rule::isMust);
  }

  int count() {
    return unitsOf.length;
  }

  int[] of(int unit) {
    return ofUnit[unit];
  }

  /** One for each of its exams. */
  int[] units(int cohort) {
    return unitsOf[cohort];
  }

  /** The cohort's cost with units in these periods. The scratch array must hold its exams. */
  long cost(int cohort, int[] periods, long[] sittings) {
    int count = 0;
    for (int i = 0; i < unitsOf[cohort].length; i++) {
      int period = periods[unitsOf[cohort][i]];
      if (period != Units.NONE) {
        // The start above the length, so that one insertion sort orders by both.
        long sitting = (startMinute[period] << LENGTH_BITS) + stays[cohort][i];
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
    for (Rule rule : rules[cohort]) {
      int breaches =
          rule.kind() == RuleKind.AT_MOST
              ? (breaks(rule, sittings, count) ? 1 : 0)
              : shortBreaks(rule, cohort, periods);
      cost += breaches * (rule.isMust() ? Costs.CLASH : rule.weight());
    }
    return cost * students[cohort];
  }

  /** Few students have a break of their own, so it is worked out plainly. */
  private int shortBreaks(Rule rule, int cohort, int[] periods) {
    List<Interval> times = new ArrayList<>();
    int breaches = 0;
    for (int i = 0; i < unitsOf[cohort].length; i++) {
      int period = periods[unitsOf[cohort][i]];
      if (period != Units.NONE) {
        long stay = stays[cohort][i];
        Interval time =
            clock.at(period, (int) (stay & LENGTH)).delayed((int) (stay >> LENGTH_BITS));
        for (Interval other : times) {
          breaches += time.closerThan(rule.number(), other) && !clock.overlap(time, other) ? 1 : 0;
        }
        times.add(time);
      }
    }
    return breaches;
  }

  private static boolean breaks(HardshipLimit limit, long[] sittings, int count) {
    for (int last = limit.exams() - 1; last < count; last++) {
      long end = (sittings[last] >> LENGTH_BITS) + (sittings[last] & LENGTH);
      if (end - (sittings[last - limit.exams() + 1] >> LENGTH_BITS) <= limit.hours() * 60L) {
        return true;
      }
    }
    return false;
  }

  private static boolean breaks(Rule rule, long[] sittings, int count) {
    for (int last = rule.number(); last < count; last++) {
      if (day(sittings[last] >> LENGTH_BITS) - day(sittings[last - rule.number()] >> LENGTH_BITS)
          < rule.days()) {
        return true;
      }
    }
    return false;
  }

  private static long day(long minute) {
    return minute / Interval.DAY;
  }

  /**
   * Finds each stretch of days in which the unit, in this period, would be one too many for some
   * student. It offers the others that are there, for the caller to evict one.
   */
  public void forEachExcess(
      int unit, int period, int[] periods, IntPredicate hasLeft, Consumer<int[]> evictOneOf) {
    long day = dayOf[period];
    for (Rule rule : musts) {
      for (int cohort : ofUnit[unit]) {
        int[] all = isBound(cohort, rule) ? unitsOf[cohort] : new int[0];
        int near = 0;
        for (int other : all) {
          near +=
              other == unit
                      || (periods[other] != Units.NONE
                          && Math.abs(dayOf[periods[other]] - day) < rule.days())
                  ? 1
                  : 0;
        }
        for (int i = 0; i < all.length && near > rule.number(); i++) {
          long first =
              all[i] == unit
                  ? day
                  : periods[all[i]] == Units.NONE ? Long.MAX_VALUE : dayOf[periods[all[i]]];
          if (first <= day && day < first + rule.days()) {
            int count = 0;
            for (int other : all) {
              count += other == unit || isWithin(other, periods, first, rule) ? 1 : 0;
            }
            for (int j = 0; j < all.length && count > rule.number(); j++) {
              count -=
                  all[j] != unit && isWithin(all[j], periods, first, rule) && hasLeft.test(all[j])
                      ? 1
                      : 0;
            }
            for (; count > rule.number(); count--) {
              evictOneOf.accept(
                  Arrays.stream(all)
                      .filter(
                          other ->
                              other != unit
                                  && isWithin(other, periods, first, rule)
                                  && !hasLeft.test(other))
                      .toArray());
            }
          }
        }
      }
    }
  }

  private boolean isBound(int cohort, Rule rule) {
    return rule.students().isEmpty() || Arrays.asList(rules[cohort]).contains(rule);
  }

  private boolean isWithin(int unit, int[] periods, long first, Rule rule) {
    long day = periods[unit] == Units.NONE ? Long.MIN_VALUE : dayOf[periods[unit]];
    return day >= first && day < first + rule.days();
  }
}
