package org.examwright.io.sheet;

import java.time.LocalDate;
import java.util.List;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;

/** Finds the dates of periods whose days are numbered, through the season or through the month. */
final class DayNumbers {
  private static final String NUMBERED = "(?i)(?:day|d|jour|tag|dia|día)? ?(\\d{1,3})";
  private static final int LATE_IN_A_MONTH = 21;

  private final List<String> days;
  private final int lowest;
  private final int highest;

  DayNumbers(List<String> written) {
    days = written.stream().filter(DayNumbers::isNumbered).toList();
    lowest = days.stream().mapToInt(DayNumbers::number).min().orElse(1);
    highest = days.stream().mapToInt(DayNumbers::number).max().orElse(1);
  }

  static boolean isNumbered(String day) {
    return day.matches(NUMBERED);
  }

  private static int number(String day) {
    return Integer.parseInt(day.replaceAll("\\D", ""));
  }

  /** As 11, 12 and 13 are, in a season that begins on the 11th. */
  boolean areOfTheMonth(LocalDate firstDay) {
    int first = firstDay.getDayOfMonth();
    return !days.isEmpty()
        && Text.isDigits(days.get(0))
        && (lowest > 1
            ? lowest == first || number(days.get(0)) == first
            : first > 1 && number(days.get(0)) == first && highest >= LATE_IN_A_MONTH);
  }

  LocalDate date(String day, LocalDate firstDay) {
    int number = number(day);
    if (!areOfTheMonth(firstDay)) {
      return firstDay.plusDays(number - Math.min(1L, lowest));
    }
    LocalDate month = firstDay.plusMonths(number < firstDay.getDayOfMonth() ? 1 : 0);
    if (number < 1 || number > month.lengthOfMonth()) {
      throw new InvalidValueException("The month has no day " + number);
    }
    return month.withDayOfMonth(number);
  }

  /** Says how the numbers were taken, and asks if they fit neither way of counting. */
  void settle(Rows rows, LocalDate firstDay) {
    if (areOfTheMonth(firstDay)) {
      rows.notes().add("The days' numbers were read as days of the month.");
    } else if (lowest > 1) {
      rows.askToConfirm(
          "Its days are numbered from "
              + lowest
              + ". Counting "
              + firstDay
              + " as day 1, its first would be "
              + firstDay.plusDays(lowest - 1L)
              + ".",
          "give the date of its first period as the first day");
    }
  }
}
