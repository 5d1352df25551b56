package org.examwright.solver.state;

import java.util.List;

/**
 * Chooses rooms for an exam in a period. A ceiling is the most that {@link Rooms#total} may be
 * afterwards; a method that returns false has changed nothing.
 */
public final class Seater {
  /** How many occupants are asked to move before giving up on a period. */
  private static final int EJECTIONS = 4;

  private final Instance instance;
  private final Rooms rooms;
  private final Cells cells;
  private final Splitter splitter;
  private final int roomCount;

  Seater(Instance instance, Rooms rooms) {
    this.instance = instance;
    this.rooms = rooms;
    cells = rooms.cells();
    splitter = new Splitter(instance, rooms);
    roomCount = instance.rooms().count();
  }

  /**
   * In the cheapest room and then the tightest; failing that, by moving one occupant, or over
   * several rooms.
   */
  public boolean seat(int exam, int period, long ceiling) {
    SeatNeed need = instance.need(exam);
    if (need.pinned()) {
      return seatAsAtStart(exam, period, ceiling);
    }
    if (instance.anchored()
        && period == need.startPeriod()
        && need.start().size() > 1
        && seatAsAtStart(exam, period, Math.min(ceiling, rooms.total() + Costs.SURPLUS_ROOM))) {
      return true;
    }
    long budget = ceiling - rooms.total();
    long lawfulBudget = Math.min(budget, Costs.FAULT / 2);
    if (seatWhole(exam, period, lawfulBudget)
        || eject(exam, period, rooms.total() + lawfulBudget)
        || (need.splits() && splitter.seat(exam, period, ceiling))) {
      return true;
    }
    return budget > lawfulBudget
        && (seatWhole(exam, period, budget) || overfill(exam, period, ceiling));
  }

  /** Whole, in this room, if there are the seats. */
  public boolean seatIn(int exam, int period, int room, long ceiling) {
    SeatNeed need = instance.need(exam);
    if (need.pinned()
        || cells.free(cells.cell(period, room), need.limit()) < need.seats()
        || (restricted(need) && !need.suits(room))) {
      return false;
    }
    int mark = rooms.mark();
    rooms.take(exam, period, room, need.seats());
    return keepIfWithin(ceiling, mark);
  }

  private boolean restricted(SeatNeed need) {
    return need.suitable().length < roomCount;
  }

  /** In the rooms that it started in, whether or not they have the seats. */
  public boolean seatAsAtStart(int exam, int period, long ceiling) {
    int mark = rooms.mark();
    List<SeatNeed.Share> shares = instance.need(exam).start();
    for (int i = 0; i < shares.size(); i++) {
      SeatNeed.Share share = shares.get(i);
      // A room that is already overfull costs no more for another exam, but is no place for one.
      if (cells.free(cells.cell(period, share.room())) < 0
          && ceiling - rooms.total() < Costs.FAULT / 2) {
        rooms.rollBack(mark);
        return false;
      }
      rooms.take(exam, period, share.room(), share.seats());
    }
    return keepIfWithin(ceiling, mark);
  }

  /**
   * What the exam would pay above its least for a room now free in the period, judged by seats,
   * fees and durations alone.
   */
  public long quote(int exam, int period) {
    SeatNeed need = instance.need(exam);
    long lowest = need.splits() ? need.leastPenalty() : Costs.IMPOSSIBLE;
    int base = cells.cell(period, 0);
    int[] choices = need.rooms();
    for (int i = 0; i < choices.length && lowest > need.leastPenalty(); i++) {
      if (cells.free(base + choices[i]) >= need.seats()) {
        lowest = Math.min(lowest, rooms.plainPrice(exam, base + choices[i], need.seats()));
      }
    }
    return lowest - need.leastPenalty();
  }

  private boolean keepIfWithin(long ceiling, int mark) {
    if (rooms.total() > ceiling) {
      rooms.rollBack(mark);
      return false;
    }
    return true;
  }

