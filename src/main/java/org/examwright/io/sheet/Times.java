package org.examwright.io.sheet;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** Reads times of day as people write them: 09:00, 9am, 14h30, 5.45PM-8.45PM. */
public final class Times {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{1,2})(?:[:.hug]?([0-5]\\d)(?:[:.]00(?:\\.0+)?)?)? ?(?:([ap])\\.? ?(?:m\\.?)?|h|hrs?|uhr|uur|u)?");
  private static final Pattern DAY_FRACTION = Pattern.compile("0[.,]\\d{3,20}|0[.,]75|0[.,]5");
  private static final Pattern RANGE =
      Pattern.compile(
          " ?(?:-|~|\\bto\\b|\\bbis\\b|\\btot\\b) ?| (?:as?|ate|alle|hasta|till?|until|do) (?=\\d)");

  /** An office writes its own zone, so the time stands as it is. */
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<=[\\dm.]) ?\\(?(?:[ecmpa][sd]?t|[cewm]es?[tz]|gmt|utc|[bijk]st|a[ecw][sd]t|nz[sd]t|[scew]as?t|hkt|sgt|wib|msk)(?:[+-]\\d\\d?(?::?\\d\\d)?)?\\)?(?![a-z])|(?<=:\\d\\d)(?:z|\\+\\d\\d:?\\d\\d)$");

  private static final int EARLIEST_HOUR = 7;

  /**
   * A start and perhaps an end.
   *
   * @param afternoon whether a time such as 2:00 was taken for the afternoon without saying so
   */
  public record Span(LocalTime start, @Nullable LocalTime end, boolean afternoon) {}

  /** A time as written; it is settled if it says am or pm, or is plainly of the 24-hour clock. */
  private record Written(LocalTime time, boolean settled) {}

  private Times() {}

  /**
   * One time of day. Without am or pm it is of the 24-hour clock.
   *
   * @throws InvalidValueException with a message fit to show, if it is not a time
   */
  public static LocalTime parse(String text) {
    return written(Text.fold(text)).orElseThrow(() -> notATime(text)).time();
  }

  /** A sitting's start, or its start and end. No exam begins in the small hours. */
  public static Span span(String text) {
    return findSpan(text).orElseThrow(() -> notATime(text));
  }

  public static Optional<Span> findSpan(String text) {
    // Offices label their sittings: "Morning (9:00-12:00)".
    String bare = Text.fold(text).replaceFirst("^[^()]{0,30}\\((\\d[^()]*)\\)$", "$1");
    String[] ends = RANGE.split(ZONE.matcher(bare).replaceAll(""), -1);
    Optional<Written> first = ends.length > 2 ? Optional.empty() : written(ends[0]);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    LocalTime start = first.get().time();
    boolean afternoon = !first.get().settled() && start.getHour() < EARLIEST_HOUR;
    LocalTime begins = afternoon ? start.plusHours(12) : start;
    if (ends.length == 1) {
      return Optional.of(new Span(begins, null, afternoon));
    }
    return written(ends[1])
        .map(
            last -> {
              // In "7-9pm" the one pm serves both.
              boolean evening =
                  !first.get().settled()
                      && start.getHour() < 12
                      && ends[1].contains("p")
                      && start.plusHours(12).isBefore(last.time());
              LocalTime from = evening ? start.plusHours(12) : begins;
              return new Span(from, after(from, last), afternoon && !evening);
            });
  }

  /** The end of a sitting, where 1:00 after a start at 10:00 is in the afternoon. */
  public static LocalTime end(LocalTime start, String text) {
    return after(start, written(Text.fold(text)).orElseThrow(() -> notATime(text)));
  }

  /** Whether it could be nothing but a time or a length, as a bare 9 could. */
  public static boolean isPlainlyTime(String text) {
    return !text.matches("[\\d.,]*") && findSpan(text).isPresent();
  }

  private static LocalTime after(LocalTime start, Written end) {
    boolean later = !end.settled() && end.time().getHour() < 12 && end.time().isBefore(start);
    return later ? end.time().plusHours(12) : end.time();
  }

  private static Optional<Written> written(String text) {
    if (text.matches("(?:12(?:[:.]00)? ?)?(?:noon|midday|nn)")) {
      return Optional.of(new Written(LocalTime.NOON, true));
    }
    if (DAY_FRACTION.matcher(text).matches()) {
      long minutes = Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
      return Optional.of(new Written(LocalTime.MIDNIGHT.plusMinutes(minutes), true));
    }
    Matcher time = TIME.matcher(ZONE.matcher(text).replaceAll(""));
    if (!time.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(time.group(1));
    int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    String half = time.group(3);
    if (hour > 23 || ("a".equals(half) && hour > 12)) {
      return Optional.empty();
    }
    boolean settled = half != null || hour > 12 || text.startsWith("0");
    int clock = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
    return Optional.of(new Written(LocalTime.of(clock, minute), settled));
  }

  private static InvalidValueException notATime(String text) {
    return new InvalidValueException(Text.quote(text) + " is not a time such as 09:00 or 2.30pm");
  }
}
