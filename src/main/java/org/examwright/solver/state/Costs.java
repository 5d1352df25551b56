package org.examwright.solver.state;

import org.examwright.model.Rule;

/**
 * The search minimises one number, in which each of these is worth 1,024, 256 and 16 of the next,
 * and the last far more than a usual penalty. So it would break one rule to spare more than 1,024
 * clashes.
 */
public final class Costs {
  /** A broken hard rule other than a clash. */
  public static final long FAULT = 1L << 46;

  /** A student with two exams at once, too short a break, or too many exams in a few days. */
  public static final long CLASH = 1L << 36;

  /** An exam that a repair moves. */
  public static final long DISPLACEMENT = 1L << 28;

  /** A room more than a split exam needs. */
  public static final long SURPLUS_ROOM = 1L << 24;

  /** Above any cost, and safe to add to. */
  public static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  private Costs() {}

  /** The clashes that a cost includes. */
  public static long clashesIn(long cost) {
    return (cost & (FAULT - 1)) / CLASH;
  }

  public static long withoutClashes(long cost) {
    return cost & ~(FAULT - CLASH);
  }

  static long ofBreaking(Rule rule) {
    return rule.isMust() ? FAULT : rule.weight();
  }
}
