package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.solver.control.Dice;
import org.jspecify.annotations.Nullable;

/**
 * The changes that are tried on a plan. Most take a few exams apart and fill them again, one of
 * them perhaps in another period (ruin and recreate; Schrimpf and others, 2000).
 */
final class PlanMoves {
  private static final int MOST_COMPANIONS = 12;
  private static final int PERIODS_WEIGHED = 40;

  private final SittingPlan plan;
  private final Dice dice;
  private final SittingFiller filler;

  /** So far, in moves of the quick search: each candidate placed takes about as long as one. */
  private long work;

  PlanMoves(SittingPlan plan, Dice dice) {
    this.plan = plan;
    this.dice = dice;
    filler = new SittingFiller(plan, dice);
  }

  long work() {
    return work;
  }

  /** Gives an unplaced exam the best of a few periods, and disturbs nobody. */
  void place(PlannedExam exam) {
    List<Integer> periods = likelyPeriods(List.of(exam), 0);
    int chosen = PlannedExam.NOWHERE;
    PlanCost least = null;
    for (int period : periods.subList(0, Math.min(periods.size(), 4))) {
      int mark = plan.mark();
      refill(Map.of(exam, period), false);
      PlanCost cost = plan.cost();
      plan.rollBack(mark);
      if (least == null || cost.compareTo(least) < 0) {
        least = cost;
        chosen = period;
      }
    }
    if (chosen != PlannedExam.NOWHERE) {
      refill(Map.of(exam, chosen), false);
    }
  }

  /** Fills it again from nothing, where it is or in another period. */
  void divideAfresh(PlannedExam exam) {
    plan.lift(exam, dice.below(2) == 0 ? exam.period : likelyPeriods(List.of(exam), 1).get(0));
    filler.fill(exam, true);
    work += exam.candidates.size();
  }

  /** The plainest remedy: who has no fault stays, and the rest are found other places. */
  void refill(PlannedExam exam) {
    refill(Map.of(exam, exam.period), false);
  }

  /** One move at random, aimed at the exam. It may make things worse, or do nothing. */
  void change(PlannedExam exam) {
    int kind = dice.below(100);
    if (kind < 10) {
      tradePlaces(exam);
    } else if (kind < 40) {
      shift(exam, exam.period, exam);
    } else if (kind < 60) {
      List<PlannedExam> near = near(exam, exam.period);
      shiftElsewhere(near.isEmpty() ? exam : pick(near), exam);
    } else if (kind < 75 && exam.homePeriod != exam.period && exam.changePrice.anchors()) {
      shift(exam, exam.homePeriod, exam);
    } else {
      shiftElsewhere(exam, exam);
    }
  }

  /** One candidate is found another place, as early or near as can be. */
  void replace(Candidate candidate) {
    Block before = candidate.block;
    if (!candidate.fixed && !candidate.isPinned()) {
      work++;
      plan.put(candidate, null);
      if (!filler.placeAlone(candidate)) {
        plan.put(candidate, before);
      }
    }
  }

  /** One candidate joins another, or the two trade places. */
  private void tradePlaces(PlannedExam exam) {
    List<Candidate> troubled =
        exam.candidates.stream()
            .filter(
                one -> one.block != null && !SittingFiller.isFree(one, one.block.time, one.room()))
            .toList();
    Candidate one = pick(troubled.isEmpty() ? exam.candidates : troubled);
    Candidate other = pick(exam.candidates);
    Block from = one.block;
    Block to = other.block;
    work++;
    if (!one.fixed && !one.isPinned() && to != null && !other.fixed && !exam.isSecond(to.time)) {
      plan.put(one, to);
      if (dice.below(3) > 0 && !other.isPinned() && from != null && !exam.isSecond(from.time)) {
        plan.put(other, from.time, from.room);
      }
    }
  }

  private void shiftElsewhere(PlannedExam exam, PlannedExam beneficiary) {
    List<Integer> periods = likelyPeriods(startingWith(exam), dice.below(3) == 0 ? 4 : 1);
    periods.remove(Integer.valueOf(exam.period));
    shift(exam, periods.isEmpty() ? exam.period : periods.get(0), beneficiary);
  }

  /**
   * Moves the exam with those that must start with it. Some of those around it are filled again
   * too, so that they can give up or take over seats, and one may go the other way.
   */
  private void shift(PlannedExam exam, int period, PlannedExam beneficiary) {
    int origin = exam.period;
    Map<PlannedExam, Integer> periods = new LinkedHashMap<>();
    if (period == PlannedExam.NOWHERE
        || !addGroup(periods, exam, period)
        || (period != origin && plan.problem.isPast(exam.at(period).startsAt()))) {
      periods.clear();
      periods.put(exam, origin);
    } else if (period != origin && dice.below(3) == 0) {
      List<PlannedExam> there = near(exam, period);
      if (!there.isEmpty()) {
        PlannedExam other = pick(there);
        List<Integer> others = likelyPeriods(startingWith(other), 1);
        others.remove(Integer.valueOf(other.period));
        addGroup(periods, other, others.isEmpty() || dice.below(2) == 0 ? origin : others.get(0));
      }
    }
    periods.putIfAbsent(beneficiary, beneficiary.period);
    for (Tie tie : exam.ties) {
      PlannedExam partner = tie.other(exam);
      if (tie.rule.kind().concernsRooms() && partner.isPlaced() && dice.below(2) == 0) {
        periods.putIfAbsent(partner, partner.period);
      }
    }
    addCompanions(periods, near(exam, origin));
    if (period != origin && period != PlannedExam.NOWHERE) {
      addCompanions(periods, near(exam, period));
    }
    refill(periods, dice.below(4) > 0);
  }

