package org.examwright.ui.tables.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.examwright.model.Weights;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class WeightsViewModelTest {
  private final Workspace workspace = new Workspace(Background.DIRECT);
  private final WeightsViewModel model = new WeightsViewModel(workspace);

  @Test
  void eachWeightChangesItselfAlone() {
    model.fadeSpread(true);
    for (WeightNumber number : WeightNumber.values()) {
      model.set(number, 1 + number.ordinal());
    }
    model.countSpreadIn(Weights.SpreadUnit.PERIODS);
    assertThat(model.weights())
        .isEqualTo(
            new Weights(
                1,
                2,
                new Weights.Spread(4, Weights.SpreadUnit.PERIODS, 3, true),
                5,
                new Weights.FrontLoad(7, 8, 6),
                9,
                List.of(),
                10,
                11));
    assertThat(WeightNumber.values())
        .allMatch(number -> number.of(model.weights()) == 1 + number.ordinal());
    model.useDefaults();
    assertThat(model.weights()).isEqualTo(Weights.NEW_PROJECT);
  }

  @Test
  void aSpreadTooLongToDoubleOverIsLeftAlone() {
    model.set(WeightNumber.SPREAD_LENGTH, 40);
    model.fadeSpread(true);
    assertThat(model.weights().spread().fades()).isFalse();
  }

  @Test
  void theClockIsTurnedOffInOneStep() {
    model.goByClock(false);
    assertThat(workspace.problem().byClock()).isFalse();
    workspace.undo();
    assertThat(workspace.problem().byClock()).isTrue();
  }
}
