package org.examwright.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.model.When.HalfDay;
import org.jspecify.annotations.Nullable;

/** Reads one alternative of a {@link When}, word by word. */
final class WhenParser {
  private static final Pattern HOURS =
      Pattern.compile("(\\d{1,2}):([0-5]\\d)[-–](\\d{1,2}):([0-5]\\d)");

  private @Nullable LocalDate first;
  private @Nullable LocalDate last;
  private @Nullable DayOfWeek weekday;
  private @Nullable HalfDay half;
  private @Nullable LocalTime start;
  private When.@Nullable Hours hours;

  static When parse(String text) {
    return new When(
        Arrays.stream(text.split("\\|", -1))
            .filter(option -> !option.isBlank())
            .map(option -> new WhenParser().option(option))
            .toList());
  }

  private When.Option option(String text) {
    String joined = text.strip().replaceAll("(?<=:\\d\\d) *([-–]) *(?=\\d)", "$1");
    for (String word : joined.toLowerCase(Locale.ROOT).split("\\s+", -1)) {
      try {
        take(word);
      } catch (DateTimeParseException e) {
        throw new InvalidValueException(
            "\""
                + word
                + "\" is not a date such as 2027-01-11, a range of dates"
                + " joined by .., a weekday, am, pm, a start time such as 09:00"
                + " or a range of hours such as 13:00-17:00");
      }
    }
    return new When.Option(first, last, weekday, half, start, hours);
  }

  private void take(String word) {
    Optional<DayOfWeek> day =
        Arrays.stream(DayOfWeek.values())
            .filter(d -> word.length() >= 3 && d.name().toLowerCase(Locale.ROOT).startsWith(word))
            .findFirst();
    Matcher range = HOURS.matcher(word);
    if (word.equals("am") || word.equals("pm")) {
      half = once(half, word.equals("am") ? HalfDay.AM : HalfDay.PM, word);
    } else if (day.isPresent()) {
      weekday = once(weekday, day.get(), word);
    } else if (range.matches()) {
      hours = once(hours, new When.Hours(minute(range, 1), minute(range, 3)), word);
    } else if (word.contains(":")) {
      start = once(start, LocalTime.parse(word.indexOf(':') == 1 ? "0" + word : word), word);
    } else {
      int dots = word.indexOf("..");
      first = once(first, LocalDate.parse(dots < 0 ? word : word.substring(0, dots)), word);
      last = dots < 0 ? first : LocalDate.parse(word.substring(dots + 2));
    }
  }

  private static int minute(Matcher range, int group) {
    return 60 * Integer.parseInt(range.group(group)) + Integer.parseInt(range.group(group + 1));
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
