package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.score.Term;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the best other place for one exam in each period, moving up to two unpinned exams out
 * of its way where that is what it takes.
 */
final class PlaceSearch {
  private static final int MOST_DISPLACED = 2;
  private static final int ROOMS_TO_CLEAR = 3;

  private final ScratchTimetable table;
  private final ExamIndex index;
  private final Problem problem;
  private final int exam;
  private final @Nullable Placement now;
  private final boolean heldInPeriod;

  PlaceSearch(Problem problem, Timetable timetable, String id) {
    this.problem = problem;
    table = new ScratchTimetable(problem, timetable);
    index = table.index();
    exam = problem.examPosition(id);
    now = timetable.placements().get(id);
    heldInPeriod = holdsPeriod(now) || timetable.pinOf(id).filter(Pin::holdsPeriod).isPresent();
  }

  List<Change> best(int most, BooleanSupplier abandoned) {
    List<Change> found = new ArrayList<>();
    for (int period = 0; period < problem.periods().size() && !abandoned.getAsBoolean(); period++) {
      boolean past = index.isPast(exam) || problem.isPast(problem.periods().get(period).startsAt());
      if (!past && (!heldInPeriod || isOwn(period))) {
        bestIn(period).ifPresent(found::add);
      }
    }
    // A place that breaks a rule is worth offering only when it is the lesser evil.
    boolean anyLegal = found.stream().anyMatch(Change::isLegal);
    found.removeIf(
        change -> !change.isLegal() && (anyLegal || (now != null && change.hardChange() >= 0)));
    found.sort(Change.BEST_FIRST);
    List<Change> best = new ArrayList<>(found.subList(0, Math.min(most, found.size())));
    // Moving one exam is less upheaval, so the best such move is always among those offered.
    if (most > 1 && best.stream().allMatch(change -> change.moves().size() > 1)) {
      found.stream()
          .filter(change -> change.moves().size() == 1)
          .findFirst()
          .ifPresent(single -> best.set(best.size() - 1, single));
    }
    return List.copyOf(best);
  }

  private boolean isOwn(int period) {
    return now != null && now.period().equals(problem.periods().get(period).id());
  }

  private Optional<Change> bestIn(int period) {
    table.lift(exam);
    Placer placer = new Placer(table, exam, period);
    List<Map<String, Placement>> plans = new ArrayList<>();
    placer
        .bestBesides(now)
        .ifPresent(offer -> plans.add(Map.of(index.id(exam), offer.placement())));
    List<Set<Integer>> ways = waysToClear(period, placer.costOfTimes());
    table.restore(exam);
    ways.forEach(displaced -> displacing(displaced, period).ifPresent(plans::add));
    return plans.stream()
        .filter(
            plan ->
                now == null || !now.isSamePlaceAs(Objects.requireNonNull(plan.get(index.id(exam)))))
        .map(plan -> Prices.change(table, plan))
        .min(Change.BEST_FIRST);
  }

  /** Sets of exams whose leaving might make the period legal for the lifted exam. */
  private List<Set<Integer>> waysToClear(int period, Cost times) {
    Set<Integer> inTheWay = new TreeSet<>();
    if (!addBlockers(times, inTheWay)) {
      return List.of();
    }
    inTheWay.forEach(table::lift);
    List<Placer.Offer> offers = new Placer(table, exam, period).offers();
    List<Set<Integer>> ways = new ArrayList<>();
    if (offers.stream().anyMatch(offer -> offer.cost().faults().isEmpty())) {
      ways.add(inTheWay);
    } else {
      for (Placer.Offer offer : offers) {
        Set<Integer> more = new TreeSet<>(inTheWay);
        if (addBlockers(offer.cost(), more)) {
          ways.add(more);
        }
      }
    }
    inTheWay.forEach(table::restore);
    return ways.stream()
        .filter(way -> !way.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(Set::size))
        .limit(ROOMS_TO_CLEAR)
        .toList();
  }

  /** False when the faults cannot be mended by moving a few unpinned exams. */
  private boolean addBlockers(Cost cost, Set<Integer> blockers) {
    for (Fault fault : cost.faults()) {
      List<Integer> others = fault.others().stream().map(problem::examPosition).toList();
      List<Integer> leaving =
          fault.term() == Term.ROOM_OCCUPANCY ? toFreeSeats(others, fault.number()) : others;
      blockers.addAll(leaving);
      if (leaving.isEmpty() || blockers.size() > MOST_DISPLACED) {
        return false;
      }
    }
    return blockers.stream().noneMatch(this::isPinned);
  }

  /** The smallest one of a room's exams that frees enough seats, or else its two largest. */
  private List<Integer> toFreeSeats(List<Integer> sitters, int seats) {
    List<Integer> bySize =
        sitters.stream()
            .filter(other -> !isPinned(other))
            .sorted(Comparator.comparingInt(other -> index.exam(other).size()))
            .toList();
    for (int other : bySize) {
      if (index.exam(other).size() >= seats) {
        return List.of(other);
      }
    }
    List<Integer> two = bySize.subList(Math.max(0, bySize.size() - MOST_DISPLACED), bySize.size());
    return two.stream().mapToInt(other -> index.exam(other).size()).sum() >= seats
        ? two
        : List.of();
  }

  /** Puts the exam in the period, then each displaced exam in its own best legal place. */
  private Optional<Map<String, Placement>> displacing(Set<Integer> displaced, int period) {
    table.lift(exam);
    displaced.forEach(table::lift);
    Map<String, Placement> plan = new LinkedHashMap<>();
    Placer.Offer own = new Placer(table, exam, period).best();
    boolean works = settle(own.cost().faults().isEmpty() ? own : null, plan);
    for (int other : displaced) {
      works = works && settle(bestLegalPlace(other), plan);
    }
    table.restore(exam);
    for (int other : displaced) {
      table.restore(other);
      plan.remove(index.id(other), index.timetable().placements().get(index.id(other)));
    }
    return works ? Optional.of(plan) : Optional.empty();
  }

  private boolean settle(Placer.@Nullable Offer offer, Map<String, Placement> plan) {
    if (offer == null) {
      return false;
    }
    table.put(offer.placed());
    plan.put(offer.placed().id(), offer.placement());
    return true;
  }

  /** The cheapest place for a lifted exam that breaks no rule. */
  private Placer.@Nullable Offer bestLegalPlace(int other) {
    Placer.Offer best = null;
    long least = Long.MAX_VALUE;
    for (int period = 0; period < problem.periods().size(); period++) {
      Placer placer = new Placer(table, other, period);
      Cost times = placer.costOfTimes();
      if (times.faults().isEmpty() && times.penalty() < least) {
        Placer.Offer offer = placer.best();
        if (offer.cost().faults().isEmpty() && offer.cost().penalty() < least) {
          least = offer.cost().penalty();
          best = offer;
        }
      }
    }
    return best;
  }

  /** A pinned booking at another time holds its exam's period too. */
  private boolean isPinned(int other) {
    return index.isPast(other)
        || index.timetable().pins().containsKey(index.id(other))
        || holdsPeriod(index.timetable().placements().get(index.id(other)));
  }

  private static boolean holdsPeriod(@Nullable Placement placement) {
    return placement != null
        && placement.bookings().stream().anyMatch(booking -> booking.pinned() && booking.isLater());
  }
}
