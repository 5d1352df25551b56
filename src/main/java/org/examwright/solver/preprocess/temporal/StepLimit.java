package org.examwright.solver.preprocess.temporal;

import org.jspecify.annotations.Nullable;

/** An allowance of steps. Checks are bounded by work, so that any machine gives the same answer. */
public final class StepLimit {
  private final @Nullable StepLimit whole;
  private long left;

  public StepLimit(long steps) {
    this(steps, null);
  }

  private StepLimit(long steps, @Nullable StepLimit whole) {
    this.left = steps;
    this.whole = whole;
  }

  /** A part of this allowance, so that one hard question cannot starve the rest. */
  public StepLimit atMost(long steps) {
    return new StepLimit(Math.min(steps, left), this);
  }

  public void spend(long steps) {
    left -= steps;
    if (whole != null) {
      whole.spend(steps);
    }
  }

  public boolean isSpent() {
    return left <= 0;
  }
}
