package org.examwright.solver.improve;

/** HC: accepts any move that is no worse. */
final class HillClimbing implements Acceptance {
  @Override
  public void advance(double progress, long current, long best) {}

  @Override
  public long allowance(long current) {
    return 0;
  }

  @Override
  public double control() {
    return 0;
  }
}
