package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Weights;

/** One room on one day: what depends on who shares it, or follows whom in it. */
final class RoomDay extends Part {
  final List<Block> blocks = new ArrayList<>();
  private final Venue venue;
  private final Problem problem;
  private final Clock clock;
  private final List<PlannedExam> suspects = new ArrayList<>(0);

  RoomDay(Venue venue) {
    this.venue = venue;
    problem = venue.problem;
    clock = problem.clock();
  }

  @Override
  PlanCost price() {
    PlanCost cost = new PlanCost();
    suspects.clear();
    List<Interval> openings = openings();
    for (Interval opening : openings) {
      long before = cost.faults();
      int counts = problem.now().isPresent() && problem.isPast(opening.startsAt()) ? 0 : 1;
      int seats = priceOpening(opening, cost);
      cost.add(
          PlanCost.Tier.FAULTS, (long) counts * Math.max(0, -spareAt(opening, venue.capacity)));
      for (Rule rule : seats > 0 ? venue.oneExamRules : List.<Rule>of()) {
        if (holdsSeveralPapers(opening)) {
          cost.addBroken(rule, counts);
        }
      }
      for (Rule rule : seats > 0 ? venue.turnarounds : List.<Rule>of()) {
        for (Interval earlier : openings.subList(0, openings.indexOf(opening))) {
          if (earlier.closerThan(rule.number(), opening) && seatsOpened(earlier) > 0) {
            cost.addBroken(rule, counts);
            suspect(earlier);
          }
        }
      }
      if (cost.faults() > before) {
        suspect(opening);
      }
    }
    return cost;
  }

  /** In order of time, each until its last candidate leaves. */
  private List<Interval> openings() {
    List<Interval> openings = new ArrayList<>();
    for (Block block : blocks) {
      Interval stay = block.stay();
      int at = 0;
      while (at < openings.size() && !opensWith(block, openings.get(at))) {
        at++;
      }
      if (at == openings.size()) {
        openings.add(stay);
      } else if (block.seats > 0 && stay.end() > openings.get(at).end()) {
        openings.set(at, stay);
      }
    }
    openings.sort(Comparator.comparingLong(Interval::start));
    return openings;
  }

  private boolean opensWith(Block block, Interval opening) {
    return block.time.start() == opening.start()
        && (problem.byClock() || block.time.period() == opening.period());
  }

  private int seatsOpened(Interval opening) {
    int seats = 0;
    for (Block block : blocks) {
      seats += opensWith(block, opening) ? block.seats : 0;
    }
    return seats;
  }

  /** Returns its candidates. */
  private int priceOpening(Interval opening, PlanCost cost) {
    Weights weights = problem.weights();
    int seats = seatsOpened(opening);
    long lengths =
        weights.mixedDurations() == 0
            ? 1
            : blocks.stream()
                .filter(block -> opensWith(block, opening))
                .mapToInt(block -> block.exam.exam.minutes())
                .distinct()
                .count();
    cost.add(
        PlanCost.Tier.PENALTY,
        (lengths - 1) * weights.mixedDurations()
            + (seats > 0 ? weights.roomsOpened() : 0)
            + (long) weights.duties() * venue.staffing.duties(seats));
    return seats;
  }

  /** The seats left at that moment, within a limit and those of the candidates who are there. */
  private int spareAt(Interval moment, int limit) {
    int most = limit;
    int taken = 0;
    for (Block block : blocks) {
      taken += block.seatsAt(moment, clock);
      most = Math.min(most, block.limitAt(moment, clock));
    }
    return most - taken;
  }

  private boolean holdsSeveralPapers(Interval moment) {
    return blocks.stream()
            .filter(block -> block.takesHall() && clock.reaches(block.hallStay(), moment))
            .map(block -> block.exam.exam.paperKey())
            .distinct()
            .count()
        > 1;
  }

  private void suspect(Interval moment) {
    for (Block block : blocks) {
      if (clock.reaches(block.stay(), moment)) {
        suspects.add(block.exam);
      }
    }
  }

  @Override
  List<PlannedExam> suspects() {
    return suspects;
  }

  /** How many more candidates like this one it could take for that time, keeping every must. */
  int space(Candidate candidate, Interval time) {
    int limit = Math.min(venue.capacity, candidate.limit());
    int space = spareAt(time, limit);
    long lastChecked = time.start();
    for (int i = 0; i < blocks.size() && space > 0; i++) {
      Block block = blocks.get(i);
      if (excludes(block, candidate, time)) {
        return 0;
      }
      if (block.time.start() != lastChecked && clock.reaches(time, block.time)) {
        lastChecked = block.time.start();
        space = Math.min(space, spareAt(block.time, limit));
      }
    }
    return venue.isClosed(time) ? 0 : Math.max(0, space);
  }

  private boolean excludes(Block block, Candidate candidate, Interval time) {
    Interval stay = block.stay();
    for (Rule rule : venue.turnarounds) {
      if (rule.isMust()
          && block.seats > 0
          && !opensWith(block, time)
          && stay.closerThan(rule.number(), time)) {
        return true;
      }
    }
    PlannedExam exam = candidate.exam;
    if (block.exam == exam || !clock.overlap(stay, time)) {
      return false;
    }
    boolean hallsMeet = block.inHall > 0 && clock.overlap(block.hallStay(), time);
    return (hallsMeet && block.exam.shutsOut(exam))
        || (!candidate.apart() && exam.shutsOut(block.exam))
        || (hallsMeet
            && !candidate.apart()
            && !block.exam.exam.paperKey().equals(exam.exam.paperKey())
            && venue.oneExamRules.stream().anyMatch(Rule::isMust));
  }
}
