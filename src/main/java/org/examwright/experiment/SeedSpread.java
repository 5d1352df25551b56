package org.examwright.experiment;

/** One figure, over runs that differ only in their seed. */
public record SeedSpread(int seeds, double mean, long least, long most) {
  /** How one figure stands against another. */
  public enum Difference {
    NONE,
    /** Another seed could have made it. */
    WITHIN_SPREAD,
    LOWER,
    HIGHER,
    /** One seed shows no spread to judge it by. */
    UNTESTED
  }

  /**
   * A difference counts when the ranges are apart, and the means further apart than either is wide.
   */
  public Difference against(SeedSpread other) {
    if (least == other.most && most == other.least) {
      return Difference.NONE;
    }
    if (Math.min(seeds, other.seeds) < 2) {
      return Difference.UNTESTED;
    }
    boolean apart = least > other.most || most < other.least;
    if (!apart || Math.abs(mean - other.mean) <= Math.max(most - least, other.most - other.least)) {
      return Difference.WITHIN_SPREAD;
    }
    return mean < other.mean ? Difference.LOWER : Difference.HIGHER;
  }

  public long rounded() {
    return Math.round(mean);
  }
}
