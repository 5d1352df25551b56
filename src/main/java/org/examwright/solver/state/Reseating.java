package org.examwright.solver.state;

import java.util.Arrays;

/** Finds rooms for every exam of a shift, in the order of seating. */
final class Reseating {
  private final Instance instance;
  private final Units units;
  private final Rooms rooms;
  private final Seater seater;
  private final long[] queue;
  private final int[] byTurn;
  private final Starts starts;
  private final long[] arriving;

  Reseating(Instance instance, Rooms rooms, Seater seater) {
    this.instance = instance;
    this.rooms = rooms;
    this.seater = seater;
    units = instance.units();
    queue = new long[instance.examCount()];
    arriving = new long[instance.periodCount()];
    starts = instance.starts();
    byTurn = new int[instance.examCount()];
    for (int exam = 0; exam < byTurn.length; exam++) {
      byTurn[units.turn(exam)] = exam;
    }
  }

  /** On failure the caller must roll the rooms back. */
  boolean apply(Shift shift, int[] origins, long ceiling) {
    if (ceiling < Costs.FAULT / 2 && !hasSeats(shift, origins)) {
      return false;
    }
    int waiting = 0;
    for (int i = 0; i < shift.size(); i++) {
      for (int exam : units.exams(shift.unit(i))) {
        rooms.unseat(exam);
        queue[waiting++] = entry(exam, i, shift);
      }
    }
    Arrays.sort(queue, 0, waiting);
    for (int at = 0; at < waiting; at++) {
      int exam = byTurn[(int) (queue[at] >> 16)];
      int index = (int) (queue[at] & 0xFFFF);
      boolean seated =
          hasSetRoom(exam, index, shift)
              ? seater.seatIn(exam, shift.target(index), shift.room(index), ceiling)
              : seater.seat(exam, shift.target(index), ceiling);
      if (!seated) {
        shift.blame(index);
        return false;
      }
    }
    return true;
  }

  /** Counting each period's seats is far cheaper than finding that out room by room. */
  private boolean hasSeats(Shift shift, int[] origins) {
    for (int i = 0; i < shift.size(); i++) {
      arriving[starts.of(shift.target(i))] += units.seats(shift.unit(i));
      arriving[starts.of(origins[i])] -= units.seats(shift.unit(i));
    }
    boolean enough = true;
    for (int i = 0; i < shift.size(); i++) {
      if (enough
          && arriving[starts.of(shift.target(i))] > rooms.cells().freeInPeriod(shift.target(i))) {
        enough = false;
        shift.blame(i);
      }
    }
    for (int i = 0; i < shift.size(); i++) {
      arriving[starts.of(shift.target(i))] = 0;
      arriving[starts.of(origins[i])] = 0;
    }
    return enough;
  }

  private boolean hasSetRoom(int exam, int index, Shift shift) {
    return shift.room(index) != Cells.NONE && exam == units.lead(shift.unit(index));
  }

  /** An entry packs whether the exam has any choice, its turn, and its place in the shift. */
  private long entry(int exam, int index, Shift shift) {
    long choice = instance.need(exam).pinned() || hasSetRoom(exam, index, shift) ? 0 : 1;
    return (choice << 48) + ((long) units.turn(exam) << 16) + index;
  }
}
