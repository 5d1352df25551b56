package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Weights;
import org.examwright.solver.state.ChangePrice;

/** Prices what depends only on one exam's own times and rooms, and what it has changed. */
final class ExamPricing {
  /** One more sitting is worse than so many more halls. */
  private static final int HALLS_PER_SITTING = 16;

  private final PlannedExam planned;
  private final Exam exam;
  private final Problem problem;
  private final PlanCost cost = new PlanCost();

  /** The halls that its placement would list. */
  private final Set<Venue> listed = new HashSet<>();

  ExamPricing(PlannedExam planned) {
    this.planned = planned;
    exam = planned.exam;
    problem = planned.problem;
  }

  PlanCost price() {
    if (!planned.isPlaced()) {
      cost.add(PlanCost.Tier.FORBIDDEN, 1);
      return cost;
    }
    List<Interval> sittings = planned.planned();
    pricePeriod();
    priceCandidates(sittings);
    planned.blocks.forEach(this::priceBlock);
    planned.rules.forEach(rule -> priceRule(rule, sittings));
    priceDivision(sittings);
    priceChange();
    return cost;
  }

  /** So many faults in a sitting, unless it has begun. */
  private void fault(Interval time, long count) {
    cost.add(PlanCost.Tier.FAULTS, count > 0 && !problem.isPast(time.startsAt()) ? count : 0);
  }

  private void pricePeriod() {
    Period period = problem.periods().get(planned.period);
    fault(planned.main(), planned.mayRunOn || exam.minutes() <= period.minutes() ? 0 : 1);
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    boolean late =
        planned.frontLoaded && planned.period >= problem.periods().size() - frontLoad.periods();
    cost.add(PlanCost.Tier.PENALTY, period.penalty() + (late ? frontLoad.weight() : 0L));
  }

  private void priceCandidates(List<Interval> sittings) {
    Interval main = planned.main();
    boolean anyOnTime = false;
    for (Candidate candidate : planned.candidates) {
      Block block = candidate.block;
      if (block == null) {
        continue;
      }
      Venue room = block.room;
      boolean housed = room == null ? !exam.needsRoom() : candidate.suitable.contains(room);
      fault(block.time, housed ? 0 : room == null ? candidate.seats : 1);
      fault(block.time, candidate.isAwayAt(block.time) ? 1 : 0);
      if (!candidate.isAt(candidate.stored)) {
        cost.add(PlanCost.Tier.UNTIDINESS, 1);
        cost.add(PlanCost.Tier.FORBIDDEN, problem.isPast(block.time.startsAt()) ? 1 : 0);
      }
      if (block.time.start() == main.start()) {
        anyOnTime = true;
        if (room != null && !candidate.isBooked()) {
          listed.add(room);
        }
      } else if (!sittings.contains(block.time)) {
        fault(block.time, problem.policies().has(RuleKind.SECOND_SITTINGS) ? 0 : 1);
        cost.add(PlanCost.Tier.SECOND_SITTINGS, 1);
        cost.add(PlanCost.Tier.SECOND_WAITS, block.time.distanceFrom(main));
      }
    }
    fault(main, anyOnTime ? 0 : 1);
  }

  private void priceBlock(Block block) {
    Venue venue = block.room;
    for (Interval party : venue == null ? List.<Interval>of() : block.parties()) {
      cost.add(PlanCost.Tier.PENALTY, Objects.requireNonNull(venue).room.penalty());
      for (Rule rule : venue.closures) {
        if (rule.when().hits(party.startsAt(), party.minutes())) {
          broken(rule, party, Math.max(1, block.seats));
        }
      }
    }
  }

  private void broken(Rule rule, Interval time, long faults) {
    cost.addBroken(rule, problem.isPast(time.startsAt()) ? 0 : faults);
  }

  private void priceRule(Rule rule, List<Interval> sittings) {
    List<Interval> breaches = new ArrayList<>(0);
    if (rule.kind() == RuleKind.ONLY_WHEN) {
      sittings.stream()
          .filter(time -> !rule.when().covers(time.startsAt(), exam.minutes()))
          .forEach(breaches::add);
    } else {
      planned.blocks.stream()
          .filter(block -> breaks(rule, block))
          .forEach(block -> breaches.add(block.time));
    }
    if (!breaches.isEmpty()) {
      cost.addBroken(
          rule, breaches.stream().filter(time -> !problem.isPast(time.startsAt())).count());
    }
  }

