package org.examwright.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.examwright.model.When.HalfDay;
import org.jspecify.annotations.Nullable;

/** Reads one alternative of a {@link When}, word by word. */
final class WhenParser {
  private @Nullable LocalDate first;
  private @Nullable LocalDate last;
  private @Nullable DayOfWeek weekday;
  private @Nullable HalfDay half;
  private @Nullable LocalTime start;

  static When parse(String text) {
    return new When(
        Arrays.stream(text.split("\\|", -1))
            .filter(option -> !option.isBlank())
            .map(option -> new WhenParser().option(option))
            .toList());
  }

  private When.Option option(String text) {
    for (String word : text.strip().toLowerCase(Locale.ROOT).split("\\s+", -1)) {
      try {
        take(word);
      } catch (DateTimeParseException e) {
        throw new InvalidValueException(
            "\""
                + word
                + "\" is not a date such as 2027-01-11, a range of dates"
                + " joined by .., a weekday, am, pm or a start time such as 09:00");
      }
    }
    return new When.Option(first, last, weekday, half, start);
  }

  private void take(String word) {
    Optional<DayOfWeek> day =
        Arrays.stream(DayOfWeek.values())
            .filter(d -> word.length() >= 3 && d.name().toLowerCase(Locale.ROOT).startsWith(word))
            .findFirst();
    if (word.equals("am") || word.equals("pm")) {
      half = once(half, word.equals("am") ? HalfDay.AM : HalfDay.PM, word);
    } else if (day.isPresent()) {
      weekday = once(weekday, day.get(), word);
    } else if (word.contains(":")) {
      start = once(start, LocalTime.parse(word.indexOf(':') == 1 ? "0" + word : word), word);
    } else {
      int dots = word.indexOf("..");
      first = once(first, LocalDate.parse(dots < 0 ? word : word.substring(0, dots)), word);
      last = dots < 0 ? first : LocalDate.parse(word.substring(dots + 2));
    }
  }

  private static <T> T once(@Nullable T earlier, T value, String word) {
    if (earlier != null) {
      throw new InvalidValueException(
          "\""
              + word
              + "\" cannot hold together with the words before it; put | between alternatives");
    }
    return value;
  }
}
