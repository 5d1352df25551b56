package org.examwright.solver.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.examwright.model.RuleKind;
import org.jspecify.annotations.Nullable;

/** The seating of every exam and its running cost, with a log by which changes are rolled back. */
public final class Rooms {
  private static final int ENTRY = 4;
  private static final int TAKEN = -1;

  private final Cells cells;
  private final RoomRuleCosts rules;
  private final int mixedWeight;
  private final RoomTimes times;
  private final @Nullable Travel travel;
  private final @Nullable OpeningCosts openings;
  private final int roomCount;
  private final long[][] fee;
  private final int[] durationOffset;
  private final int[] leastPenalty;
  private final int[] withDuration;
  // Most exams and cells have no rule, and skip RoomRuleCosts and RoomTimes altogether.
  private final boolean[] special;
  private final boolean[] wantsPrivacy;
  private final boolean timed;
  // By cell: the exams in it that want it to themselves, those that reach it from earlier, and its
  // own rule.
  private final int[] watchers;
  private int[] log = new int[64 * ENTRY];
  private int logged;
  private long cost;
  private int surplus;
  private int displaced;
  private long newRooms;
  private final int mostDisplaced;
  private long displacementPrice;

  Rooms(Instance instance) {
    mostDisplaced = instance.price().mostMoved();
    displacementPrice = instance.price().fewestExams() ? Costs.DISPLACEMENT : 0;
    cells = new Cells(instance);
    times = new RoomTimes(instance, cells);
    rules = new RoomRuleCosts(instance, cells, times);
    travel = instance.journeys().apply() ? new Travel(instance, cells) : null;
    openings = instance.pricesRooms() ? new OpeningCosts(instance) : null;
    mixedWeight = instance.problem().weights().mixedDurations();
    roomCount = instance.rooms().count();
    int exams = instance.examCount();
    int cellCount = instance.starts().count() * roomCount;
    fee = instance.fees();
    durationOffset =
        IntStream.range(0, exams).map(exam -> instance.need(exam).duration() * cellCount).toArray();
    leastPenalty =
        IntStream.range(0, exams).map(exam -> instance.need(exam).leastPenalty()).toArray();
    withDuration = new int[Arrays.stream(durationOffset).max().orElse(0) + cellCount];
    special = new boolean[exams];
    wantsPrivacy = new boolean[exams];
    watchers =
        IntStream.range(0, cellCount)
            .map(cell -> times.holdsOneExam(cell % roomCount) ? 1 : 0)
            .toArray();
    timed =
        IntStream.range(0, exams).anyMatch(times::everReaches)
            || IntStream.range(0, roomCount).anyMatch(times::holdsOneExam);
    for (int exam = 0; exam < exams; exam++) {
      special[exam] =
          instance.anchored()
              || instance.roomRules(exam).length > 0
              || (instance.need(exam).mostRooms() > 1 && !instance.need(exam).apart());
      wantsPrivacy[exam] =
          Arrays.stream(instance.roomRules(exam)).anyMatch(rule -> rule.kind() == RuleKind.ALONE);
    }
  }

  Cells cells() {
    return cells;
  }

  /** Penalties and faults. */
  long cost() {
    return cost;
  }

  /** The cost, and what steers the search without being part of the score. */
  public long total() {
    return cost + surplus * Costs.SURPLUS_ROOM + displaced * displacementPrice;
  }

  int surplus() {
    return surplus;
  }

  public int displaced() {
    return displaced;
  }

  /** The part of the cost that is the price of candidates' new rooms. */
  long newRooms() {
    return newRooms;
  }

  boolean displacesTooMany() {
    return displaced > mostDisplaced;
  }

  public boolean isDisplaced(int exam) {
    return rules.isDisplaced(exam);
  }

  public void priceDisplacementAt(long price) {
    displacementPrice = price;
  }

  /**
   * The fee, the mixing of durations and the staffing: all that most exams pay, and never more than
   * {@link #price}.
   */
  public long plainPrice(int exam, int cell, int seats) {
    boolean mixes = withDuration[durationOffset[exam] + cell] == 0 && cells.occupants(cell) > 0;
    return fee[exam][cell]
        + (mixes ? mixedWeight : 0)
        + (openings == null ? 0 : openings.price(cell, cells.load(cell), seats));
  }

  /** The plain price that the exam pays in one of its rooms. */
  public long paid(int exam, int index) {
    int cell = cells.cell(cells.period(exam), cells.room(exam, index));
    int seats = cells.seats(exam, index);
    boolean mixes = withDuration[durationOffset[exam] + cell] == 1 && cells.occupants(cell) > 1;
    return fee[exam][cell]
        + (mixes ? mixedWeight : 0)
        + (openings == null ? 0 : openings.price(cell, cells.load(cell) - seats, seats));
  }

  /** The plain price of the leaver's room once it has gone. Each of the two is in one room. */
  public long priceInPlaceOf(int exam, int leaver) {
    int cell = cells.cell(cells.period(leaver), cells.room(leaver, 0));
    int alike = durationOffset[leaver] == durationOffset[exam] ? 1 : 0;
    boolean mixes = withDuration[durationOffset[exam] + cell] == alike && cells.occupants(cell) > 1;
    int load = cells.load(cell) - cells.seats(leaver, 0);
    return fee[exam][cell]
        + (mixes ? mixedWeight : 0)
        + (openings == null ? 0 : openings.price(cell, load, cells.seats(exam, 0)));
  }

  boolean isPlain(int exam, int cell) {
    return !special[exam] && watchers[cell] == 0 && !(timed && times.reach(exam, cell) > 0);
  }

