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

  private final Prices prices;
  private final Board board;
  private final Problem problem;
  private final PlaceFinder finder;
  private final int exam;
  private final @Nullable Placement now;
  private final @Nullable Pin pin;

  PlaceSearch(Problem problem, Timetable timetable, String id) {
    this.problem = problem;
    prices = Prices.of(problem, timetable);
    board = prices.board();
    finder = new PlaceFinder(prices);
    exam = problem.examPosition(id);
    now = timetable.placements().get(id);
    pin = timetable.pins().get(id);
  }

  List<Change> best(int most, BooleanSupplier abandoned) {
    List<Change> found = new ArrayList<>();
    for (int period = 0; period < problem.periods().size() && !abandoned.getAsBoolean(); period++) {
      if (pin == null || !pin.holdsPeriod() || period == board.period(exam)) {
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

  private Optional<Change> bestIn(int period) {
    boolean ownPeriod = period == board.period(exam);
    board.put(exam, null);
    Optional<Placement> alone = seat(period).map(PlaceFinder.Offer::placement);
    List<Set<Integer>> ways = waysToClear(period);
    board.restore(exam);
    List<Map<String, Placement>> plans = new ArrayList<>();
    alone.ifPresent(placement -> plans.add(Map.of(board.id(exam), placement)));
    ways.forEach(displaced -> displacing(displaced, period).ifPresent(plans::add));
    return plans.stream()
        .filter(
            plan ->
                now == null || !now.isSamePlaceAs(Objects.requireNonNull(plan.get(board.id(exam)))))
        .map(prices::change)
        .filter(change -> !ownPeriod || change.improves())
        .min(Change.BEST_FIRST);
  }

  private Optional<PlaceFinder.Offer> seat(int period) {
    return holdsRooms() ? offers(period).stream().findFirst() : finder.bestRooms(exam, period);
  }

  private List<PlaceFinder.Offer> offers(int period) {
    if (now == null || !holdsRooms()) {
      return finder.offers(exam, period);
    }
    Placement same = new Placement(problem.periods().get(period).id(), now.seatings());
    return List.of(new PlaceFinder.Offer(same, prices.rooms().of(exam, same)));
  }

  private boolean holdsRooms() {
    return pin != null && pin.holdsRooms();
  }

  /** Sets of exams whose leaving might make the period legal for the lifted exam. */
  private List<Set<Integer>> waysToClear(int period) {
    Set<Integer> inTheWay = new TreeSet<>();
    if (!addCulprits(prices.periods().of(exam, period), inTheWay)) {
      return List.of();
    }
    inTheWay.forEach(other -> board.put(other, null));
    List<PlaceFinder.Offer> offers = offers(period);
    List<Set<Integer>> ways = new ArrayList<>();
    if (offers.stream().anyMatch(offer -> offer.tally().faults().isEmpty())) {
      ways.add(inTheWay);
    } else {
      for (PlaceFinder.Offer offer : offers) {
        Set<Integer> more = new TreeSet<>(inTheWay);
        if (addCulprits(offer.tally(), more)) {
          ways.add(more);
        }
      }
    }
    inTheWay.forEach(board::restore);
    return ways.stream()
        .filter(way -> !way.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(Set::size))
        .limit(ROOMS_TO_CLEAR)
        .toList();
  }

  /** False when the faults cannot be mended by moving a few unpinned exams. */
  private boolean addCulprits(Tally tally, Set<Integer> culprits) {
    for (Fault fault : tally.faults()) {
      List<Integer> others = fault.others().stream().map(problem::examPosition).toList();
      List<Integer> leaving =
          fault.term() == Term.ROOM_OCCUPANCY ? toFreeSeats(others, fault.number()) : others;
      culprits.addAll(leaving);
      if (leaving.isEmpty() || culprits.size() > MOST_DISPLACED) {
        return false;
      }
    }
    return culprits.stream().noneMatch(board::isPinned);
  }

  /** The smallest one of a room's exams that frees enough seats, or else its two largest. */
  private List<Integer> toFreeSeats(List<Integer> sitters, int seats) {
    List<Integer> bySize =
        sitters.stream()
            .filter(other -> !board.isPinned(other))
            .sorted(Comparator.comparingInt(other -> board.exam(other).size()))
            .toList();
    for (int other : bySize) {
      if (board.exam(other).size() >= seats) {
        return List.of(other);
      }
    }
    List<Integer> two = bySize.subList(Math.max(0, bySize.size() - MOST_DISPLACED), bySize.size());
    return two.stream().mapToInt(other -> board.exam(other).size()).sum() >= seats
        ? two
        : List.of();
  }

  /** Puts the exam in the period, then each displaced exam in its own best legal place. */
  private Optional<Map<String, Placement>> displacing(Set<Integer> displaced, int period) {
    board.put(exam, null);
    displaced.forEach(other -> board.put(other, null));
    Map<String, Placement> plan = new LinkedHashMap<>();
    boolean works =
        settle(
            exam,
            seat(period)
                .filter(offer -> offer.tally().faults().isEmpty())
                .map(PlaceFinder.Offer::placement),
            plan);
    for (int other : displaced) {
      works = works && settle(other, finder.bestLegalPlace(other), plan);
    }
    board.restore(exam);
    for (int other : displaced) {
      board.restore(other);
      plan.remove(board.id(other), board.placement(other));
    }
    return works ? Optional.of(plan) : Optional.empty();
  }

  private boolean settle(int mover, Optional<Placement> place, Map<String, Placement> plan) {
    place.ifPresent(
        placement -> {
          board.put(mover, placement);
          plan.put(board.id(mover), placement);
        });
    return place.isPresent();
  }
}
