package org.examwright.solver.improve;

import java.util.Arrays;

/**
 * How an anneal shares its budget between temperatures. Above the one at which an exam settles, a
 * mistake in its place is soon undone, and below it none is. What the exam then leaves in the
 * penalty is about that temperature. So the budget goes where exams settle, and most where they
 * settle hot.
 */
final class Cooling {
  /** Equal steps in the logarithm of the temperature. */
  static final int STEPS = 40;

  /** In that logarithm: how much colder units settle in a long anneal, and how unsure that is. */
  private static final double LAG = 0.4;

  private static final double BLUR = 0.4;

  /** Twice as much at stake is worth less than twice the time. */
  private static final double DAMPING = 0.7;

  /** Every step has at least this part of the longest's time. */
  private static final double SHORTEST = 0.03;

  /** In a trial of no more moves a unit, many stay put only for want of a turn. */
  private static final double FEW_MOVES = 40;

  private final Temperatures range;
  // The progress at which each step begins, and then 1.
  private final double[] begins = new double[STEPS + 1];

  private Cooling(Temperatures range, double[] lengths) {
    this.range = range;
    double all = Arrays.stream(lengths).sum();
    for (int step = 0; step < STEPS; step++) {
      begins[step + 1] = begins[step] + lengths[step] / all;
    }
  }

  /** The same time at every step. */
  static Cooling geometric(Temperatures range) {
    double[] lengths = new double[STEPS];
    Arrays.fill(lengths, 1);
    return new Cooling(range, lengths);
  }

  /**
   * @param settled by step of a geometric trial, the units that last changed period in it
   * @param movesEach the trial's moves for each unit
   */
  static Cooling fitted(Temperatures range, int[] settled, double movesEach) {
    double perStep = StrictMath.log(range.start() / range.end()) / STEPS;
    double[] stakes = new double[STEPS];
    for (int step = 0; step < STEPS; step++) {
      for (int seen = 0; seen < STEPS; seen++) {
        double distance = ((step - seen) * perStep - LAG) / BLUR;
        stakes[step] +=
            settled[seen]
                * range.at((seen + 0.5) / STEPS)
                * StrictMath.exp(-distance * distance / 2);
      }
    }
    double most = Arrays.stream(stakes).max().orElseThrow();
    if (!(most > 0)) {
      return geometric(range);
    }
    double floor = SHORTEST + StrictMath.pow(FEW_MOVES / movesEach, 2);
    return new Cooling(
        range,
        Arrays.stream(stakes)
            .map(stake -> floor + StrictMath.pow(stake / most, DAMPING))
            .toArray());
  }

  /** The temperature, as the progress goes from 0 to 1. */
  double at(double progress) {
    int step = 0;
    while (step < STEPS - 1 && begins[step + 1] <= progress) {
      step++;
    }
    return range.at((step + (progress - begins[step]) / (begins[step + 1] - begins[step])) / STEPS);
  }
}
