package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DrawingAllowanceTest {
  private static final long MILLI = 1_000_000;

  private long now;
  private long spent;

  /** How many of a minute's 240 glances are drawn, when each drawing costs so much. */
  private int drawings(double solverCores, boolean spareCore, long millis) {
    DrawingAllowance allowance =
        new DrawingAllowance(
            spareCore, () -> new DrawingAllowance.Usage(now, (long) (now * solverCores), spent));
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
  void takesLessThanATwentiethOfWhatTheSolverGets() {
    assertThat(drawings(2, false, 100) * 100 / (2 * 60_000.0)).isBetween(0.03, 0.05);
    assertThat(drawings(0.5, false, 50) * 50 / (0.5 * 60_000.0)).isBetween(0.03, 0.05);
  }

  @Test
  void drawsAtEveryGlanceWhenThatIsCheapOrACoreIsSpare() {
    assertThat(drawings(8, false, 60)).isEqualTo(240);
    assertThat(drawings(1, true, 100)).isEqualTo(240);
  }

  @Test
  void neverLeavesThePictureForMoreThanThreeSeconds() {
    assertThat(drawings(2, false, 1_000)).isEqualTo(20);
  }
}
