package org.examwright.solver.analysis;

import java.util.BitSet;

/** What {@link BitSet} lacks. */
final class Sets {
  private Sets() {}

  static boolean includes(BitSet whole, BitSet part) {
    BitSet outside = (BitSet) part.clone();
    outside.andNot(whole);
    return outside.isEmpty();
  }
}
