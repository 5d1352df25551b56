package org.examwright.solver.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.Rooms;
import org.examwright.solver.state.SeatNeed;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * Works out who would have to leave for a unit to take a period, and how much that is to be
 * shunned.
 */
final class Eviction {
  /**
   * In a repair, disturbing an exam that has not yet moved is as bad as this many other evictions.
   */
  private static final int UNDISTURBED = 4;

  private final State state;
  private final Instance instance;
  private final Units units;
  private final Rooms rooms;
  private final Cells cells;
  private final Memory memory;
  private final int[] found;
  private final boolean[] isVictim;
  // A large exam is harder to place again. Counting that cuts the steps tenfold where seats are
  // tight.
  private final int seatsPerEviction;
  private final List<Integer> victims = new ArrayList<>();
  private int unit;
  private int period;
  private long weight;

  Eviction(State state, Memory memory) {
    this.state = state;
    this.memory = memory;
    instance = state.instance();
    units = instance.units();
    rooms = state.rooms();
    cells = state.cells();
    found = new int[units.count()];
    isVictim = new boolean[units.count()];
    seatsPerEviction =
        1 + (int) (IntStream.range(0, units.count()).map(units::seats).average().orElse(0) / 2);
  }

  List<Integer> victims() {
    return victims;
  }

  /**
   * The weight of those that clash with the unit there or break a rule with it. Changes nothing.
   */
  long weighPeriod(int unit, int period) {
    this.unit = unit;
    this.period = period;
    forgetFrom(0);
    weight = 0;
    if (state.tables().shared(unit)[period] > 0) {
      int count = state.tables().neighboursIn(unit, period, found);
      for (int i = 0; i < count; i++) {
        enlist(found[i]);
      }
    }
    if (instance.links().touch(unit)) {
      instance.links().forEachOpponent(unit, period, state.tables().periods(), this::enlist);
    }
    if (instance.overruns().touch(unit)) {
      instance.overruns().forEachOpponent(unit, period, state.tables().periods(), this::enlist);
    }
    instance
        .cohorts()
        .forEachExcess(
            unit, period, state.tables().periods(), other -> isVictim[other], this::enlistLightest);
    return weight;
  }

  private void forgetFrom(int index) {
    while (victims.size() > index) {
      isVictim[victims.remove(victims.size() - 1)] = false;
    }
  }

  private void enlistLightest(int[] others) {
    lightest(Arrays.stream(others)).ifPresentOrElse(this::enlist, () -> weight = Costs.IMPOSSIBLE);
  }

  private Optional<Integer> lightest(IntStream others) {
    return others
        .filter(other -> other != unit && !units.isPinned(other))
        .boxed()
        .min(Comparator.comparingLong(this::weightOf));
  }

  /**
   * Unseats the victims and seats the unit, for the caller to keep or roll back. Returns the whole
   * weight.
   */
  long seat(int unit, int period) {
    weighPeriod(unit, period);
    victims.forEach(this::unseat);
    for (int exam : units.exams(unit)) {
      if (weight < Costs.IMPOSSIBLE && !seatLawfully(exam) && !makeRoom(exam)) {
        weight = Costs.IMPOSSIBLE;
      }
    }
    return weight;
  }

  private boolean seatLawfully(int exam) {
    return state.seater().seat(exam, period, rooms.total() + Costs.FAULT / 4);
  }

  /** Tries each room that could hold the exam, and clears the one that weighs least. */
  private boolean makeRoom(int exam) {
    SeatNeed need = instance.need(exam);
    int mark = rooms.mark();
    int known = victims.size();
    long before = weight;
    long lightest = Costs.IMPOSSIBLE;
    int chosen = Cells.NONE;
    int[] choices =
        takesSeveralRooms(need) ? new int[] {instance.rooms().count() - 1} : need.rooms();
    for (int i = 0; i < choices.length && lightest > before + 1; i++) {
      if (clearFrom(choices[i], exam, lightest)) {
        lightest = weight;
        chosen = choices[i];
      }
      rooms.rollBack(mark);
      forgetFrom(known);
      weight = before;
    }
    return chosen != Cells.NONE && clearFrom(chosen, exam, Costs.IMPOSSIBLE);
  }

  /**
   * Evicts until the exam is seated: from this room, then its partners under room rules; from
   * several if it needs them.
   */
  private boolean clearFrom(int room, int exam, long limit) {
    SeatNeed need = instance.need(exam);
    boolean several = takesSeveralRooms(need);
    for (int at = room; at >= (several ? 0 : room); at--) {
      while (instance.mayUse(exam, at) && evictOneFor(exam, at) && weight < limit) {
        if ((several || cells.free(cells.cell(period, at), need.limit()) >= need.together())
            && seatLawfully(exam)) {
          return true;
        }
      }
    }
    for (int partner : instance.roomPartners(exam)) {
      if (weight < limit
          && cells.roomCount(partner) > 0
          && evict(units.of(partner))
          && weight < limit
          && seatLawfully(exam)) {
        return true;
      }
    }
    return false;
  }

  private static boolean takesSeveralRooms(SeatNeed need) {
    return need.fewestRooms() > 1 || need.pinned();
  }

  /** Where the room has the seats, what is in the way is at another start, or on another campus. */
  private boolean evictOneFor(int exam, int room) {
    SeatNeed need = instance.need(exam);
    int lacking = need.together() - cells.free(cells.cell(period, room), need.limit());
    return evictLightest(rooms.tooFarFrom(exam, period, room))
        || (lacking > 0 && evictOccupant(room, lacking))
        || evictLightest(rooms.neighboursInTime(exam, period, room))
        || evictOccupant(room, lacking);
  }

  private boolean evictLightest(int[] exams) {
    return exams.length > 0
        && lightest(Arrays.stream(exams).map(units::of)).filter(this::evict).isPresent();
  }

  /** The lightest occupant whose leaving would free enough seats, or else the largest. */
  private boolean evictOccupant(int room, int lacking) {
    int cell = cells.cell(period, room);
    int chosen = Units.NONE;
    long best = Long.MAX_VALUE;
    for (int part = cells.first(cell); part != Cells.NONE; part = cells.next(part)) {
      int occupant = units.of(cells.examOf(part));
      int spare = cells.seatsOf(part) - lacking;
      long key =
          (Math.min(weightOf(occupant), 1 << 30) << 24) + (spare >= 0 ? spare : (2L << 24) - spare);
      if (occupant != unit && !units.isPinned(occupant) && key < best) {
        best = key;
        chosen = occupant;
      }
    }
    return chosen != Units.NONE && evict(chosen);
  }

  private boolean evict(int victim) {
    if (victim == unit || units.isPinned(victim)) {
      return false;
    }
    enlist(victim);
    unseat(victim);
    return true;
  }

  private void enlist(int victim) {
    if (!isVictim[victim]) {
      isVictim[victim] = true;
      victims.add(victim);
      weight =
          units.isPinned(victim)
              ? Costs.IMPOSSIBLE
              : Math.min(Costs.IMPOSSIBLE, weight + weightOf(victim));
    }
  }

  private long weightOf(int victim) {
    boolean undisturbed = instance.anchored() && !rooms.isDisplaced(units.lead(victim));
    long own =
        undisturbed
            ? (long) UNDISTURBED * units.size(victim)
            : 1 + units.seats(victim) / seatsPerEviction;
    return own + memory.weight(unit, period, victim);
  }

  private void unseat(int victim) {
    for (int exam : units.exams(victim)) {
      rooms.unseat(exam);
    }
  }
}
