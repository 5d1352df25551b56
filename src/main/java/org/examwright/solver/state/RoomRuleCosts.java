package org.examwright.solver.state;

import java.util.BitSet;
import org.examwright.model.RuleKind;

/**
 * The costs of rooms that few exams have, worked out plainly from the cells: room rules and
 * splitting.
 */
final class RoomRuleCosts {
  private final Instance instance;
  private final Cells cells;
  private final int splitWeight;
  private final RoomTimes times;
  private final int roomCount;
  private final boolean anyAlone;

  RoomRuleCosts(Instance instance, Cells cells, RoomTimes times) {
    this.instance = instance;
    this.times = times;
    roomCount = instance.rooms().count();
    anyAlone = instance.problem().policies().has(RuleKind.ALONE);
    this.cells = cells;
    splitWeight = instance.problem().weights().splitRooms();
  }

  /** Every such cost that can change when the exam enters or leaves the cell. */
  long around(int exam, int cell) {
    long cost = instance.need(exam).apart() ? 0 : splitCost(exam);
    for (RoomRule rule : instance.roomRules(exam)) {
      cost += rule.cost() * breaches(rule, exam);
    }
    for (int at = times.earliest(cell), last = times.latest(exam, cell);
        anyAlone && at <= last;
        at += roomCount) {
      for (int part = cells.first(at); part != Cells.NONE; part = cells.next(part)) {
        int other = cells.examOf(part);
        for (RoomRule rule : instance.roomRules(other)) {
          cost +=
              other != exam && rule.kind() == RuleKind.ALONE
                  ? rule.cost() * breaches(rule, other)
                  : 0;
        }
      }
    }
    return cost;
  }

  private int breaches(RoomRule rule, int exam) {
    if (cells.roomCount(exam) == 0) {
      return 0;
    }
    return switch (rule.kind()) {
      case ALONE -> hasIntruder(rule, exam) ? 1 : 0;
      case ONLY_ROOMS -> straysFrom(rule.rooms(), exam) ? 1 : 0;
      case SAME_ROOM, DIFFERENT_ROOM -> brokenPairs(rule, exam);
      default -> throw new IllegalStateException(rule.kind() + " is not about an exam's rooms");
    };
  }

  private boolean hasIntruder(RoomRule rule, int exam) {
    for (int i = 0; i < cells.roomCount(exam); i++) {
      int cell = cells.cell(cells.period(exam), cells.room(exam, i));
      for (int at = times.earliest(cell), last = times.latest(exam, cell);
          at <= last;
          at += roomCount) {
        for (int part = cells.first(at); part != Cells.NONE; part = cells.next(part)) {
          int other = cells.examOf(part);
          if (!rule.parties().get(other) && times.overlap(exam, cell, other, at)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean straysFrom(BitSet rooms, int exam) {
    for (int i = 0; i < cells.roomCount(exam); i++) {
      if (!rooms.get(cells.room(exam, i))) {
        return true;
      }
    }
    return false;
  }

  private int brokenPairs(RoomRule rule, int exam) {
    int broken = 0;
    for (int other = rule.exams().nextSetBit(0);
        other >= 0;
        other = rule.exams().nextSetBit(other + 1)) {
      broken += other != exam && breaksPair(rule, exam, other) ? 1 : 0;
    }
    return broken;
  }

  private boolean breaksPair(RoomRule rule, int exam, int other) {
    int common = 0;
    for (int i = 0; i < cells.roomCount(other); i++) {
      common += cells.uses(exam, cells.room(other, i)) ? 1 : 0;
    }
    return rule.kind() == RuleKind.DIFFERENT_ROOM
        ? common > 0
        : cells.roomCount(other) > 0
            && (common != cells.roomCount(exam) || common != cells.roomCount(other));
  }

  private long splitCost(int exam) {
    long extras = 0;
    for (int i = 1; i < cells.roomCount(exam); i++) {
      boolean newBuilding = true;
      for (int j = 0; j < i; j++) {
        newBuilding &=
            instance.rooms().building(cells.room(exam, i))
                != instance.rooms().building(cells.room(exam, j));
      }
      extras += newBuilding ? 2 : 1;
    }
    return extras * splitWeight;
  }

  /**
   * A party apart that changes room while its exam stays counts as one too, so that a repair spares
   * it.
   */
  int surplusRooms(int exam) {
    SeatNeed need = instance.need(exam);
    if (need.apart()) {
      return hasMoved(exam) && cells.period(exam) == need.startPeriod() ? 1 : 0;
    }
    // A split that keeps a promised time is no surplus.
    boolean atHome = instance.anchored() && cells.period(exam) == need.startPeriod();
    int needed = Math.max(need.fewestRooms(), atHome ? need.start().size() : 0);
    return need.maySplit() || need.pinned() ? 0 : Math.max(0, cells.roomCount(exam) - needed);
  }

  /** The price of those who stay in their period, and whom their old rooms no longer hold. */
  long newRooms(int exam) {
    SeatNeed need = instance.need(exam);
    if (!instance.anchored()
        || cells.roomCount(exam) == 0
        || cells.period(exam) != need.startPeriod()) {
      return 0;
    }
    int moved = 0;
    for (int i = 0; i < cells.roomCount(exam) && !need.start().isEmpty(); i++) {
      int had = 0;
      for (SeatNeed.Share share : need.start()) {
        had += share.room() == cells.room(exam, i) ? share.seats() : 0;
      }
      moved += Math.max(0, cells.seats(exam, i) - had);
    }
    return instance.price().ofNewRoom(moved);
  }

  /** Whether the exam is seated, and elsewhere than where it started. */
  boolean isDisplaced(int exam) {
    return !instance.need(exam).apart() && hasMoved(exam);
  }

  private boolean hasMoved(int exam) {
    SeatNeed need = instance.need(exam);
    if (!instance.anchored() || need.start().isEmpty() || cells.roomCount(exam) == 0) {
      return false;
    }
    boolean same =
        cells.period(exam) == need.startPeriod() && cells.roomCount(exam) == need.start().size();
    for (int i = 0; same && i < need.start().size(); i++) {
      same = cells.uses(exam, need.start().get(i).room());
    }
    return !same;
  }
}
