package org.examwright.io.export.content;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.examwright.model.Exam;
import org.examwright.model.Words;

/** Words for published files, which read the same whatever the locale of the machine. */
public final class Wording {
  public static final String NOT_ARRANGED = "To be arranged";

  private static final DateTimeFormatter LONG_DAY =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

  private Wording() {}

  /** "Monday 23 January 1995". */
  public static String longDay(LocalDate date) {
    return LONG_DAY.format(date);
  }

  /** "Mon 23 Jan 1995". */
  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  public static String time(LocalTime time) {
    return TIME.format(time);
  }

  /** "Mon 23 Jan 1995 09:00". */
  public static String moment(LocalDateTime start) {
    return day(start.toLocalDate()) + " " + time(start.toLocalTime());
  }

  /** "Monday 23 January 1995, 09:00". */
  public static String longMoment(LocalDateTime start) {
    return longDay(start.toLocalDate()) + ", " + time(start.toLocalTime());
  }

  /** "09:00–10:30". */
  public static String hours(LocalDateTime start, LocalDateTime end) {
    return time(start.toLocalTime()) + "–" + time(end.toLocalTime());
  }

  /** "Mon 23 Jan 1995 09:00–10:30". */
  public static String when(LocalDateTime start, LocalDateTime end) {
    return day(start.toLocalDate()) + " " + hours(start, end);
  }

  /** The value of a {@link ReportColumn}, as it is printed. */
  public static String cell(Object value) {
    if (value instanceof LocalDate date) {
      return day(date);
    }
    if (value instanceof LocalTime time) {
      return time(time);
    }
    return value instanceof Integer number ? number(number) : value.toString();
  }

  public static String number(long number) {
    return Math.abs(number) < 1000
        ? Long.toString(number)
        : String.format(Locale.ENGLISH, "%,d", number);
  }

  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The code, then the title if there is one. */
  public static String exam(Exam exam) {
    return exam.name().isEmpty() ? Words.exam(exam.id()) : exam.id() + " " + exam.name();
  }

  /** Those of the parts that are not empty, with dots between. */
  public static String joined(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
