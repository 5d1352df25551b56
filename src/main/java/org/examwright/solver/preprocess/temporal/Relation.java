package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A disjunction of Allen primitives, such as {B, Bi} for "at different times". */
public final class Relation {
  private static final int[][] COMPOSITION = deriveComposition();

  static final Relation BEFORE = of(Allen.BEFORE);
  static final Relation AFTER = of(Allen.AFTER);
  static final Relation EQUAL = of(Allen.EQUALS);
  static final Relation NOT_EQUAL = of(Allen.BEFORE, Allen.AFTER);

  /** All that the starts of two exams can be. */
  static final Relation ANY_PERIODS = of(Allen.BEFORE, Allen.EQUALS, Allen.AFTER);

  private final int bits;

  private Relation(int bits) {
    this.bits = bits;
  }

  static Relation of(Allen... primitives) {
    int bits = 0;
    for (Allen primitive : primitives) {
      bits |= primitive.bit();
    }
    return new Relation(bits);
  }

  /** The paper's Table 1. Three intervals have six ends, so six points show every arrangement. */
  private static int[][] deriveComposition() {
    List<int[]> intervals = new ArrayList<>();
    for (int end = 1; end < 6; end++) {
      for (int start = 0; start < end; start++) {
        intervals.add(new int[] {start, end});
      }
    }
    int[][] table = new int[Allen.ALL.size()][Allen.ALL.size()];
    for (int[] x : intervals) {
      for (int[] y : intervals) {
        for (int[] z : intervals) {
          table[between(x, y).ordinal()][between(y, z).ordinal()] |= between(x, z).bit();
        }
      }
    }
    return table;
  }

  private static Allen between(int[] interval, int[] other) {
    return Allen.between(interval[0], interval[1], other[0], other[1]);
  }

  /** The primitives as the paper writes them: {@code B}, {@code E}, {@code Bi} and so on. */
  public List<String> symbols() {
    return Allen.ALL.stream().filter(this::allows).map(Allen::symbol).toList();
  }

  boolean allows(Allen primitive) {
    return (bits & primitive.bit()) != 0;
  }

  boolean includes(Relation other) {
    return (other.bits & ~bits) == 0;
  }

  boolean isEmpty() {
    return bits == 0;
  }

  Relation and(Relation other) {
    return new Relation(bits & other.bits);
  }

  /** The primitives are declared so that inverses mirror each other about EQUALS. */
  Relation inverse() {
    return new Relation(Integer.reverse(bits) >>> (Integer.SIZE - Allen.ALL.size()));
  }

  /** What x can be to z, when this is x to y and {@code next} is y to z. */
  Relation compose(Relation next) {
    int composed = 0;
    for (int left = bits; left != 0; left &= left - 1) {
      int[] row = COMPOSITION[Integer.numberOfTrailingZeros(left)];
      for (int right = next.bits; right != 0; right &= right - 1) {
        composed |= row[Integer.numberOfTrailingZeros(right)];
      }
    }
    return new Relation(composed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relation that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", symbols()) + "}";
  }
}
