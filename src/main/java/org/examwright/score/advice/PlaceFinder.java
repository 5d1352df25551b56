package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;

/** Finds the best rooms, and the best place, for a lifted exam on the board as it stands. */
record PlaceFinder(Prices prices) {

  /** A placement and what it would add to the score. */
  record Offer(Placement placement, Tally tally) {}

  private static final Comparator<Offer> CHEAPEST =
      Comparator.<Offer>comparingInt(offer -> offer.tally().faults().size())
          .thenComparingLong(offer -> offer.tally().penalty());

  /** Every way to seat the exam in the period that is worth pricing, priced by its rooms alone. */
  List<Offer> offers(int exam, int period) {
    Board board = prices.board();
    Problem problem = board.problem();
    String periodId = problem.periods().get(period).id();
    int size = board.exam(exam).size();
    List<Placement> placements = new ArrayList<>();
    for (Room room : problem.rooms()) {
      if (room.seats() >= size) {
        placements.add(Placement.of(periodId, room.id(), size));
      }
    }
    if (Usher.maySplit(board, exam)) {
      new Usher(board, exam, period).anywhere().ifPresent(placements::add);
    }
    return placements.stream()
        .map(placement -> new Offer(placement, prices.rooms().of(exam, placement)))
        .toList();
  }

  /** The least faulty, then the cheapest, then the one that wastes fewest rooms and seats. */
  Optional<Offer> bestRooms(int exam, int period) {
    return offers(exam, period).stream()
        .min(
            CHEAPEST
                .thenComparingInt(offer -> offer.placement().seatings().size())
                .thenComparingInt(offer -> freeSeats(offer.placement(), period)));
  }

  /** The cheapest place that breaks no rule. */
  Optional<Placement> bestLegalPlace(int exam) {
    Placement best = null;
    long least = Long.MAX_VALUE;
    for (int period = 0; period < prices.board().problem().periods().size(); period++) {
      Tally time = prices.periods().of(exam, period);
      if (time.faults().isEmpty() && time.penalty() < least) {
        Offer offer = bestRooms(exam, period).orElse(null);
        if (offer != null
            && offer.tally().faults().isEmpty()
            && time.penalty() + offer.tally().penalty() < least) {
          least = time.penalty() + offer.tally().penalty();
          best = offer.placement();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private int freeSeats(Placement placement, int period) {
    Board board = prices.board();
    return board.freeSeats(
        period, board.problem().roomPosition(placement.seatings().get(0).room()));
  }
}
