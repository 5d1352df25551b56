package org.examwright.solver.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.solver.control.Dice;
import org.junit.jupiter.api.Test;

class AcceptanceTest {
  private static final Temperatures RANGE = new Temperatures(50, 1);
  private static final Settings AS_PRINTED =
      Settings.DEFAULT.toBuilder()
          .parameter(Parameter.MEGD_DECAY, 0.99)
          .parameter(Parameter.MEGD_PLATEAU, 4.0)
          .build();

  @Test
  void annealingAcceptsAWorseningWithBoltzmannsProbability() {
    Annealing annealing = new Annealing(new Dice(1), Cooling.geometric(new Temperatures(1000, 10)));
    annealing.advance(0.5, 0, 0);
    assertThat(annealing.control()).isCloseTo(100, within(1e-6));
    long accepted = IntStream.range(0, 100_000).filter(i -> annealing.allowance(0) >= 100).count();
    assertThat(accepted / 100_000.0).isCloseTo(Math.exp(-1), within(0.01));
  }

  @Test
  void aLevelWaitsForASearchThatCannotFollowAndKeepsUpWithOneThatCan() {
    ExtendedGreatDeluge deluge = new ExtendedGreatDeluge(Settings.DEFAULT, RANGE, 1000);
    deluge.advance(0, 1000, 1000);
    IntStream.range(0, 1000).forEach(i -> deluge.moved(false, 1000, 1000));
    assertThat(deluge.control()).isEqualTo(1001);

    IntStream.range(0, 1000).forEach(i -> deluge.moved(true, 400, 400));
    assertThat(deluge.control()).isCloseTo(400 + RANGE.start(), within(0.01));

    deluge.advance(0.9, 400, 400);
    IntStream.range(0, 1000).forEach(i -> deluge.moved(false, 400, 400));
    assertThat(deluge.control()).isCloseTo(400 + RANGE.end(), within(0.01));
  }

  @Test
  void egdRisesAfterAWaitAndThenFallsLinearly() {
    ExtendedGreatDeluge deluge = new ExtendedGreatDeluge(Settings.DEFAULT, RANGE, 900);
    deluge.advance(0.9, 900, 900);
    double[] levels =
        IntStream.range(0, 3)
            .mapToDouble(
                step -> {
                  deluge.advance(0.93 + step / 200.0, 900, 900);
                  return deluge.control();
                })
            .toArray();

    assertThat(levels[0]).isCloseTo(1.02 * 900 + 1, within(1e-6));
    assertThat(levels[0] - levels[1]).isPositive().isCloseTo(levels[1] - levels[2], within(1e-6));
  }

  @Test
  void megdDecaysAndResetsAtItsLowerBound() {
    ModifiedExtendedGreatDeluge deluge =
        new ModifiedExtendedGreatDeluge(AS_PRINTED, 10, RANGE, 1000);
    // 0.99 to the 17th is the first power below 0.92 squared.
    IntStream.range(0, 16).forEach(i -> deluge.moved(false, 1000, 1000));
    assertThat(deluge.control()).isCloseTo(1000 * Math.pow(0.99, 16), within(1e-6));
    deluge.moved(false, 1000, 1000);
    assertThat(deluge.control()).isCloseTo(1000 * 1.08 * 1.08, within(1e-6));
    assertThat(deluge.allowance(1000)).isEqualTo(166);
  }

  @Test
  void megdResetsOnAPlateauAndHalvesItsDecay() {
    ModifiedExtendedGreatDeluge deluge =
        new ModifiedExtendedGreatDeluge(AS_PRINTED, 10, RANGE, 1000);
    IntStream.range(0, 4).forEach(i -> deluge.moved(true, 1000, 1000));
    double raised = 1000 * Math.pow(1.08, 1.5);
    assertThat(deluge.control()).isCloseTo(raised, within(1e-6));
    deluge.moved(false, 1000, 1000);
    assertThat(deluge.control()).isCloseTo(raised * 0.995, within(1e-6));
  }
}
