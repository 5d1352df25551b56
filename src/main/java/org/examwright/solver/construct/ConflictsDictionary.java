package org.examwright.solver.construct;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The paper's section 3.2: counts the conflicts that each assignment has caused within the
 * iteration distance.
 */
final class ConflictsDictionary implements Memory {
  /**
   * Keys are hashed to slots; a rare collision only makes the search shun a place a little early.
   */
  private static final int SLOT_BITS = 18;

  private record Entry(long iteration, int slot) {}

  private final int[] counts = new int[1 << SLOT_BITS];
  private final Deque<Entry> entries = new ArrayDeque<>();
  private final long distance;
  private long iteration;

  ConflictsDictionary(long distance) {
    this.distance = distance;
  }

  @Override
  public long weight(int unit, int period, int victim) {
    return counts[slot(unit, period, victim)];
  }

  @Override
  public void recordEviction(int unit, int period, int victim, int victimPeriod) {
    Entry entry = new Entry(iteration, slot(unit, period, victim));
    counts[entry.slot()]++;
    entries.add(entry);
  }

  @Override
  public void nextIteration() {
    iteration++;
    while (!entries.isEmpty() && entries.getFirst().iteration() < iteration - distance) {
      counts[entries.removeFirst().slot()]--;
    }
  }

  private static int slot(int unit, int period, int victim) {
    long key = ((long) unit << 40) + ((long) period << 20) + victim;
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - SLOT_BITS));
  }
}
