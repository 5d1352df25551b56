package org.examwright.solver.state;

/**
 * One thread's timetable and its running cost. An allowance is the most by which a change may raise
 * that cost; it is drawn before the move, so that most moves fail on their cheapest check.
 */
public final class State {
  private final Instance instance;
  private final Units units;
  private final Links links;
  private final PeriodTables tables;
  private final int[] periods;
  private final Rooms rooms;
  private final Seater seater;
  private final Reseating reseating;
  private final LimitCosts limits;
  private final Best best;
  private final int[] origins;
  private long linkCost;
  private int unplaced;
  private long shifted;

  private long newTimePrice;
  private int newTimes;
  private final long displacementMerit;

  /** With nothing placed. */
  public State(Instance instance) {
    this.instance = instance;
    units = instance.units();
    links = instance.links();
    tables = new PeriodTables(instance);
    periods = tables.periods();
    rooms = new Rooms(instance);
    seater = new Seater(instance, rooms);
    reseating = new Reseating(instance, rooms, seater);
    limits = new LimitCosts(instance);
    best = new Best(instance);
    origins = new int[units.count()];
    unplaced = instance.problem().exams().size();
    displacementMerit = instance.price().fewestExams() ? Costs.DISPLACEMENT : 0;
  }

  public Instance instance() {
    return instance;
  }

  public PeriodTables tables() {
    return tables;
  }

  public Rooms rooms() {
    return rooms;
  }

  public Cells cells() {
    return rooms.cells();
  }

  public Seater seater() {
    return seater;
  }

  public Best best() {
    return best;
  }

  public int period(int unit) {
    return periods[unit];
  }

  /** The number of exams without a place. */
  public int unplaced() {
    return unplaced;
  }

  /** How often any unit has changed period, which is where most of a search's time goes. */
  public long shifted() {
    return shifted;
  }

  /** See {@link Costs#CLASH}. */
  public long clashes() {
    return tables.clashes() + Costs.clashesIn(cost());
  }

  /** Broken hard rules other than clashes. */
  public long faults() {
    return cost() / Costs.FAULT;
  }

  /** With the price of any change. */
  public long penalty() {
    return cost() & (Costs.CLASH - 1);
  }

  /** As the scorer has it. */
  public long plainPenalty() {
    return penalty() - newTimePrice - rooms.newRooms();
  }

  private long cost() {
    return tables.total() + linkCost + limits.total() + rooms.cost();
  }

  /**
   * What timetables are ranked by, lower being better: the penalty and everything in {@link Costs}.
   */
  public long merit() {
    return cost()
        + tables.clashes() * Costs.CLASH
        + rooms.surplus() * Costs.SURPLUS_ROOM
        + rooms.displaced() * displacementMerit;
  }

  /** How much it has of {@link ChangePrice#quantity}. */
  public long amount() {
    return switch (instance.price().quantity()) {
      case MOVED_EXAMS -> rooms.displaced();
      case MOVED_CANDIDATES -> newTimes;
      default -> penalty();
    };
  }

  /**
   * Does work that cares only for hard rules, and must end at its best timetable. The limits on
   * exams in so many hours would take most of its time, so they are priced only afterwards.
   */
  public void withoutSoftLimits(Runnable work) {
    if (instance.anchored() || !limits.isOnlyPreferences()) {
      work.run();
      return;
    }
    limits.ignore();
    best.forget();
    commit();
    work.run();
    limits.heed(periods);
    best.forget();
    commit();
  }

  /** About the most that moving the unit could save beyond what the period tables show. */
  public long savable(int unit) {
    long savable =
        limits.costOf(unit) + (links.touch(unit) ? links.cost(unit, periods[unit], periods) : 0);
    for (int exam : units.exams(unit)) {
      savable += rooms.savable(exam);
    }
    return savable;
  }

  /** The change that a shift of a few units makes to the period tables' cost and clashes. */
  public long price(Shift shift) {
    long delta = 0;
    long clashes = 0;
    for (int i = 0; i < shift.size(); i++) {
      int unit = shift.unit(i);
      int from = periods[unit];
      int to = shift.target(i);
      delta += tables.costs(unit)[to] - tables.costs(unit)[from];
      clashes += tables.shared(unit)[to] - tables.shared(unit)[from];
      // The tables suppose that the others stay, so put right each pair that moves.
      for (int j = 0; j < i; j++) {
        long students = instance.graph().sharedBetween(unit, shift.unit(j));
        int otherFrom = periods[shift.unit(j)];
        int otherTo = shift.target(j);
        int[] before = instance.proximity().from(from);
        int[] after = instance.proximity().from(to);
        delta +=
            students * (after[otherTo] - after[otherFrom] - before[otherTo] + before[otherFrom]);
        clashes +=
            students
                * (same(to, otherTo)
                    - same(to, otherFrom)
                    - same(from, otherTo)
                    + same(from, otherFrom));
      }
    }
    return delta + clashes * Costs.CLASH + overrunCorrection(shift);
  }

