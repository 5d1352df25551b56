package org.examwright.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A set of periods, described as alternatives: {@code Thu pm|2027-01-11..2027-01-15}.
 *
 * @param options a period is inside when it matches any one of them
 */
public record When(List<Option> options) {

  /** Matches no period. */
  public static final When NEVER = new When(List.of());

  /** Morning or afternoon, by the period's start. */
  public enum HalfDay {
    AM,
    PM
  }

  /** One alternative. A period matches when it agrees with every part that is given. */
  public record Option(
      @Nullable LocalDate first,
      @Nullable LocalDate last,
      @Nullable DayOfWeek weekday,
      @Nullable HalfDay half,
      @Nullable LocalTime start) {

    public Option {
      if ((first == null) != (last == null)) {
        throw new InvalidValueException("A range of dates needs both ends");
      }
      if (first != null && last != null && last.isBefore(first)) {
        throw new InvalidValueException("The range " + first + ".." + last + " runs backwards");
      }
      if (first == null && weekday == null && half == null && start == null) {
        throw new InvalidValueException("Give a date, a weekday, am or pm, or a start time");
      }
    }

    boolean matches(Period period) {
      return (first == null || !period.date().isBefore(first))
          && (last == null || !period.date().isAfter(last))
          && (weekday == null || period.date().getDayOfWeek() == weekday)
          && (half == null || (period.start().getHour() < 12) == (half == HalfDay.AM))
          && (start == null || period.start().equals(start));
    }

    String text() {
      List<String> words = new ArrayList<>();
      if (first != null) {
        words.add(first.equals(last) ? first.toString() : first + ".." + last);
      }
      if (weekday != null) {
        words.add(weekday.getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
      }
      if (half != null) {
        words.add(half.name().toLowerCase(Locale.ROOT));
      }
      if (start != null) {
        words.add(start.toString());
      }
      return String.join(" ", words);
    }
  }

  public When {
    options = List.copyOf(options);
  }

  /** Just this period. */
  public static When of(Period period) {
    return new When(List.of(new Option(period.date(), period.date(), null, null, period.start())));
  }

  /** Reads the form that {@link #text} writes, in any letter case. */
  public static When parse(String text) {
    return WhenParser.parse(text);
  }

  public boolean contains(Period period) {
    for (Option option : options) {
      if (option.matches(period)) {
        return true;
      }
    }
    return false;
  }

  /** The form used in files, the same in every locale. */
  public String text() {
    return options.stream().map(Option::text).collect(Collectors.joining("|"));
  }
}
