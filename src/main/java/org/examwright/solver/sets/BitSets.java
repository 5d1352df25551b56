package org.examwright.solver.sets;

import java.util.BitSet;

/** What {@link BitSet} lacks. */
public final class BitSets {
  private BitSets() {}

  public static boolean includes(BitSet whole, BitSet part) {
    BitSet outside = (BitSet) part.clone();
    outside.andNot(whole);
    return outside.isEmpty();
  }
}
