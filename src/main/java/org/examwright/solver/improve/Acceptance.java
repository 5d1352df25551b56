package org.examwright.solver.improve;

/** The rule that tells one method from another: how much worse a move may make the timetable. */
interface Acceptance {

  /**
   * Called before each batch of moves, with how much of this method's budget is used, from 0 to 1.
   */
  void advance(double progress, long current, long best);

  /** The most by which the next move may raise the penalty. */
  long allowance(long current);

  /** Called after each move. */
  default void moved(boolean accepted, long current, long best) {}

  /** The temperature or the level, for the chart. */
  double control();

  /** Or what stands in for one; 0 where nothing does. */
  default double temperature() {
    return 0;
  }
}
