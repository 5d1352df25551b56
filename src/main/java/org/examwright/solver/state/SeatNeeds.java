package org.examwright.solver.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.solver.sets.DisjointSets;

/** Works out each exam's {@link SeatNeed}. */
final class SeatNeeds {
  /** Rooms beyond the fewest that a split exam may take when its period is crowded. */
  private static final int SPARE_ROOMS = 6;

  /** The rooms that suit some exams, those of them that are ever open, and its tails by length. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Choice(int[] suitable, int[] open, Map<Integer, int[]> largest) {}

  private final Problem problem;
  private final Timetable start;
  private final Units units;
  private final RoomList rooms;
  private final RoomRule[][] rules;
  private final Parties parties;
  // Thousands of exams ask the same of the rooms. Their fees tell them apart.
  private final IdentityHashMap<long[], Choice> choices = new IdentityHashMap<>();
  private final Map<Integer, Integer> durations = new HashMap<>();

  SeatNeeds(
      Problem problem,
      Parties parties,
      Timetable start,
      Units units,
      RoomList rooms,
      RoomRule[][] rules) {
    this.problem = problem;
    this.start = start;
    this.units = units;
    this.rooms = rooms;
    this.rules = rules;
    this.parties = parties;
  }

  private Choice choice(int exam) {
    SeatingGroup party = parties.get(exam);
    return choices.computeIfAbsent(
        rooms.fees(party),
        fees -> {
          int[] suitable =
              IntStream.range(0, rooms.count()).filter(room -> rooms.suits(room, party)).toArray();
          int[] open =
              Arrays.stream(suitable)
                  .filter(
                      room ->
                          IntStream.iterate(
                                  room, cell -> cell < fees.length, cell -> cell + rooms.count())
                              .anyMatch(cell -> fees[cell] < Costs.FAULT))
                  .toArray();
          return new Choice(
              suitable.length > 0
                  ? suitable
                  : IntStream.range(rooms.nowhere() + 1, rooms.count()).toArray(),
              open,
              new HashMap<>());
        });
  }

  SeatNeed[] all() {
    DisjointSets sameRoom = new DisjointSets(rules.length);
    for (int exam = 0; exam < rules.length; exam++) {
      for (RoomRule rule : rules[exam]) {
        if (rule.isMust(RuleKind.SAME_ROOM)) {
          sameRoom.join(rule.exams().nextSetBit(0), exam);
        }
      }
    }
    SeatNeed[] needs = new SeatNeed[rules.length];
    for (int[] group : sameRoom.sets(Comparator.comparingInt(exam -> -size(exam)))) {
      List<Integer> roommates = Arrays.stream(group).boxed().toList();
      int[] open = choice(group[0]).open();
      int[] usable =
          rules[group[0]].length == 0
              ? open
              : Arrays.stream(open).filter(room -> mayUse(group, room)).toArray();
      Map<Integer, Integer> toCome = new HashMap<>();
      roommates.forEach(exam -> toCome.merge(units.of(exam), size(exam), Integer::sum));
      int largest = Collections.max(toCome.values());
      for (int exam : group) {
        int together = toCome.merge(units.of(exam), -size(exam), Integer::sum) + size(exam);
        needs[exam] = need(exam, together, largest, usable, roommates);
      }
    }
    return needs;
  }

  private boolean mayUse(int[] exams, int room) {
    for (int exam : exams) {
      if (!RoomRule.allow(rules[exam], room) || !rooms.suits(room, parties.get(exam))) {
        return false;
      }
    }
    return true;
  }

  private SeatNeed need(
      int position, int together, int largest, int[] usable, List<Integer> roommates) {
    SeatingGroup party = parties.get(position);
    Exam exam = problem.exams().get(party.exam());
    boolean noRoom = party.kind() == SeatingGroup.Kind.NO_ROOM;
    int seats = party.seats();
    boolean maySplit = party.isBooked() ? seats > 1 : !noRoom && exam.maySplit();
    int fewest = problem.splitting() || maySplit ? fewestRooms(party, usable) : 1;
    boolean groupFits = usable.length > 0 && rooms.seats(usable[usable.length - 1]) >= largest;
    Choice choice = choice(position);
    int[] suitable = choice.suitable();
    int first = suitable.length;
    int leastPenalty = Integer.MAX_VALUE;
    while (first > 0
        && seats <= party.limit()
        && rooms.seats(suitable[first - 1]) >= (groupFits ? largest : seats)) {
      leastPenalty = Math.min(leastPenalty, rooms.penalty(suitable[--first]));
    }
    int startPeriod =
        start
            .placementOf(exam.id())
            .map(at -> problem.periodPosition(at.period()))
            .orElse(Units.NONE);
    List<SeatNeed.Share> shares =
        noRoom && startPeriod != Units.NONE
            ? List.of(new SeatNeed.Share(rooms.nowhere(), 0))
            : party.start().stream()
                .map(seating -> new SeatNeed.Share(rooms.number(seating.room()), seating.seats()))
                .toList();
    // An exam that only a split could seat may be split wherever it goes, but each room is surplus.
    boolean splits = fewest > 1 || maySplit || (problem.splitting() && shares.size() > 1);
    int most =
        splits
            ? Math.min(Math.min(rooms.count(), Math.max(1, seats)), 2 * fewest + SPARE_ROOMS)
            : 1;
    int duration =
        durations.computeIfAbsent(
            problem.weights().mixedDurations() == 0 || noRoom ? 0 : exam.minutes(),
            minutes -> durations.size());
    return new SeatNeed(
        seats,
        duration,
        groupFits ? together : seats,
        party.limit(),
        suitable,
        choice
            .largest()
            .computeIfAbsent(first, from -> Arrays.copyOfRange(suitable, from, suitable.length)),
        fewest,
        Math.max(shares.size(), most),
        maySplit,
        splits,
        party.isBooked(),
        first == suitable.length ? 0 : leastPenalty,
        roommates,
        party.pinned() && !shares.isEmpty(),
        startPeriod,
        shares);
  }

  private int fewestRooms(SeatingGroup party, int[] usable) {
    int taken = 0;
    for (int left = party.seats(); left > 0 && taken < usable.length; taken++) {
      left -= Math.min(party.limit(), rooms.seats(usable[usable.length - 1 - taken]));
    }
    return Math.max(1, taken);
  }

  private int size(int exam) {
    return parties.get(exam).seats();
  }
}
