package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.jspecify.annotations.Nullable;

/** One student's sittings: what depends on their being too close together, or out of order. */
final class Diary extends Part {
  private static final Comparator<Interval> BY_TIME =
      Comparator.comparingLong(Interval::start).thenComparingLong(Interval::end);

  final List<Candidate> sittings = new ArrayList<>(4);
  private final Problem problem;
  private final Clock clock;

  /** The breaks and travel times that bind the student. */
  private final List<Rule> gaps;

  private final List<Rule> atMost;

  /** A group goes by its exams' main sittings, unless second sittings are allowed. */
  private final boolean keptTogether;

  Diary(Problem problem, boolean named, List<Rule> gaps, List<Rule> atMost) {
    keptTogether = !named && !problem.policies().has(RuleKind.SECOND_SITTINGS);
    this.problem = problem;
    this.gaps = gaps;
    this.atMost = atMost;
    clock = problem.clock();
  }

  @Override
  PlanCost price() {
    PlanCost cost = new PlanCost();
    for (int i = 0; i < sittings.size(); i++) {
      Candidate one = sittings.get(i);
      for (int j = 0; j < i && one.block != null; j++) {
        if (sittings.get(j).block != null) {
          pricePair(one, sittings.get(j), cost);
        }
      }
    }
    if (!atMost.isEmpty() || !problem.weights().limits().isEmpty()) {
      priceLimits(cost);
    }
    return cost;
  }

  private void pricePair(Candidate one, Candidate other, PlanCost cost) {
    Interval a = one.time;
    Interval b = other.time;
    priceOrder(one, other, cost);
    priceOrder(other, one, cost);
    if (clock.overlap(a, b)) {
      cost.add(PlanCost.Tier.FAULTS, counts(a, b));
      return;
    }
    if (keptTogether && meet(one.exam.main(), other.exam.main()) && !meet(a, b)) {
      cost.add(PlanCost.Tier.FORBIDDEN, 1);
    }
    Weights weights = problem.weights();
    long days = Math.abs(a.day() - b.day());
    if (days == 0) {
      boolean inARow = clock.backToBack(a, b) || clock.backToBack(b, a);
      cost.add(PlanCost.Tier.PENALTY, inARow ? weights.twoInARow() : weights.twoInADay());
    }
    cost.add(
        PlanCost.Tier.PENALTY,
        weights.spread().cost(Math.abs(one.exam.period - other.exam.period), days));
    for (Rule rule : gaps) {
      if (isTooClose(rule, a, one.room(), other)) {
        cost.addBroken(rule, counts(a, b));
      }
    }
  }

  /** 0 once both have begun. */
  private int counts(Interval one, Interval other) {
    return problem.isPast(one.startsAt()) && problem.isPast(other.startsAt()) ? 0 : 1;
  }

  private static boolean isTooClose(
      Rule rule, Interval time, @Nullable Venue room, Candidate other) {
    return time.closerThan(rule.number(), other.time)
        && (rule.kind() == RuleKind.STUDENT_BREAK || Venue.areFar(room, other.room()));
  }

  /** A second sitting must not turn round an order that the main sittings keep. */
  private void priceOrder(Candidate first, Candidate next, PlanCost cost) {
    for (Rule rule : first.exam.orders) {
      if (first.time.start() > next.time.start()
          && first.exam.main().start() <= next.exam.main().start()
          && (first.exam.isSecond(first.time) || next.exam.isSecond(next.time))
          && PlannedExam.listsBefore(rule, first.exam, next.exam)) {
        cost.addBroken(rule, counts(first.time, next.time));
      }
    }
  }

  private void priceLimits(PlanCost cost) {
    List<Interval> times = new ArrayList<>();
    for (Candidate sitting : sittings) {
      if (sitting.block != null) {
        times.add(sitting.time);
      }
    }
    times.sort(BY_TIME);
    for (HardshipLimit limit : problem.weights().limits()) {
      for (int last = limit.exams() - 1; last < times.size(); last++) {
        long span = times.get(last).end() - times.get(last - limit.exams() + 1).start();
        if (span <= 60L * limit.hours()) {
          cost.add(PlanCost.Tier.PENALTY, limit.weight());
          break;
        }
      }
    }
    for (Rule rule : atMost) {
      int crowded = 0;
      for (int last = rule.number(); last < times.size(); last++) {
        Interval time = times.get(last);
        if (time.day() - times.get(last - rule.number()).day() < rule.days()) {
          crowded += rule.isMust() ? counts(time, time) : 1;
        }
      }
      if (crowded > 0) {
        cost.addBroken(rule, crowded);
      }
    }
  }

  /** Whether the student could take this exam at that time and place, beside their others. */
  boolean allows(Candidate candidate, Interval time, @Nullable Venue room) {
    for (Candidate other : sittings) {
      if (other != candidate && other.block != null && conflict(candidate, time, room, other)) {
        return false;
      }
    }
    for (Rule rule : atMost) {
      long day = time.day();
      for (long first = day - rule.days() + 1; rule.isMust() && first <= day; first++) {
        if (othersBetween(candidate, first, first + rule.days()) >= rule.number()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean conflict(
      Candidate candidate, Interval time, @Nullable Venue room, Candidate other) {
    for (Rule rule : gaps) {
      if (rule.isMust() && isTooClose(rule, time, room, other)) {
        return true;
      }
    }
    boolean first = time.start() < other.time.start();
    for (Rule rule : candidate.exam.orders) {
      if (rule.isMust()
          && PlannedExam.listsBefore(
              rule, first ? other.exam : candidate.exam, first ? candidate.exam : other.exam)) {
        return true;
      }
    }
    boolean later = time.period() == Interval.NO_PERIOD;
    return clock.overlap(time, other.time)
        || (keptTogether && meet(later ? candidate.exam.main() : time, other.exam.main()));
  }

  /** Whether a group could not go from one to the other. */
  private boolean meet(Interval one, Interval other) {
    int rest = problem.policies().minutes(RuleKind.STUDENT_BREAK);
    return clock.overlap(one, other) || (rest > 0 && one.closerThan(rest, other));
  }

  private int othersBetween(Candidate candidate, long firstDay, long endDay) {
    int count = 0;
    for (Candidate other : sittings) {
      long day = other.time.day();
      count += other != candidate && other.block != null && day >= firstDay && day < endDay ? 1 : 0;
    }
    return count;
  }

  /** The student's sittings that a must does not allow where they are. */
  List<Candidate> troubled() {
    return sittings.stream()
        .filter(own -> own.block != null && !allows(own, own.time, own.room()))
        .toList();
  }

  @Override
  List<PlannedExam> suspects() {
    List<Candidate> troubled = troubled();
    return (troubled.isEmpty() ? sittings : troubled).stream().map(own -> own.exam).toList();
  }
}