  private boolean seatWhole(int exam, int period, long budget) {
    int room = cheapestRoom(exam, period, budget, Cells.NONE);
    if (room != Cells.NONE) {
      rooms.take(exam, period, room, instance.need(exam).seats());
    }
    return room != Cells.NONE;
  }

  private int cheapestRoom(int exam, int period, long budget, int barred) {
    SeatNeed need = instance.need(exam);
    int base = cells.cell(period, 0);
    int chosen = Cells.NONE;
    int tightest = Integer.MAX_VALUE;
    long lowest = budget;
    Travel travel = rooms.travel();
    if (travel != null) {
      travel.survey(exam, period);
    }
    for (int room : need.rooms()) {
      int free = cells.free(base + room, need.limit());
      if (free < need.together() || room == barred) {
        continue;
      }
      long price =
          rooms.plainPrice(exam, base + room, need.seats())
              + (travel == null ? 0 : travel.quote(room));
      if (price > lowest || (price == lowest && free >= tightest)) {
        continue;
      }
      if (!rooms.isPlain(exam, base + room)) {
        price = rooms.price(exam, period, room, need.seats());
      }
      if (price < lowest || (price == lowest && free < tightest)) {
        chosen = room;
        lowest = price;
        tightest = free;
        // The rooms after an empty one are no smaller, so a campus of hundreds is rarely read to
        // its end.
        if (price <= need.leastPenalty() && cells.occupants(base + room) == 0) {
          break;
        }
      }
    }

    return chosen;
  }

  /** Moves one occupant to another room of the period, to make way. */
  private boolean eject(int exam, int period, long ceiling) {
    SeatNeed need = instance.need(exam);
    if (roomCount == 1 || need.rooms().length == 0 || cells.freeInPeriod(period) < need.seats()) {
      return false;
    }
    int base = cells.cell(period, 0);
    int widestGap = 0;
    for (int room = 0; room < roomCount; room++) {
      widestGap = Math.max(widestGap, cells.free(base + room));
    }
    int tries = EJECTIONS;
    for (int room : need.rooms()) {
      int lacking = need.together() - cells.free(base + room, need.limit());
      if (lacking > widestGap || instance.rooms().penalty(room) > ceiling - rooms.total()) {
        continue;
      }
      for (int part = cells.first(base + room); part != Cells.NONE; ) {
        int occupant = cells.examOf(part);
        int seats = cells.seatsOf(part);
        part = cells.next(part);
        if (seats >= lacking
            && seats <= widestGap
            && (lacking > 0 || cells.occupants(base + room) == 1)) {
          if (replace(occupant, exam, period, room, ceiling)) {
            return true;
          }
          if (--tries == 0) {
            return false;
          }
        }
      }
    }
    return false;
  }

  private boolean replace(int occupant, int exam, int period, int room, long ceiling) {
    if (cells.roomCount(occupant) > 1 || instance.need(occupant).pinned()) {
      return false;
    }
    int mark = rooms.mark();
    int own = cells.period(occupant);
    rooms.unseat(occupant);
    int refuge = cheapestRoom(occupant, own, ceiling - rooms.total(), room);
    if (refuge == Cells.NONE) {
      rooms.rollBack(mark);
      return false;
    }
    rooms.take(occupant, own, refuge, instance.need(occupant).seats());
    rooms.take(exam, period, room, instance.need(exam).seats());
    return keepIfWithin(rooms.displacesTooMany() ? Long.MIN_VALUE : ceiling, mark);
  }

  /** The last resort: the room with the most seats left, though they are too few. */
  private boolean overfill(int exam, int period, long ceiling) {
    int base = cells.cell(period, 0);
    int emptiest = instance.need(exam).suitable()[0];
    for (int room : instance.need(exam).suitable()) {
      emptiest = cells.free(base + room) > cells.free(base + emptiest) ? room : emptiest;
    }
    int mark = rooms.mark();
    rooms.take(exam, period, emptiest, instance.need(exam).seats());
    return keepIfWithin(ceiling, mark);
  }
}
