package org.examwright.solver.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.examwright.model.Enrolments;
import org.examwright.model.Problem;

/** Which units cannot share a period, and how many students they have in common. */
public final class ConflictGraph {
  private final int[][] neighbours;
  private final int[][] shared;
  // Each row again as a bit set, without its empty words: memory stays in step with the conflicts.
  private final int[][] wordIndices;
  private final long[][] words;

  ConflictGraph(Problem problem, Units units, Links links) {
    Enrolments enrolments = problem.enrolments();
    neighbours = new int[units.count()][];
    shared = new int[units.count()][];
    wordIndices = new int[units.count()][];
    words = new long[units.count()][];
    int[] tally = new int[units.count()];
    BitSet row = new BitSet();
    for (int unit = 0; unit < units.count(); unit++) {
      for (int exam : units.exams(unit)) {
        // A party's students are counted with its exam.
        if (exam >= problem.exams().size()) {
          continue;
        }
        int[] others = enrolments.neighboursOf(exam);
        int[] students = enrolments.sharedWithNeighbours(exam);
        for (int i = 0; i < others.length; i++) {
          row.set(units.of(others[i]));
          tally[units.of(others[i])] += students[i];
        }
      }
      if (links.touch(unit)) {
        links.keptApartFrom(unit).forEach(row::set);
      }
      row.clear(unit);
      tally[unit] = 0;
      store(unit, row, tally);
      row.clear();
    }
  }

  private void store(int unit, BitSet row, int[] tally) {
    neighbours[unit] = new int[row.cardinality()];
    shared[unit] = new int[neighbours[unit].length];
    int other = -1;
    for (int i = 0; i < shared[unit].length; i++) {
      other = row.nextSetBit(other + 1);
      neighbours[unit][i] = other;
      shared[unit][i] = tally[other];
      tally[other] = 0;
    }
    long[] dense = row.toLongArray();
    wordIndices[unit] = IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
    words[unit] = Arrays.stream(dense).filter(word -> word != 0).toArray();
  }

  /** Ascending. Includes units kept apart only by a rule, which share no students. */
  public int[] neighbours(int unit) {
    return neighbours[unit];
  }

  /** The students shared with each of {@link #neighbours}. */
  public int[] shared(int unit) {
    return shared[unit];
  }

  public int sharedBetween(int unit, int other) {
    int[] row = neighbours[unit];
    int at = 0;
    // A binary search by the sign bit, as the processor would guess half of its branches wrong.
    for (int left = row.length; left > 1; left -= left >> 1) {
      at += (left >> 1) & ~((other - row[at + (left >> 1)]) >> 31);
    }
    return at < row.length && row[at] == other ? shared[unit][at] : 0;
  }

  /** Lists the unit's neighbours that are in the bit set, and returns how many they are. */
  int neighboursAmong(int unit, long[] members, int[] found) {
    int[] indices = wordIndices[unit];
    long[] row = words[unit];
    int size = 0;
    for (int i = 0; i < indices.length; i++) {
      for (long bits = row[i] & members[indices[i]]; bits != 0; bits &= bits - 1) {
        found[size++] = (indices[i] << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return size;
  }
}
