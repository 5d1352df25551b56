package org.examwright.solver.sets;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** What {@link BitSet} lacks. */
public final class BitSets {
  private BitSets() {}

  /** The numbers below the count. */
  public static BitSet first(int count) {
    BitSet all = new BitSet();
    all.set(0, count);
    return all;
  }

  /** The numbers below the count that pass the test. */
  public static BitSet where(int count, IntPredicate test) {
    BitSet found = new BitSet(count);
    for (int at = 0; at < count; at++) {
      found.set(at, test.test(at));
    }
    return found;
  }

  public static boolean includes(BitSet whole, BitSet part) {
    BitSet outside = (BitSet) part.clone();
    outside.andNot(whole);
    return outside.isEmpty();
  }
}