  /** Returns false, having added none, if one of them is held elsewhere. */
  private boolean addGroup(Map<PlannedExam, Integer> periods, PlannedExam exam, int period) {
    List<PlannedExam> group = startingWith(exam);
    if (group.stream().anyMatch(one -> one.held && one.period != period)) {
      return false;
    }
    group.forEach(one -> periods.putIfAbsent(one, period));
    return true;
  }

  /** Those that are at fault or away from their rooms have most to gain. */
  private void addCompanions(Map<PlannedExam, Integer> periods, List<PlannedExam> near) {
    dice.shuffle(near);
    int others = dice.below(2) * dice.below(4);
    int uneasy = dice.below(3) == 0 ? 0 : dice.below(MOST_COMPANIONS);
    for (PlannedExam exam : near) {
      boolean gains = exam.cost.hasAny(PlanCost.Tier.FAULTS, PlanCost.Tier.NEW_ROOMS);
      if (gains ? uneasy-- > 0 : others-- > 0) {
        periods.putIfAbsent(exam, exam.period);
      }
    }
  }

  private void refill(Map<PlannedExam, Integer> periods, boolean varied) {
    List<PlannedExam> exams = new ArrayList<>(periods.keySet());
    Map<Candidate, Candidate.@Nullable Place> wishes = new HashMap<>();
    boolean sparing = exams.get(0).changePrice.anchors();
    boolean forget = varied && dice.below(sparing ? 8 : 2) == 0;
    periods.forEach(
        (exam, period) -> {
          boolean stays = period == exam.period && (!varied || dice.below(2) == 0);
          for (Candidate one : forget ? List.<Candidate>of() : exam.candidates) {
            Candidate.Place home = one.promised == null ? one.stored : one.promised;
            wishes.put(
                one,
                sparing && period == exam.homePeriod && varied && home != null
                    ? home
                    : stays ? one.place() : null);
          }
        });
    periods.forEach(plan::lift);
    dice.shuffle(exams);
    exams.forEach(exam -> filler.restore(exam, wishes::get));
    if (dice.below(2) == 0) {
      exams.sort(Comparator.comparingInt(exam -> -exam.candidates.size()));
    }
    exams.forEach(exam -> filler.fill(exam, varied));
    work += exams.stream().mapToInt(exam -> exam.candidates.size()).sum();
  }

  /** The exam, and those that a must has start with it. */
  private static List<PlannedExam> startingWith(PlannedExam exam) {
    List<PlannedExam> group = new ArrayList<>(List.of(exam));
    for (int i = 0; i < group.size(); i++) {
      for (Tie tie : group.get(i).ties) {
        PlannedExam other = tie.other(group.get(i));
        if (tie.isMust(RuleKind.SAME_TIME) && other.isPlaced() && !group.contains(other)) {
          group.add(other);
        }
      }
    }
    return group;
  }

  /** The other exams that start in the period or, half of the time, on its day. */
  private List<PlannedExam> near(PlannedExam exam, int period) {
    long day = dice.below(2) == 0 ? exam.at(period).day() : Long.MIN_VALUE;
    List<PlannedExam> near = new ArrayList<>();
    for (PlannedExam other : plan.exams) {
      if (other != exam
          && other.isPlaced()
          && (other.period == period || other.main().day() == day)
          && !other.isOver()) {
        near.add(other);
      }
    }
    return near;
  }

  /**
   * The periods that are still to come, those first where the exams seem to break fewest musts.
   *
   * @param noise how many faults chance may add
   */
  private List<Integer> likelyPeriods(List<PlannedExam> group, int noise) {
    Problem problem = plan.problem;
    List<Integer> periods = new ArrayList<>();
    for (int period = 0; period < problem.periods().size(); period++) {
      if (!problem.isPast(problem.periods().get(period).startsAt())) {
        periods.add(period);
      }
    }
    dice.shuffle(periods);
    periods.subList(Math.min(periods.size(), PERIODS_WEIGHED), periods.size()).clear();
    double[] faults = new double[problem.periods().size()];
    for (int period : periods) {
      faults[period] = noise * 1.5 * dice.fraction();
      for (PlannedExam exam : group) {
        faults[period] += likelyFaults(exam, period);
      }
    }
    periods.sort(Comparator.comparingDouble(period -> faults[period]));
    return periods;
  }

  private static double likelyFaults(PlannedExam exam, int period) {
    Interval time = exam.at(period);
    boolean fits =
        exam.mayRunOn || exam.exam.minutes() <= exam.problem.periods().get(period).minutes();
    if (!fits || !exam.mayBeAt(time)) {
      return Integer.MAX_VALUE;
    }
    int faults = 0;
    for (Tie tie : exam.ties) {
      faults += !tie.isMust(RuleKind.SAME_TIME) && tie.forbids(exam, time) ? 1 : 0;
    }
    // A few say enough, and a large exam would take long.
    int busy = 0;
    for (int i = 0; i < exam.candidates.size() && busy < 8; i++) {
      busy += SittingFiller.isFree(exam.candidates.get(i), time, null) ? 0 : 1;
    }
    return faults + (double) busy / exam.exam.sittings();
  }

  <T> T pick(List<T> items) {
    return items.get(dice.below(items.size()));
  }
}
