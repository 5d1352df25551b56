package org.examwright.solver.improve;

/**
 * A fall of a deluge's level after it has been raised. By then the search has shown how low the
 * penalty goes, so the fall can be planned: to just under the best, in half of the budget left.
 *
 * @param from the method's progress when it begins
 */
record Descent(double level, double aim, double from) {

  private static final double AIM = 0.97;

  static Descent of(double raised, long best, double progress) {
    return new Descent(raised + 1, AIM * best + 0.5, progress);
  }

  /** From 0 at its beginning to 1 at its aim, and on beyond that. */
  double part(double progress) {
    return (progress - from) / Math.max((1 - from) / 2, 1e-9);
  }
}
