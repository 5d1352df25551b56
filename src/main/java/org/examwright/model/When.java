package org.examwright.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of times, described as alternatives: {@code Thu pm|2027-01-11..2027-01-15}.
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

  /** A range of hours within a day, in minutes from midnight: {@code 13:00-17:00}. */
  public record Hours(int from, int to) {
    public Hours {
      if (from < 0 || from >= to || to > Interval.DAY) {
        throw new InvalidValueException(
            "A range of hours must end after it starts, by 24:00; for a night, write 22:00-24:00|00:00-06:00");
      }
    }

    public String text() {
      return String.format(
          Locale.ROOT, "%02d:%02d-%02d:%02d", from / 60, from % 60, to / 60, to % 60);
    }
  }

  /** One alternative. A time matches when it agrees with every part that is given. */
  public record Option(
      @Nullable LocalDate first,
      @Nullable LocalDate last,
      @Nullable DayOfWeek weekday,
      @Nullable HalfDay half,
      @Nullable LocalTime start,
      @Nullable Hours hours) {
    public Option(
        @Nullable LocalDate first,
        @Nullable LocalDate last,
        @Nullable DayOfWeek weekday,
        @Nullable HalfDay half,
        @Nullable LocalTime start) {
      this(first, last, weekday, half, start, null);
    }

    public Option {
      if ((first == null) != (last == null)) {
        throw new InvalidValueException("A range of dates needs both ends");
      }
      if (first != null && last != null && last.isBefore(first)) {
        throw new InvalidValueException("The range " + first + ".." + last + " runs backwards");
      }
      if (first == null && weekday == null && half == null && start == null && hours == null) {
        throw new InvalidValueException(
            "Give a date, a weekday, am or pm, a start time or a range of hours");
      }
    }

    boolean matches(LocalDateTime begins, int minutes, boolean wholly) {
      if ((half != null && (begins.getHour() < 12) != (half == HalfDay.AM))
          || (start != null && !begins.toLocalTime().equals(start))) {
        return false;
      }
      if (hours == null) {
        return isOn(begins.toLocalDate());
      }
      // What passes midnight meets the next day's hours too.
      int from = begins.getHour() * 60 + begins.getMinute();
      int to = from + Math.max(1, minutes);
      for (int midnight = 0; midnight < to; midnight += Interval.DAY) {
        int opens = midnight + hours.from();
        int closes = midnight + hours.to();
        if ((wholly ? opens <= from && to <= closes : from < closes && opens < to)
            && isOn(begins.toLocalDate().plusDays(midnight / Interval.DAY))) {
          return true;
        }
      }
      return false;
    }

    private boolean isOn(LocalDate date) {
      return (first == null || !date.isBefore(first))
          && (last == null || !date.isAfter(last))
          && (weekday == null || date.getDayOfWeek() == weekday);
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
      if (hours != null) {
        words.add(hours.text());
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

  /** The times that are in either. */
  public When or(When other) {
    return new When(Stream.concat(options.stream(), other.options.stream()).distinct().toList());
  }

  /** Whether an exam that filled the period would be hit. */
  public boolean contains(Period period) {
    return hits(period.startsAt(), period.minutes());
  }

  /** Whether a sitting overlaps it, as a closure or an absence asks. */
  public boolean hits(LocalDateTime start, int minutes) {
    return matches(start, minutes, false);
  }

  /** Whether an exam lies wholly inside it. */
  public boolean covers(LocalDateTime start, int minutes) {
    return matches(start, minutes, true);
  }

  /** Whether length matters to it, and not only the start. */
  public boolean hasHours() {
    return options.stream().anyMatch(option -> option.hours() != null);
  }

  private boolean matches(LocalDateTime start, int minutes, boolean wholly) {
    for (Option option : options) {
      if (option.matches(start, minutes, wholly)) {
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
