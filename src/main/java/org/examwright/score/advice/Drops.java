package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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
 * shared the first one's. One part of a split exam moves alone within its period. Those seated
 * apart are found rooms, pinned bookings are kept, and further sittings follow the main one.
 */
public final class Drops {
  private final ScratchTimetable table;
  private final Problem problem;
  private final int[] exams;
  private final @Nullable String heldRoom;
  private final Cost before = new Cost();
  private final Map<Integer, Placer> placers = new HashMap<>();
  private final Map<Integer, Change> cells = new HashMap<>();
  private final Map<Integer, Change> periods = new HashMap<>();
  private final List<Seating> halls;
  private final boolean splits;

  Drops(Problem problem, Timetable timetable, List<String> ids, @Nullable String heldRoom) {
    this.problem = problem;
    this.heldRoom = heldRoom;
    table = new ScratchTimetable(problem, timetable);
    exams = ids.stream().distinct().mapToInt(problem::examPosition).toArray();
    halls = timetable.placementOf(ids.get(0)).map(Placement::seatings).orElse(List.of());
    splits = halls.size() > 1 || table.index().maySplit(exams[0]);
    for (int exam : exams) {
      before.add(Prices.lift(table, exam));
    }
  }

  /** The period and the room are given by position. An exam that needs no room takes none. */
  public Change at(int period, int room) {
    Room there = problem.rooms().get(room);
    return cells.computeIfAbsent(
        period * problem.rooms().size() + room,
        cell ->
            price(period, lead(period, there), (exam, placer) -> follower(exam, placer, there)));
  }

  /**
   * The drop on a period that leaves the rooms to be chosen. Each exam in turn takes those that
   * break the fewest rules and then cost least: its own if no others do better, or else the
   * tightest fit.
   */
  public Change in(int period) {
    return periods.computeIfAbsent(
        period, asked -> price(period, placer(period).best(), (exam, placer) -> placer.best()));
  }

  private Placer placer(int period) {
    return placers.computeIfAbsent(period, asked -> new Placer(table, exams[0], period));
  }

  private Change price(
      int period, Placer.Offer lead, BiFunction<Integer, Placer, Placer.Offer> follow) {
    if (exams.length == 1) {
      return lead.cost().since(before, Map.of(lead.placed().id(), lead.placement()));
    }
    Cost after = new Cost();
    Map<String, Placement> moves = new LinkedHashMap<>();
    for (int exam : exams) {
      Placer.Offer offer =
          moves.isEmpty() ? lead : follow.apply(exam, new Placer(table, exam, period));
      after.add(offer.cost());
      moves.put(offer.placed().id(), offer.placement());
      table.put(offer.placed());
    }
    Arrays.stream(exams).forEach(table::lift);
    return after.since(before, moves);
  }

  private Placer.Offer lead(int period, Room room) {
    Placer placer = placer(period);
    if (!splits || placer.needsNoHall()) {
      return placer.in(room);
    }
    ExamPlace now = table.original(exams[0]);
    if (now != null && halls.size() > 1 && now.placement().rooms().contains(heldRoom)) {
      if (now.time().period() == period) {
        return placer.in(withPartMoved(room.id()));
      }
      if (room.id().equals(heldRoom)
          && halls.stream().allMatch(part -> part.seats() <= placer.freeSeats(part.room()))) {
        return placer.in(halls);
      }
    }
    return placer.startingIn(room);
  }

  private List<Seating> withPartMoved(String to) {
    Map<String, Integer> seats = new LinkedHashMap<>();
    for (Seating part : halls) {
      seats.merge(part.room().equals(heldRoom) ? to : part.room(), part.seats(), Integer::sum);
    }
    List<Seating> parts = new ArrayList<>();
    seats.forEach((room, count) -> parts.add(new Seating(room, count)));
    return parts;
  }

  private Placer.Offer follower(int exam, Placer placer, Room room) {
    ExamPlace now = table.original(exam);
    boolean shared =
        now != null && heldRoom != null && now.placement().rooms().equals(List.of(heldRoom));
    return shared ? placer.in(room) : placer.inOwnHalls().orElseGet(() -> placer.in(room));
  }
}
