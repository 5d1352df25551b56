package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.SmallSeason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhenTest {
  private static final List<Period> PERIODS = SmallSeason.of().periods();

  @ParameterizedTest
  @CsvSource({
    "am, 034",
    "PM, 12",
    "monday, 012",
    "Mon pm, 12",
    "9:00, 034",
    "2027-01-12, 3",
    "2027-01-12..2027-01-15, 34",
    "Fri|2027-01-11 16:00, 24",
    "Sun, ''"
  })
  void holdsThePeriodsThatMatchAnyAlternativeInFull(String text, String periods) {
    When when = When.parse(text);
    assertThat(
            PERIODS.stream().filter(when::contains).map(Period::id).collect(Collectors.joining()))
        .isEqualTo(periods);
    assertThat(When.parse(when.text())).isEqualTo(when);
  }

  @ParameterizedTest
  @CsvSource({
    "soon, is not a date",
    "2027-02-30, is not a date",
    "25:00, is not a date",
    "Mon Tue, put | between",
    "am pm, put | between",
    "2027-01-15..2027-01-11, runs backwards"
  })
  void refusesWhatItCannotMean(String text, String message) {
    assertThatThrownBy(() -> When.parse(text))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noonIsInTheAfternoon() {
    assertThat(
            When.parse("pm")
                .contains(new Period("n", LocalDate.of(2027, 1, 11), LocalTime.NOON, 60, 0)))
        .isTrue();
  }

  @Test
  void canNameJustOnePeriod() {
    assertThat(PERIODS.stream().filter(When.of(PERIODS.get(1))::contains))
        .containsExactly(PERIODS.get(1));
  }
}
