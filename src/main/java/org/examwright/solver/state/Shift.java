package org.examwright.solver.state;

import java.util.Arrays;

/**
 * A proposal: some units, each with the period that it is to take. One is reused for every move.
 */
public final class Shift {
  private final int[] units;
  private final int[] targets;
  private final int[] rooms;
  private final int[] indices;
  private int size;
  private int unseated;

  public Shift(Instance instance) {
    int count = instance.units().count();
    units = new int[count];
    targets = new int[count];
    rooms = new int[count];
    indices = new int[count];
    Arrays.fill(indices, Units.NONE);
  }

  public void clear() {
    while (size > 0) {
      indices[units[--size]] = Units.NONE;
    }
  }

  /** The seater chooses the rooms. */
  public void add(int unit, int period) {
    add(unit, period, Cells.NONE);
  }

  /** The unit's largest exam takes this room. */
  public void add(int unit, int period, int room) {
    indices[unit] = size;
    units[size] = unit;
    targets[size] = period;
    rooms[size++] = room;
  }

  /**
   * The index of the unit for which the last attempt found no seats, or {@link Units#NONE} if that
   * is not why it failed.
   */
  public int unseated() {
    return unseated;
  }

  void blame(int index) {
    unseated = index;
  }

  public boolean includes(int unit) {
    return indices[unit] != Units.NONE;
  }

  /** Or {@link Units#NONE}. */
  int indexOf(int unit) {
    return indices[unit];
  }

  public int size() {
    return size;
  }

  public int unit(int index) {
    return units[index];
  }

  public int target(int index) {
    return targets[index];
  }

  int room(int index) {
    return rooms[index];
  }
}