  private boolean breaks(Rule rule, Block block) {
    if (rule.kind() == RuleKind.NOT_WHEN) {
      return rule.when().hits(block.time.startsAt(), block.stay().minutes());
    }
    if (block.room == null || block.inHall == 0) {
      return false;
    }
    return rule.kind() == RuleKind.ONLY_ROOMS
        ? !rule.rooms().contains(block.room.room.id())
        : block.room.on(block.time).blocks.stream()
            .anyMatch(
                other ->
                    !rule.exams().contains(other.exam.exam.id())
                        && problem.clock().overlap(block.hallStay(), other.stay()));
  }

  private void priceDivision(List<Interval> sittings) {
    Interval main = sittings.get(0);
    for (Interval time : sittings) {
      int halls = 0;
      for (Block block : planned.blocks) {
        halls += block.room != null && block.inHall > 0 && block.time.equals(time) ? 1 : 0;
      }
      cost.add(PlanCost.Tier.FORBIDDEN, halls > planned.mostHalls ? 1 : 0);
      divided(exam.maySplit() ? 0 : Math.max(0, halls - 1));
      if (time.start() != main.start()) {
        fault(time, planned.mayRunOn || problem.clock().endsInTheDay(time) ? 0 : 1);
        boolean early = time.start() < main.start();
        fault(time, early && !problem.policies().has(RuleKind.SECOND_SITTINGS) ? 1 : 0);
        divided(HALLS_PER_SITTING);
        cost.add(
            PlanCost.Tier.UNTIDINESS,
            Math.abs(time.start() - main.start()) / SittingFiller.ROUND_MINUTES
                + (time.start() % SittingFiller.ROUND_MINUTES == 0 ? 0 : exam.size()));
      }
    }
    cost.add(
        PlanCost.Tier.FORBIDDEN,
        planned.roomsPinned && !listed.equals(planned.pinnedHalls) ? 1 : 0);
    if (listed.size() > 1) {
      long buildings = listed.stream().map(hall -> hall.room.building()).distinct().count();
      cost.add(
          PlanCost.Tier.PENALTY, (listed.size() + buildings - 2) * problem.weights().splitRooms());
    }
  }

  /** Where change has a price, keeping a promised time may be worth a division. */
  private void divided(int times) {
    ChangePrice price = planned.changePrice;
    if (price.change() == Settings.Change.LITTLE && planned.period == planned.homePeriod) {
      cost.add(PlanCost.Tier.PENALTY, times * price.ofNewTime(1, false));
    } else {
      cost.add(PlanCost.Tier.DIVISIONS, times);
    }
  }

  private void priceChange() {
    ChangePrice price = planned.changePrice;
    int newTimes = 0;
    int earlier = 0;
    int newRooms = 0;
    for (Candidate candidate : planned.candidates) {
      Candidate.Place promised = candidate.promised;
      if (promised != null && candidate.block != null) {
        long later = candidate.time.start() - promised.start();
        newTimes += later != 0 ? 1 : 0;
        earlier += later < 0 ? 1 : 0;
        newRooms += later == 0 && candidate.room() != promised.room() ? 1 : 0;
      }
    }
    if (price.change() == Settings.Change.LITTLE) {
      cost.add(
          PlanCost.Tier.PENALTY,
          price.ofNewTime(newTimes, earlier > 0) + price.ofNewRoom(newRooms));
    } else {
      cost.add(PlanCost.Tier.NEW_TIMES, newTimes);
      cost.add(PlanCost.Tier.NEW_ROOMS, newRooms);
      cost.add(PlanCost.Tier.EARLIER_TIMES, price.published() ? earlier : 0);
    }
    Placement start = price.start().placements().get(exam.id());
    planned.moved =
        start != null
            && (problem.periodPosition(start.period()) != planned.period
                || start.seatings().stream()
                        .filter(hall -> hall.seats() > 0 || exam.size() == 0)
                        .count()
                    != listed.size()
                || !listed.stream().allMatch(hall -> start.rooms().contains(hall.room.id())));
    cost.add(PlanCost.Tier.MOVED_EXAMS, planned.moved && price.fewestExams() ? 1 : 0);
  }
}
