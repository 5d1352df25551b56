package org.examwright.solver.construct;

/** What keeps tabu search from going round in circles. */
interface Memory {
  /** The weight of a place that is not to be taken unless there is no other. */
  long FORBIDDEN = 1L << 40;

  /** How much to shun giving the unit this period when that evicts the victim. */
  long weight(int unit, int period, int victim);

  void recordEviction(int unit, int period, int victim, int victimPeriod);

  void nextIteration();
}