  /** Null where travel costs nothing. */
  @Nullable Travel travel() {
    return travel;
  }

  /**
   * The seats that the exam could take in the cell, allowing for those who come earlier or later.
   */
  int space(int exam, int cell, int limit) {
    return timed ? times.space(exam, cell) : cells.free(cell, limit);
  }

  /** The exams at other starts that bear on this one in the room, or it on them. */
  public int[] neighboursInTime(int exam, int period, int room) {
    int cell = cells.cell(period, room);
    IntStream.Builder found = IntStream.builder();
    for (int at = times.earliest(cell); at <= times.latest(exam, cell); at += roomCount) {
      for (int part = cells.first(at); at != cell && part != Cells.NONE; part = cells.next(part)) {
        if (times.meet(exam, cell, cells.examOf(part), at)) {
          found.add(cells.examOf(part));
        }
      }
    }
    return found.build().toArray();
  }

  /** The exams that leave some students too little time to travel, if this one is in the room. */
  public int[] tooFarFrom(int exam, int period, int room) {
    return travel == null ? new int[0] : travel.opponents(exam, period, room);
  }

  private long around(int exam, int cell) {
    return rules.around(exam, cell) + (timed ? times.around(exam, cell) : 0);
  }

  /** What giving the exam these seats would add to the total. */
  long price(int exam, int period, int room, int seats) {
    long before = total();
    enter(exam, period, room, seats);
    long price = total() - before;
    leave(exam);
    return price;
  }

  /** About the most that seating the exam elsewhere could save. */
  long savable(int exam) {
    long savable = (travel == null ? 0 : travel.cost(exam)) - leastPenalty[exam];
    for (int i = 0; i < cells.roomCount(exam); i++) {
      int cell = cells.cell(cells.period(exam), cells.room(exam, i));
      savable += paid(exam, i) + (cells.free(cell) < 0 ? Costs.FAULT : 0);
      savable += isPlain(exam, cell) ? 0 : around(exam, cell);
    }
    if (special[exam]) {
      savable +=
          rules.surplusRooms(exam) * Costs.SURPLUS_ROOM
              + rules.newRooms(exam)
              + (rules.isDisplaced(exam) ? displacementPrice : 0);
    }
    return Math.max(0, savable);
  }

  /** Gives the exam one more room, whether or not it fits. */
  void take(int exam, int period, int room, int seats) {
    record(exam, TAKEN, 0, 0);
    enter(exam, period, room, seats);
  }

  public void unseat(int exam) {
    for (int i = cells.roomCount(exam) - 1; i >= 0; i--) {
      record(exam, cells.period(exam), cells.room(exam, i), cells.seats(exam, i));
      leave(exam);
    }
  }

  /** A point to roll back to. */
  public int mark() {
    return logged;
  }

  public void rollBack(int mark) {
    while (logged > mark) {
      logged -= ENTRY;
      if (log[logged + 1] == TAKEN) {
        leave(log[logged]);
      } else {
        enter(log[logged], log[logged + 1], log[logged + 2], log[logged + 3]);
      }
    }
  }

  /**
   * Makes the logged changes final, and tells the best timetable which exams it no longer matches.
   */
  void commit(Best best) {
    for (int entry = 0; entry < logged; entry += ENTRY) {
      best.touch(log[entry]);
    }
    logged = 0;
  }

  private void record(int exam, int period, int room, int seats) {
    if (logged == log.length) {
      log = Arrays.copyOf(log, 2 * logged);
    }
    log[logged++] = exam;
    log[logged++] = period;
    log[logged++] = room;
    log[logged++] = seats;
  }

  private void enter(int exam, int period, int room, int seats) {
    int cell = cells.cell(period, room);
    boolean plain = isPlain(exam, cell);
    if (!plain) {
      countRules(exam, cell, -1);
    }
    cost += plainPrice(exam, cell, seats) - overflowCost(cell);
    cells.push(exam, period, room, seats);
    cost += overflowCost(cell) + (travel == null ? 0 : travel.update(exam));
    withDuration[durationOffset[exam] + cell]++;
    if (!plain) {
      watch(exam, cell, 1);
      countRules(exam, cell, 1);
    }
  }

  private void leave(int exam) {
    int last = cells.roomCount(exam) - 1;
    int cell = cells.cell(cells.period(exam), cells.room(exam, last));
    int seats = cells.seats(exam, last);
    boolean plain = isPlain(exam, cell);
    if (!plain) {
      countRules(exam, cell, -1);
    }
    cost -= overflowCost(cell);
    cells.pop(exam);
    withDuration[durationOffset[exam] + cell]--;
    cost +=
        overflowCost(cell)
            - plainPrice(exam, cell, seats)
            + (travel == null ? 0 : travel.update(exam));
    if (!plain) {
      watch(exam, cell, -1);
      countRules(exam, cell, 1);
    }
  }

  private long overflowCost(int cell) {
    return cells.free(cell) < 0 ? Costs.FAULT : 0;
  }

  private void watch(int exam, int cell, int sign) {
    watchers[cell] += wantsPrivacy[exam] ? sign : 0;
    for (int later = times.latest(exam, cell); later > cell; later -= roomCount) {
      watchers[later] += sign;
    }
  }

  private void countRules(int exam, int cell, int sign) {
    long moved = rules.newRooms(exam);
    newRooms += sign * moved;
    cost += sign * (around(exam, cell) + moved);
    surplus += sign * rules.surplusRooms(exam);
    displaced += rules.isDisplaced(exam) ? sign : 0;
  }
}