  /** What a price that is summed from {@link PeriodTables#tradePrice} lacks. */
  public long overrunCorrection(Shift shift) {
    return instance.overruns().correction(shift, periods);
  }

  private static int same(int period, int other) {
    return period == other ? 1 : 0;
  }

  /**
   * Makes the shift if its whole cost is within the allowance, and otherwise changes nothing.
   *
   * @param tablePrice what {@link #price} would give
   */
  public boolean attempt(Shift shift, long tablePrice, long allowance) {
    long left = allowance - tablePrice;
    shift.blame(Units.NONE);
    for (int i = 0; i < shift.size(); i++) {
      int unit = shift.unit(i);
      origins[i] = periods[unit];
      if (units.isPinned(unit) && shift.target(i) != origins[i]) {
        return false;
      }
    }
    left -= priceRules(shift, left);
    if (left < -rooms.total()
        || !reseating.apply(shift, origins, rooms.total() + left)
        || rooms.displacesTooMany()) {
      rooms.rollBack(0);
      return false;
    }
    tables.begin(shift);
    for (int i = 0; i < shift.size(); i++) {
      setPeriod(shift.unit(i), shift.target(i));
    }
    tables.end();
    commit();
    return true;
  }

  /** Links and limits are priced by trying the new periods on. */
  private long priceRules(Shift shift, long allowance) {
    long delta = 0;
    long savable = 0;
    for (int i = 0; i < shift.size(); i++) {
      int unit = shift.unit(i);
      if (links.touch(unit)) {
        delta += links.cost(unit, shift.target(i), periods) - links.cost(unit, origins[i], periods);
      }
      periods[unit] = shift.target(i);
    }
    if (limits.applies()) {
      for (int i = 0; i < shift.size(); i++) {
        for (int exam : units.exams(shift.unit(i))) {
          savable += rooms.savable(exam);
        }
      }
      delta += limits.price(shift, periods, allowance - delta + savable);
    }
    for (int i = 0; i < shift.size(); i++) {
      periods[shift.unit(i)] = origins[i];
    }
    return delta;
  }

  /**
   * Ends a change of rooms alone: keeps it if it is wanted and within the limit on moves, or rolls
   * it back.
   */
  public boolean settleRooms(boolean wanted) {
    if (wanted && !rooms.displacesTooMany()) {
      commit();
      return true;
    }
    rooms.rollBack(0);
    return false;
  }

  /** Gives a period to a unit whose exams have just been seated in it. */
  public void place(int unit, int period) {
    setPeriod(unit, period);
    commit();
  }

  public void unplace(int unit) {
    for (int exam : units.exams(unit)) {
      rooms.unseat(exam);
    }
    place(unit, Units.NONE);
  }

  /** A copy of the timetable as it is now. */
  public Snapshot snapshot() {
    Snapshot snapshot = new Snapshot(instance);
    for (int exam = 0; exam < instance.examCount(); exam++) {
      snapshot.copy(exam, cells());
    }
    return snapshot;
  }

  public void restore(Snapshot snapshot) {
    for (int exam = 0; exam < instance.examCount(); exam++) {
      rooms.unseat(exam);
    }
    for (int exam = 0; exam < instance.examCount(); exam++) {
      snapshot.seat(exam, rooms);
      setPeriod(units.of(exam), snapshot.period(exam));
    }
    commit();
  }

  private void setPeriod(int unit, int to) {
    int from = periods[unit];
    if (from == to) {
      return;
    }
    if (from == Units.NONE) {
      unplaced -= units.size(unit);
    } else {
      linkCost -= links.cost(unit, from, periods);
    }
    if (to == Units.NONE) {
      unplaced += units.size(unit);
    } else {
      linkCost += links.cost(unit, to, periods);
    }
    tables.move(unit, from, to);
    if (instance.anchored()) {
      NewTimes change = instance.newTimes();
      newTimes += change.candidates(unit, to) - change.candidates(unit, from);
      newTimePrice += change.price(unit, to) - change.price(unit, from);
    }
    shifted++;
    if (limits.applies()) {
      limits.update(unit, periods);
    }
  }

  private void commit() {
    rooms.commit(best);
    if (unplaced == 0 && !rooms.displacesTooMany()) {
      best.offer(this);
    }
  }
}
