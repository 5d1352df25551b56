package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import org.examwright.model.InvalidValueException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "90=90",
        "1:30=90",
        "1.5 Hours=90",
        "1h 45m=105",
        "1h45=105",
        "2=120",
        "1,5 Std.=90",
        "1½ hours=90",
        "2 hours and 15 minutes=135",
        "45 min=45",
        "PT1H30M=90",
        "1:30:00 AM=90",
        "1.30 hrs=90",
        "1 h 30 min=90",
        "3-hour=180",
        "2 Hrs.=120"
      })
  void readsLengths(String text, int minutes) {
    assertThat(Durations.parse(text)).isEqualTo(minutes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TBA", "-90", "1:75", "2-3 hours", "1e9", "999999", "90 90", "h"})
  void refusesWhatIsNoLength(String text) {
    assertThatThrownBy(() -> Durations.parse(text))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(text);
  }

  @ParameterizedTest
  @CsvSource({
    "09:00,09:00",
    "9am,09:00",
    "5.45PM,17:45",
    "12am,00:00",
    "12:30 p.m.,12:30",
    "14h30,14:30",
    "0930,09:30",
    "930,09:30",
    "noon,12:00",
    "9:00:00,09:00",
    "14 Uhr,14:00"
  })
  void readsTimes(String text, LocalTime time) {
    assertThat(Times.parse(text)).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "5.45PM-8.45PM,17:45,20:45",
    "7-9pm,19:00,21:00",
    "11-1pm,11:00,13:00",
    "9 to 12,09:00,12:00",
    "2:00-4:00,14:00,16:00",
    "Morning (9:00-11:30),09:00,11:30"
  })
  void readsSittings(String text, LocalTime start, LocalTime end) {
    assertThat(Times.span(text))
        .extracting(Times.Span::start, Times.Span::end)
        .containsExactly(start, end);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "25:00", "9:60", "13am", "9.5", "soon"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Times.parse(text)).isInstanceOf(InvalidValueException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2015-03-17",
        "17/3/2015",
        "3/17/15",
        "17.03.2015",
        "20150317",
        "Tue 17th Mar 2015",
        "March 17, 2015",
        "17. März 2015",
        "martes, 17 de marzo de 2015",
        "2015年3月17日"
      })
  void readsDates(String text) {
    assertThat(Dates.parse(text)).isEqualTo(LocalDate.of(2015, 3, 17));
  }

  @ParameterizedTest
  @CsvSource({
    "7/1/2015,could be 2015-01-07 or 2015-07-01",
    "31/2/2015,is not a date",
    "Mon 17 Mar 2015,does not fall on the weekday",
    "17 Mar,is not a date"
  })
  void saysWhyADateIsRefused(String text, String reason) {
    assertThatThrownBy(() -> Dates.parse(text)).hasMessageContaining(reason);
  }
}
