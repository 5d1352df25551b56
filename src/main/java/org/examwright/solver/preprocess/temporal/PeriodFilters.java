package org.examwright.solver.preprocess.temporal;

import java.util.BitSet;
import org.examwright.model.Rule;

/** For each kind of rule, strikes out periods in which an exam could not obey it. */
record PeriodFilters(Season season) {

  /**
   * @param periods those left to each exam of a clause, none empty; changed in place
   * @return false if the exams cannot all fit, though each may still have a period
   */
  boolean apply(Rule rule, BitSet[] periods) {
    return switch (rule.kind()) {
      case ONLY_WHEN -> keep(season.during(rule.when()), periods);
      case NOT_WHEN -> {
        periods[0].andNot(season.during(rule.when()));
        yield true;
      }
      case SAME_TIME -> sameTime(periods);
      case SAME_DAY -> sameDay(periods);
      case BEFORE -> before(periods[0], periods[1]);
      case IMMEDIATELY_BEFORE -> immediatelyBefore(periods[0], periods[1]);
      case DIFFERENT_TIME -> differentTime(periods);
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

  private static boolean sameTime(BitSet[] periods) {
    for (BitSet own : periods) {
      periods[0].and(own);
    }
    return keep(periods[0], periods);
  }

  private boolean sameDay(BitSet[] periods) {
    BitSet common = wholeDays(periods[0]);
    for (BitSet own : periods) {
      common.and(wholeDays(own));
    }
    return keep(common, periods);
  }

  private BitSet wholeDays(BitSet periods) {
    BitSet whole = new BitSet();
    for (int p = periods.nextSetBit(0); p >= 0; p = periods.nextSetBit(p + 1)) {
      if (!whole.get(p)) {
        whole.or(season.sameDayAs(p));
      }
    }
    return whole;
  }

  private boolean before(BitSet earlier, BitSet later) {
    later.clear(0, earlier.nextSetBit(0) + 1);
    earlier.clear(Math.max(0, later.length() - 1), season.periods());
    return true;
  }

  private boolean immediatelyBefore(BitSet earlier, BitSet later) {
    later.clear(0);
    earlier.clear(season.periods() - 1);
    for (int p = 1; p < season.periods(); p++) {
      if (!earlier.get(p - 1) || !later.get(p) || season.day(p - 1) != season.day(p)) {
        earlier.clear(p - 1);
        later.clear(p);
      }
    }
    return true;
  }

  private static boolean differentTime(BitSet[] periods) {
    BitSet taken = new BitSet();
    for (BitSet own : periods) {
      if (own.cardinality() == 1) {
        if (taken.intersects(own)) {
          return false;
        }
        taken.or(own);
      }
    }
    for (BitSet own : periods) {
      if (own.cardinality() > 1) {
        own.andNot(taken);
      }
    }
    return union(periods).cardinality() >= periods.length;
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
    return mostDaysApart(union(periods), gap) >= periods.length;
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

  private int mostDaysApart(BitSet periods, int gap) {
    int count = 0;
    long free = Long.MIN_VALUE;
    for (long day : periods.stream().mapToLong(season::day).sorted().toArray()) {
      if (day >= free) {
        count++;
        free = day + gap;
      }
    }
    return count;
  }

  private static BitSet union(BitSet[] periods) {
    BitSet union = new BitSet();
    for (BitSet own : periods) {
      union.or(own);
    }
    return union;
  }
}
