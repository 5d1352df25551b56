package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsViewModelTest {
  private final SettingsViewModel model = new SettingsViewModel(Settings.DEFAULT);

  @ParameterizedTest
  @ValueSource(strings = {"en-GB", "de-DE", "tr-TR"})
  void everySettingSurvivesTheForm(String language) {
    Settings settings =
        Settings.DEFAULT.toBuilder()
            .method(Method.parse("hc,sa,megd"))
            .seconds(2.125)
            .iterations(50_000L)
            .seed(-7)
            .threads(3)
            .moves(MoveKind.paper())
            .pathConsistency(false)
            .weighting(Settings.Weighting.ACO)
            .construction(Settings.Construction.TABU)
            .parameter(Parameter.MEGD_DECAY, 0.9999995)
            .build();
    assertThat(inLocale(language, () -> new SettingsViewModel(settings).settings()))
        .isEqualTo(settings);
  }

  @Test
  void aGermanThousandIsNotReadAsAFraction() {
    String fault =
        inLocale(
            "de-DE",
            () -> {
              model.seconds.textProperty().set("1.000");
              return model.fault.get();
            });
    assertThat(fault).isEqualTo("Seconds must be a number, without thousands separators");
  }

  private static <T> T inLocale(String language, Supplier<T> work) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      return work.get();
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @EnumSource(Parameter.class)
  void everyParameterStatesItsRange(Parameter parameter) {
    model.parameters.get(parameter).textProperty().set("-1");
    assertThat(model.parameters.get(parameter).faultProperty().get()).contains(parameter.range());
    assertThat(model.fault.get()).contains(parameter.range());
  }

  @ParameterizedTest
  @ValueSource(strings = {"two", "1.5", "NaN", "1e99", "300", "-1"})
  void refusesOddThreadCounts(String typed) {
    model.threads.textProperty().set(typed);
    assertThat(model.fault.get()).containsIgnoringCase("threads");
  }

  @Test
  void needsABudgetAndAMove() {
    model.ownMoves.set(false);
    model.tick(Set.of());
    assertThat(model.fault.get()).isEqualTo("Tick at least one move");
    model.ownMoves.set(true);
    model.seconds.textProperty().set("");
    assertThat(model.fault.get()).isEqualTo("Give a time or a number of iterations");
  }
}
