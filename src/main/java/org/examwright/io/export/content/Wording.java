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
  private static final DateTimeFormatter SHORT_DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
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

  /** "Mon 23 Jan". */
  public static String shortDay(LocalDate date) {
    return SHORT_DAY.format(date);
  }

  /** "23 Jan". */
  public static String dayOfMonth(LocalDate date) {
    return DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(date);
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

  /** "09:00–10:30", or "09:00 to Tue 24 Jan 11:00" for what ends on another day. */
  public static String hours(LocalDateTime start, LocalDateTime end) {
    return time(start.toLocalTime()) + (sameDay(start, end) ? "–" : " to ") + end(start, end);
  }

  /** "10:30", or "Tue 24 Jan 11:00" if that is not the day of the start. */
  public static String end(LocalDateTime start, LocalDateTime end) {
    return (sameDay(start, end) ? "" : shortDay(end.toLocalDate()) + " ") + time(end.toLocalTime());
  }

  /** The value of a column: the time of the end, with its day if that is not the start's. */
  public static Object endCell(LocalDateTime start, LocalDateTime end) {
    return sameDay(start, end) ? end.toLocalTime() : end(start, end);
  }

  /** The value of a column: the day of the end, or a blank if that is the day of the start. */
  public static Object closingDay(LocalDateTime start, LocalDateTime end) {
    return sameDay(start, end) ? "" : end.toLocalDate();
  }

  private static boolean sameDay(LocalDateTime start, LocalDateTime end) {
    return start.toLocalDate().equals(end.toLocalDate());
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

  /** "12.5%", and never "0.0%" of something. */
  public static String share(long part, long whole) {
    double percent = 100.0 * part / Math.max(1, whole);
    return part > 0 && percent < 0.1
        ? "under 0.1%"
        : String.format(Locale.ENGLISH, "%.1f%%", percent);
  }

  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The code, then the title if there is one. */
  public static String exam(Exam exam) {
    return exam.name().isEmpty() ? Words.exam(exam.id()) : exam.id() + " " + exam.name();
  }

  /** Those of the parts that are not empty, each on a line. */
  public static String lines(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
  }

  /** Those of the parts that are not empty, with dots between. */
  public static String joined(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
