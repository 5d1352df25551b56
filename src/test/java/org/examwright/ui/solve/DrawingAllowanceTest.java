package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DrawingAllowanceTest {
  private static final long MILLI = 1_000_000;

  private long now;
  private long spent;

  /** How many of a minute's 240 glances are drawn, when each drawing costs so much. */
  private int drawings(int solverThreads, int cores, long millis) {
    DrawingAllowance allowance = new DrawingAllowance(solverThreads, cores, () -> now, () -> spent);
    int drawn = 0;
    for (int glance = 0; glance < 240; glance++) {
      now += 250 * MILLI;
      if (allowance.permitsDrawing()) {
        drawn++;
        spent += millis * MILLI;
      }
    }
    return drawn;
  }

  @Test
  void takesLessThanATwentiethOfTheSolversCores() {
    assertThat(drawings(2, 2, 100) * 100 / (2 * 60_000.0)).isBetween(0.03, 0.05);
  }

  @Test
  void drawsAtEveryGlanceWhenThatIsCheapOrACoreIsSpare() {
    assertThat(drawings(8, 8, 60)).isEqualTo(240);
    assertThat(drawings(1, 2, 100)).isEqualTo(240);
  }

  @Test
  void neverLeavesThePictureForMoreThanAFewSeconds() {
    assertThat(drawings(2, 2, 1_000)).isGreaterThan(15);
  }
}
