package org.examwright.solver.preprocess.temporal;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.examwright.model.Clock;
import org.examwright.model.Rule;

/** For each kind of rule, strikes out periods in which an exam could not obey it. */
record PeriodFilters(PeriodIndex season) {

  /**
   * @param periods those left to each exam of a clause, none empty; changed in place
   * @param minutes how long each exam keeps the others waiting
   * @return false if the exams cannot all fit, though each may still have a period
   */
  boolean apply(Clause clause, BitSet[] periods, List<Integer> minutes) {
    Rule rule = clause.rule();
    List<String> exams = clause.exams();
    return switch (rule.kind()) {
      case ONLY_WHEN -> keep(season.coveredBy(rule.when(), minutes.get(0)), periods);
      case NOT_WHEN -> {
        periods[0].andNot(season.hitBy(rule.when(), minutes.get(0)));
        yield true;
      }
      case SAME_TIME -> together(season::sameStartAs, periods);
      case SAME_DAY -> together(season::sameDayAs, periods);
      case BEFORE -> before(periods[0], periods[1], span(exams.get(0)));
      // Further sittings may fill any gap between the two.
      case IMMEDIATELY_BEFORE ->
          exams.stream().anyMatch(season::mayHaveSeveralSittings)
              ? together(season::sameDayAs, periods)
                  && before(periods[0], periods[1], span(exams.get(0)))
              : immediatelyBefore(periods[0], periods[1], minutes.get(0));
      case DIFFERENT_TIME -> differentTime(periods, minutes) && betweenSittings(exams, periods);
      case DIFFERENT_DAY -> daysApart(1, periods);
      case DAYS_APART -> daysApart(rule.number(), periods);
      default -> true;
    };
  }

  private static boolean keep(BitSet kept, BitSet[] periods) {
    for (BitSet own : periods) {
      own.and(kept);
    }
    return !kept.isEmpty();
  }

  private static boolean together(IntFunction<BitSet> alike, BitSet[] periods) {
    BitSet common = widened(periods[0], alike);
    for (BitSet own : periods) {
      common.and(widened(own, alike));
    }
    return keep(common, periods);
  }

  private static BitSet widened(BitSet periods, IntFunction<BitSet> alike) {
    BitSet whole = new BitSet();
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      if (!whole.get(p)) {
        whole.or(alike.apply(p));
      }
    }
    return whole;
  }

  private boolean before(BitSet earlier, BitSet later, int minutes) {
    long firstEnd = firstEnd(earlier, minutes);
    long lastStart = lastStart(later);
    strike(later, p -> season.start(p) < firstEnd);
    strike(earlier, p -> season.end(p, minutes) > lastStart);
    return true;
  }

  private boolean immediatelyBefore(BitSet earlier, BitSet later, int minutes) {
    Clock clock = season.problem().clock();
    BitSet leading = new BitSet();
    BitSet following = new BitSet();
    for (int p = earlier.nextSetBit(0); p >= 0; p = earlier.nextSetBit(p + 1)) {
      BitSet day = season.sameDayAs(p);
      for (int q = day.nextSetBit(0); q >= 0; q = day.nextSetBit(q + 1)) {
        if (later.get(q) && clock.backToBack(clock.at(p, minutes), clock.at(q, 1))) {
          leading.set(p);
          following.set(q);
        }
      }
    }
    earlier.and(leading);
    later.and(following);
    return true;
  }

  private boolean differentTime(BitSet[] periods, List<Integer> minutes) {
    // An exam rules out the periods that would overlap it wherever it went.
    for (int exam = 0; exam < periods.length; exam++) {
      if (periods[exam].isEmpty()) {
        return false;
      }
      long firstEnd = firstEnd(periods[exam], minutes.get(exam));
      long lastStart = lastStart(periods[exam]);
      boolean confined = lastStart < firstEnd || periods.length == 2;
      for (int other = 0; confined && other < periods.length; other++) {
        int length = minutes.get(other);
        if (other != exam) {
          strike(
              periods[other], p -> season.start(p) < firstEnd && season.end(p, length) > lastStart);
        }
      }
    }
    int shortest = Collections.min(minutes);
    return season.mostInTurn(union(periods), shortest) >= periods.length;
  }

  /** The least time from the exam's start to the end of its last sitting. */
  private int span(String exam) {
    return season.fewestSittings(exam) * season.minutes(exam);
  }

  /**
   * An exam with several sittings must fit those that another interrupts into the rest of the day.
   */
  private boolean betweenSittings(List<String> exams, BitSet[] periods) {
    for (int exam = 0; exam < periods.length; exam++) {
      String own = exams.get(exam);
      for (int other = 0; other < periods.length && season.fewestSittings(own) > 1; other++) {
        String theirs = exams.get(other);
        BitSet choices = periods[other];
        if (other != exam) {
          strike(
              periods[exam], p -> choices.stream().noneMatch(q -> leavesTime(own, p, theirs, q)));
        }
      }
    }
    return true;
  }

  private boolean leavesTime(String exam, int period, String other, int otherPeriod) {
    long lead = season.start(otherPeriod) - season.start(period);
    if (!season.problem().byClock() || season.day(period) != season.day(otherPeriod) || lead < 0) {
      return true;
    }
    int left = season.fewestSittings(exam) - (int) (lead / season.minutes(exam));
    return left <= 0
        || season.endsInTime(
            exam, otherPeriod, season.minutes(other) + left * season.minutes(exam));
  }

  private long firstEnd(BitSet periods, int minutes) {
    long first = Long.MAX_VALUE;
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      first = Math.min(first, season.end(p, minutes));
    }
    return first;
  }

  private long lastStart(BitSet periods) {
    long last = Long.MIN_VALUE;
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      last = Math.max(last, season.start(p));
    }
    return last;
  }

  private static void strike(BitSet periods, IntPredicate struck) {
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      if (struck.test(p)) {
        periods.clear(p);
      }
    }
  }

  private boolean daysApart(int gap, BitSet[] periods) {
    // An exam rules out the periods that are too near to every day it could be on.
    BitSet[] ruledOut = new BitSet[periods.length];
    int[] objections = new int[season.periods()];
    for (int exam = 0; exam < periods.length; exam++) {
      ruledOut[exam] = tooNear(periods[exam], gap);
      ruledOut[exam].stream().forEach(p -> objections[p]++);
    }
    for (int exam = 0; exam < periods.length; exam++) {
      for (int p = 0; p < objections.length; p++) {
        if (objections[p] > (ruledOut[exam].get(p) ? 1 : 0)) {
          periods[exam].clear(p);
        }
      }
    }
    return season.mostDaysApart(union(periods), gap) >= periods.length;
  }

  private BitSet tooNear(BitSet periods, int gap) {
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      first = Math.min(first, season.day(p));
      last = Math.max(last, season.day(p));
    }
    BitSet near = new BitSet();
    for (int p = 0; p < season.periods(); p++) {
      if (season.day(p) > last - gap && season.day(p) < first + gap) {
        near.set(p);
      }
    }
    return near;
  }

  private static BitSet union(BitSet[] periods) {
    BitSet union = new BitSet();
    for (BitSet own : periods) {
      union.or(own);
    }
    return union;
  }
}
