package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhenTextTest {
  private static final List<Period> SEASON =
      new PeriodPlan(
              LocalDate.of(2026, 12, 28),
              LocalDate.of(2027, 1, 15),
              EnumSet.allOf(DayOfWeek.class),
              List.of(new PeriodPlan.Slot(LocalTime.of(9, 0), 120)))
          .periods();

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "Mon-Wed mornings=Mon am|Tue am|Wed am",
        "Fridays after 3pm=Fri 15:00-24:00",
        "weekdays at 9am=Mon 09:00|Tue 09:00|Wed 09:00|Thu 09:00|Fri 09:00",
        "30 Dec, Jan 4th=2026-12-30|2027-01-04",
        "Mon 11 Jan pm=2027-01-11 Mon pm",
        "11 Jan 14:00=2027-01-11 14:00",
        "11 Jan 10am=2027-01-11 10:00",
        "11-13 January=2027-01-11..2027-01-13",
        "from Mon 4 Jan to Fri 8 Jan=2027-01-04..2027-01-08",
        "7/1/2027=2027-01-07",
        "1/7/2027=2027-01-07",
        "2027-01-11..2027-01-15 Thu pm|Sat 13:00-17:00=2027-01-11..2027-01-15 Thu pm|Sat 13:00-17:00"
      })
  void readsWhatOfficesWrite(String text, String when) {
    assertThat(WhenText.parse(text, SEASON).text()).isEqualTo(when);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "3/4/2027=could be",
        "Tue 11 Jan=weekday",
        "not Monday=is not a date",
        "after 11 Jan=is not a date",
        "from 11 Jan=is not a date",
        "until 11 Jan=is not a date"
      })
  void refusesWhatCouldBeMisread(String text, String cause) {
    assertThatThrownBy(() -> WhenText.parse(text, SEASON))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(cause);
  }
}
