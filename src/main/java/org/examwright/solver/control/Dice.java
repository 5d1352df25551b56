package org.examwright.solver.control;

import java.util.Collections;
import java.util.List;

/** A seeded SplitMix64 generator, cheap enough to call several times a move. */
public final class Dice {
  private static final float[] EXPONENTIALS = new float[1 << 12];

  static {
    for (int i = 0; i < EXPONENTIALS.length; i++) {
      EXPONENTIALS[i] = (float) -StrictMath.log((i + 0.5) / EXPONENTIALS.length);
    }
  }

  private long seed;

  public Dice(long seed) {
    this.seed = seed;
  }

  public long next() {
    seed += 0x9E3779B97F4A7C15L;
    long bits = (seed ^ (seed >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** From 0 up to, but not including, the bound. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public int among(int[] values) {
    return values[below(values.length)];
  }

  public <T> void shuffle(List<T> items) {
    for (int i = items.size() - 1; i > 0; i--) {
      Collections.swap(items, i, below(i + 1));
    }
  }

  /** From 0 up to, but not including, 1. */
  public double fraction() {
    return (next() >>> 11) * 0x1.0p-53;
  }

  /**
   * Exponentially distributed with mean 1, from a table, since a logarithm costs as much as a move.
   */
  public float exponential() {
    return EXPONENTIALS[(int) (next() >>> 52)];
  }
}
