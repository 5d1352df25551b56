package org.examwright.solver.state;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Who is in each cell, which is a room at one of the {@link Starts}. It knows nothing of cost. */
public final class Cells {
  public static final int NONE = -1;

  private final int roomCount;
  private final int[] startOf;
  private final int[] capacity;
  private final int[] limitOf;
  // The seats of a cell, or the lowest room limit of those in it.
  private final int[] bound;
  private final int[] firstPart;
  private final int[] examOf;
  private final int[] partsUsed;
  private final int[] periodOf;
  private final int[] roomOf;
  private final int[] seatsOf;
  private final int[] next;
  private final int[] previous;
  private final int[] head;
  private final int[] free;
  private final int[] occupants;
  private final long[] freeAtStart;

  Cells(Instance instance) {
    roomCount = instance.rooms().count();
    firstPart = IntStream.range(0, instance.examCount()).map(instance::firstPart).toArray();
    examOf = new int[instance.partCount()];
    for (int exam = 0; exam < firstPart.length; exam++) {
      Arrays.fill(examOf, firstPart[exam], instance.firstPart(exam + 1), exam);
    }
    partsUsed = new int[firstPart.length];
    periodOf = new int[firstPart.length];
    roomOf = new int[examOf.length];
    seatsOf = new int[examOf.length];
    next = new int[examOf.length];
    previous = new int[examOf.length];
    startOf = IntStream.range(0, instance.periodCount()).map(instance.starts()::of).toArray();
    capacity = IntStream.range(0, roomCount).map(instance.rooms()::seats).toArray();
    limitOf =
        IntStream.range(0, firstPart.length).map(exam -> instance.need(exam).limit()).toArray();
    head = new int[instance.starts().count() * roomCount];
    Arrays.fill(head, NONE);
    free = IntStream.range(0, head.length).map(cell -> capacity[cell % roomCount]).toArray();
    bound = free.clone();
    occupants = new int[head.length];
    freeAtStart = new long[instance.starts().count()];
    Arrays.fill(freeAtStart, Arrays.stream(free, 0, roomCount).asLongStream().sum());
  }

  public int cell(int period, int room) {
    return startOf[period] * roomCount + room;
  }

  /** Negative when the room is overfull. */
  public int free(int cell) {
    return free[cell];
  }

  long freeInPeriod(int period) {
    return freeAtStart[startOf[period]];
  }

  /** The seats taken. */
  int load(int cell) {
    return bound[cell] - free[cell];
  }

  /** The free seats for an exam with this room limit. */
  public int free(int cell, int limit) {
    return limit == SeatingGroup.NO_LIMIT ? free[cell] : Math.min(free[cell], limit - load(cell));
  }

  public int occupants(int cell) {
    return occupants[cell];
  }

  /** The first part in the cell, or {@link #NONE}. */
  public int first(int cell) {
    return head[cell];
  }

  /** The next part in the same cell, or {@link #NONE}. */
  public int next(int part) {
    return next[part];
  }

  public int examOf(int part) {
    return examOf[part];
  }

  public int seatsOf(int part) {
    return seatsOf[part];
  }

  /** How many rooms the exam has; 0 when it is not seated. */
  public int roomCount(int exam) {
    return partsUsed[exam];
  }

  public int room(int exam, int index) {
    return roomOf[firstPart[exam] + index];
  }

  int seats(int exam, int index) {
    return seatsOf[firstPart[exam] + index];
  }

  /** The period of an exam that is seated. */
  int period(int exam) {
    return periodOf[exam];
  }

  boolean uses(int exam, int room) {
    for (int i = 0; i < partsUsed[exam]; i++) {
      if (room(exam, i) == room) {
        return true;
      }
    }
    return false;
  }

  /** Gives the exam one more room. */
  void push(int exam, int period, int room, int seats) {
    int part = firstPart[exam] + partsUsed[exam]++;
    int cell = cell(period, room);
    periodOf[exam] = period;
    roomOf[part] = room;
    seatsOf[part] = seats;
    previous[part] = NONE;
    next[part] = head[cell];
    if (head[cell] != NONE) {
      previous[head[cell]] = part;
    }
    head[cell] = part;
    free[cell] -= seats;
    freeAtStart[startOf[period]] -= seats;
    occupants[cell]++;
    if (limitOf[exam] != SeatingGroup.NO_LIMIT) {
      rebound(cell);
    }
  }

  private void rebound(int cell) {
    int most = capacity[cell % roomCount];
    for (int part = head[cell]; part != NONE; part = next[part]) {
      most = Math.min(most, limitOf[examOf[part]]);
    }
    free[cell] += most - bound[cell];
    bound[cell] = most;
  }

  /** Takes away the room that the exam was given last. */
  void pop(int exam) {
    int part = firstPart[exam] + --partsUsed[exam];
    int cell = cell(periodOf[exam], roomOf[part]);
    if (previous[part] == NONE) {
      head[cell] = next[part];
    } else {
      next[previous[part]] = next[part];
    }
    if (next[part] != NONE) {
      previous[next[part]] = previous[part];
    }
    free[cell] += seatsOf[part];
    freeAtStart[startOf[periodOf[exam]]] += seatsOf[part];
    occupants[cell]--;
    if (limitOf[exam] != SeatingGroup.NO_LIMIT) {
      rebound(cell);
    }
  }
}
