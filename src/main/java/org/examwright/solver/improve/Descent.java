package org.examwright.solver.improve;

/**
 * One fall of a deluge's level, planned to fit the budget. How low a penalty can go is not known at
 * first, so a short survey finds out roughly, the main descent takes most of the budget, and each
 * later one takes half of what is left.
 *
 * @param from the method's progress when it begins
 * @param to the progress at which it reaches its aim
 */
record Descent(int number, double level, double aim, double from, double to) {
  private static final double SURVEY = 0.06;
  private static final double MAIN = 0.92;
  private static final double MAIN_LEVEL = 3;
  private static final double MAIN_AIM = 0.75;
  private static final double LATER_AIM = 0.97;

  static Descent survey(long penalty) {
    return new Descent(0, penalty + 1, (penalty + 1) / 100.0, 0, SURVEY);
  }

  /** The next descent, from at least the level that the method would raise to. */
  Descent next(double raised, long best, double progress) {
    double left = 1 - progress;
    return number == 0
        ? new Descent(
            1,
            Math.max(raised, Math.min(level, MAIN_LEVEL * best)) + 1,
            MAIN_AIM * best + 0.5,
            progress,
            progress + MAIN * left)
        : new Descent(
            number + 1, raised + 1, LATER_AIM * best + 0.5, progress, progress + left / 2);
  }

  /**
   * A survey that was cut short would overrate the lowest penalty, and the main descent would aim
   * too high.
   */
  boolean isSurveying(double progress) {
    return number == 0 && progress < to;
  }

  /** From 0 at its beginning to 1 at its aim, and on beyond that. */
  double part(double progress) {
    return (progress - from) / Math.max(to - from, 1e-9);
  }
}
