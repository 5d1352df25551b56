package org.examwright.io.sheet;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Text;

/**
 * What a heading in a timetable says of when: "Mon 11 Jan", "9:00-12:00", "Morning", or a day and a
 * time together. Either part may be empty.
 */
record TimeLabel(String date, String time) {
  static final TimeLabel NONE = new TimeLabel("", "");

  private static final int LONGEST = 80;
  private static final Pattern GAP = Pattern.compile("[,:]? (?:[-–—·|@] |at )?|(?<=\\d)T(?=\\d)");
  private static final Pattern CLOCK =
      Pattern.compile("(?i).*(?:[:–-]|\\dh|\\dg\\d|\\d\\.\\d|m\\.?$|uhr|uur|noon|[ap]m\\b).*");
  private static final Pattern CODE_THEN_TIME =
      Pattern.compile("(?i)(?!session|slot|period|sitting|shift)[^(]+\\(.*");
  private static final Pattern SESSION =
      Pattern.compile("(?i)(?:session|slot|period|sitting|shift) ?(?:\\d\\d?|[ivx]{1,4}|[a-f])");
  private static final Pattern DAY_NUMBER = Pattern.compile("(?i)day ?(\\d{1,3})");

  /** {@link #NONE} if the cell says anything else. */
  static TimeLabel of(String cell) {
    String text = cell.length() > LONGEST ? "" : String.join(" ", Text.words(cell));
    if (isDay(text)) {
      return new TimeLabel(text, "");
    }
    if (isClock(text) || isSession(text)) {
      return new TimeLabel("", text);
    }
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      String head = text.substring(0, gap.start());
      String tail = text.substring(gap.end());
      if (isSession(head) && isClock(tail.replaceAll("[()]", ""))) {
        return new TimeLabel("", tail.replaceAll("[()]", ""));
      } else if (isDay(head) && of(tail).isTime()) {
        return new TimeLabel(head, tail.matches("0?0:00(:00)?") ? "" : of(tail).time);
      } else if (isDay(tail) && (isClock(head) || isSession(head))) {
        return new TimeLabel(tail, head);
      } else if (isDay(tail) && (head.equalsIgnoreCase("date") || dayNumber(head).isPresent())) {
        return new TimeLabel(tail, "");
      }
    }
    return NONE;
  }

  private static boolean isDay(String text) {
    if (!Text.hasDigit(text)) {
      return text.length() > 2 && CalendarWords.weekday(text).isPresent();
    }
    // 11.1 is likelier a room, and 46398 a code.
    if (!Dates.hasOnlyItsWords(text)) {
      return dayNumber(text).isPresent();
    }
    boolean mayLackYear = Text.hasLetter(text) || text.contains("/") || text.endsWith(".");
    return (!Text.isDigits(text) && Dates.isDate(text))
        || dayNumber(text).isPresent()
        || (mayLackYear && Dates.lacksOnlyYear(text));
  }

  /** Not "101A" or "1.10", which are rooms, nor "ART101 (9:00)". */
  static boolean isClock(String text) {
    return CLOCK.matcher(text).matches()
        && !CODE_THEN_TIME.matcher(text).matches()
        && Times.isPlainlyTime(text);
  }

  private static boolean isSession(String text) {
    return SessionWords.isKnown(text) || SESSION.matcher(text).matches();
  }

  /** The 3 of "Day 3". */
  static OptionalInt dayNumber(String text) {
    Matcher day = DAY_NUMBER.matcher(text);
    return day.matches() ? OptionalInt.of(Integer.parseInt(day.group(1))) : OptionalInt.empty();
  }

  boolean isEmpty() {
    return date.isEmpty() && time.isEmpty();
  }

  private boolean isTime() {
    return date.isEmpty() && !time.isEmpty();
  }

  /** With what it lacks taken from another. */
  TimeLabel or(TimeLabel other) {
    return new TimeLabel(date.isEmpty() ? other.date : date, time.isEmpty() ? other.time : time);
  }

  /** With the heading next to it: a date improves on a weekday, and a second time is the end. */
  TimeLabel and(TimeLabel next) {
    String day = date;
    if (!next.date.isEmpty() && !Dates.isDate(date)) {
      day = Text.hasDigit(next.date) || date.isEmpty() ? next.date : date;
    }
    Optional<Times.Span> own = Times.findSpan(time).filter(span -> isClock(time));
    if (own.isEmpty() || !isClock(next.time)) {
      return new TimeLabel(day, isClock(next.time) || time.isEmpty() ? next.time : time);
    }
    Times.Span last = Times.span(next.time);
    return new TimeLabel(
        day, own.get().start() + "-" + Objects.requireNonNullElse(last.end(), last.start()));
  }
}
