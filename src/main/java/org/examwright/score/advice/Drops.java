package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * What dropping some exams on each cell would do. Cells are priced when first asked for, so use it
 * from one thread.
 *
 * <p>The first exam goes to the cell. The others go to its period, keeping their rooms unless they
 * shared the first one's. One part of a split exam moves alone within its period.
 */
public final class Drops {
  private final Prices prices;
  private final Board board;
  private final Problem problem;
  private final Timetable timetable;
  private final int[] exams;
  private final @Nullable String heldRoom;
  private final boolean splits;
  private final Tally before = new Tally();
  private final Map<Integer, Tally> periodCosts = new HashMap<>();
  private final Map<Integer, Usher> ushers = new HashMap<>();
  private final Map<Integer, Change> cells = new HashMap<>();
  private final Map<Integer, Change> periods = new HashMap<>();

  Drops(Problem problem, Timetable timetable, List<String> ids, @Nullable String heldRoom) {
    this.problem = problem;
    this.timetable = timetable;
    this.heldRoom = heldRoom;
    prices = Prices.of(problem, timetable);
    board = prices.board();
    exams = ids.stream().distinct().mapToInt(problem::examPosition).toArray();
    Placement now = board.placement(exams[0]);
    splits = Usher.maySplit(board, exams[0]) || (now != null && now.seatings().size() > 1);
    for (int exam : exams) {
      before.add(prices.lift(exam));
    }
  }

  /** The period and the room are given by position. */
  public Change at(int period, int room) {
    return cells.computeIfAbsent(
        period * problem.rooms().size() + room, cell -> price(period, room));
  }

  /**
   * The drop on a period that leaves the rooms to be chosen. Each exam in turn takes those that
   * break the fewest rules and then cost least: its own if no others do better, or else the
   * tightest fit.
   */
  public Change in(int period) {
    return periods.computeIfAbsent(period, this::priceWithBestRooms);
  }

  private Change priceWithBestRooms(int period) {
    Tally after = new Tally();
    Map<String, Placement> moves = new LinkedHashMap<>();
    for (int exam : exams) {
      Placement placement = bestRooms(exam, period);
      after.add(prices.put(exam, placement));
      moves.put(board.id(exam), placement);
    }
    for (int exam : exams) {
      board.put(exam, null);
    }
    return after.since(before, moves);
  }

  private Placement bestRooms(int exam, int period) {
    record Offer(Placement placement, Tally cost) {}
    return roomChoices(exam, period).stream()
        .map(placement -> new Offer(placement, prices.rooms().of(exam, placement)))
        .min(
            Comparator.<Offer>comparingInt(offer -> offer.cost().faults().size())
                .thenComparingInt(
                    offer -> offer.cost().faults().stream().mapToInt(Fault::number).sum())
                .thenComparingLong(offer -> offer.cost().penalty()))
        .orElseThrow()
        .placement();
  }

  /** In order of preference among equals. */
  private List<Placement> roomChoices(int exam, int period) {
    String periodId = problem.periods().get(period).id();
    Placement now = timetable.placements().get(board.id(exam));
    List<Placement> choices = new ArrayList<>();
    if (now != null) {
      choices.add(new Placement(periodId, now.seatings()));
      if (timetable.pinOf(board.id(exam)).filter(Pin::holdsRooms).isPresent()) {
        return choices;
      }
    }
    boolean split = Usher.maySplit(board, exam) || (now != null && now.seatings().size() > 1);
    Usher usher = split ? new Usher(board, exam, period) : null;
    int[] free =
        IntStream.range(0, problem.rooms().size())
            .map(room -> board.freeSeats(period, room))
            .toArray();
    IntStream.range(0, free.length)
        .boxed()
        .sorted(Comparator.comparingInt(room -> free[room]))
        .map(problem.rooms()::get)
        .map(
            room ->
                usher == null
                    ? Placement.of(periodId, room.id(), board.exam(exam).size())
                    : usher.startingIn(room))
        .forEach(choices::add);
    return choices;
  }

  private Change price(int period, int room) {
    Tally known = periodCosts.get(period);
    Tally periodCost = known == null ? new Tally() : known;
    Tally roomCost = new Tally();
    Map<String, Placement> moves = new LinkedHashMap<>(2);
    for (int i = 0; i < exams.length; i++) {
      int exam = exams[i];
      Placement placement = i == 0 ? lead(period, room) : follower(exam, period, room);
      if (known == null) {
        periodCost.add(prices.periods().of(exam, period));
      }
      roomCost.add(prices.rooms().of(exam, placement));
      moves.put(board.id(exam), placement);
      if (i < exams.length - 1) {
        board.put(exam, placement);
      }
    }
    for (int exam : exams) {
      board.put(exam, null);
    }
    periodCosts.put(period, periodCost);
    return new Tally().add(periodCost).add(roomCost).since(before, moves);
  }

  private Placement lead(int period, int position) {
    Exam exam = board.exam(exams[0]);
    String periodId = problem.periods().get(period).id();
    Room room = problem.rooms().get(position);
    if (!splits) {
      return Placement.of(periodId, room.id(), exam.size());
    }
    Placement now = timetable.placements().get(exam.id());
    if (now != null && now.seatings().size() > 1 && heldRoom != null) {
      if (now.period().equals(periodId)) {
        return withPartMoved(now, heldRoom, room.id());
      }
      if (room.id().equals(heldRoom) && fits(now, period)) {
        return new Placement(periodId, now.seatings());
      }
    }
    return ushers.computeIfAbsent(period, p -> new Usher(board, exams[0], p)).startingIn(room);
  }

  private boolean fits(Placement placement, int period) {
    return placement.seatings().stream()
        .allMatch(
            part -> part.seats() <= board.freeSeats(period, problem.roomPosition(part.room())));
  }

  private static Placement withPartMoved(Placement placement, String from, String to) {
    Map<String, Integer> seats = new LinkedHashMap<>();
    for (Seating part : placement.seatings()) {
      seats.merge(part.room().equals(from) ? to : part.room(), part.seats(), Integer::sum);
    }
    List<Seating> parts = new ArrayList<>();
    seats.forEach((room, count) -> parts.add(new Seating(room, count)));
    return new Placement(placement.period(), parts);
  }

  private Placement follower(int exam, int period, int room) {
    String periodId = problem.periods().get(period).id();
    Placement now = timetable.placements().get(board.id(exam));
    if (now == null || (heldRoom != null && now.rooms().equals(List.of(heldRoom)))) {
      return Placement.of(periodId, problem.rooms().get(room).id(), board.exam(exam).size());
    }
    return new Placement(periodId, now.seatings());
  }
}
