package org.examwright.io.export.writer;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes a time zone as two changes of clocks that come every year. The standard allows more,
 * but Outlook approximates or ignores anything else ([MS-STANOICAL] 2.2.47).
 */
final class YearlyZone {
  /** Long enough for a month's fourth Sunday and its last to differ. */
  private static final int YEARS_AHEAD = 12;

  private static final int LAST_WEEK = -1;
  private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("xxxx", Locale.ROOT);

  private YearlyZone() {}

  /** The lines of a VTIMEZONE that holds for these times, or none if no yearly pair does. */
  static List<String> describe(ZoneId zone, List<LocalDateTime> times) {
    Instant from = Collections.min(times).minusYears(1).atZone(zone).toInstant();
    int years = Collections.max(times).getYear() - Collections.min(times).getYear() + YEARS_AHEAD;
    List<ZoneOffsetTransition> changes =
        Stream.iterate(
                zone.getRules().nextTransition(from),
                Objects::nonNull,
                change -> zone.getRules().nextTransition(change.getInstant()))
            .limit(2L * years)
            .toList();
    List<String> lines = new ArrayList<>(List.of("BEGIN:VTIMEZONE", "TZID:" + zone.getId()));
    for (boolean forward : new boolean[] {false, true}) {
      List<ZoneOffsetTransition> yearly =
          changes.stream().filter(change -> change.isGap() == forward).toList();
      Optional<String> rule = yearly.size() == years ? rule(yearly) : Optional.empty();
      if (rule.isEmpty()) {
        return List.of();
      }
      String kind = forward ? "DAYLIGHT" : "STANDARD";
      Collections.addAll(
          lines,
          "BEGIN:" + kind,
          "DTSTART:" + IcsWriter.LOCAL.format(yearly.get(0).getDateTimeBefore()),
          "RRULE:" + rule.get(),
          "TZOFFSETFROM:" + OFFSET.format(yearly.get(0).getOffsetBefore()),
          "TZOFFSETTO:" + OFFSET.format(yearly.get(0).getOffsetAfter()),
          "END:" + kind);
    }
    lines.add("END:VTIMEZONE");
    return lines;
  }

  /** The rule, such as the last Sunday of March, that gives each of these changes in turn. */
  private static Optional<String> rule(List<ZoneOffsetTransition> changes) {
    ZoneOffsetTransition first = changes.get(0);
    LocalDateTime start = first.getDateTimeBefore();
    String day = start.getDayOfWeek().name().substring(0, 2);
    return Stream.of(LAST_WEEK, 1, 2, 3, 4)
        .filter(
            week ->
                IntStream.range(0, changes.size())
                    .allMatch(year -> changes.get(year).equals(repeated(first, year, week))))
        .findFirst()
        .map(week -> "FREQ=YEARLY;BYMONTH=" + start.getMonthValue() + ";BYDAY=" + week + day);
  }

  private static ZoneOffsetTransition repeated(ZoneOffsetTransition first, int years, int week) {
    LocalDateTime start = first.getDateTimeBefore();
    return ZoneOffsetTransition.of(
        start.plusYears(years).with(TemporalAdjusters.dayOfWeekInMonth(week, start.getDayOfWeek())),
        first.getOffsetBefore(),
        first.getOffsetAfter());
  }
}
