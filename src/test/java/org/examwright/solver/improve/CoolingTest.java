package org.examwright.solver.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoolingTest {
  private static final Temperatures RANGE = new Temperatures(10_000, 1);

  /** A hundred units settle near each of 1,000 and 10. */
  private static Cooling afterATrialOf(double movesEach) {
    int[] settled = new int[Cooling.STEPS];
    settled[10] = 100;
    settled[30] = 100;
    return Cooling.fitted(RANGE, settled, movesEach);
  }

  private static long percentBetween(Cooling cooling, double colder, double hotter) {
    return IntStream.range(0, 100)
        .mapToDouble(percent -> cooling.at((percent + 0.5) / 100))
        .filter(temperature -> temperature > colder && temperature < hotter)
        .count();
  }

  @Test
  void theBudgetGoesWhereUnitsSettleHot() {
    Cooling cooling = afterATrialOf(1000);
    assertThat(percentBetween(cooling, 200, 2000)).isGreaterThan(70);
    assertThat(percentBetween(cooling, 2, 20)).isBetween(3L, 15L);
  }

  @Test
  void itAlwaysFallsThroughTheWholeRange() {
    Cooling cooling = afterATrialOf(1000);
    assertThat(cooling.at(0)).isEqualTo(RANGE.start());
    assertThat(cooling.at(1)).isCloseTo(RANGE.end(), within(1e-6));
    assertThat(IntStream.rangeClosed(0, 500).mapToObj(i -> cooling.at(i / 500.0)).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aTrialThatShowsLittleOrNothingLeavesItGeometric() {
    assertThat(percentBetween(afterATrialOf(4), 200, 2000)).isBetween(24L, 26L);
    assertThat(Cooling.fitted(RANGE, new int[Cooling.STEPS], 0).at(0.5))
        .isCloseTo(100, within(1e-6));
  }
}
