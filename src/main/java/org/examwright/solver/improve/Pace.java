package org.examwright.solver.improve;

/**
 * Lowers a deluge's level as fast as the search can follow. How low a penalty can go is never
 * known, but the mean headroom under the level acts as a temperature (Creutz, 1983). So the level
 * gives up whatever headroom exceeds a goal that shrinks with the budget.
 */
final class Pace {
  /** The part of the excess that one move takes off. */
  private static final double GAIN = 1.0 / 16;

  /** A shortage of headroom is set against later excess, up to so many times the goal. */
  private static final double CREDIT = 8;

  private final Temperatures range;
  private final double length;
  private double progress;
  private double headroom;
  private double credit;

  /**
   * @param length the part of the budget that the fall takes
   */
  Pace(Temperatures range, double length) {
    this.length = length;
    this.range = range;
  }

  void advance(double progress) {
    this.progress = progress;
    headroom = range.at(Math.min(1, progress / length));
  }

  boolean isOver() {
    return progress >= length;
  }

  double headroom() {
    return headroom;
  }

  /** The level after one more move. It never rises. */
  double lowered(double level, long current) {
    credit = Math.min(CREDIT * headroom, credit + GAIN * (headroom - (level - current)));
    double fall = Math.max(0, -credit);
    credit += fall;
    return level - fall;
  }
}
