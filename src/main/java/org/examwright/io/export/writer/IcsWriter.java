package org.examwright.io.export.writer;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.examwright.io.export.content.Event;
import org.examwright.io.export.content.EventList;
import org.jspecify.annotations.Nullable;

/**
 * Writes iCalendar files, as RFC 5545 gives them. An event's sequence number grows with the time of
 * issue, so a reissue replaces it. Times are local where a {@link YearlyZone} describes the zone,
 * and otherwise in UTC.
 */
public final class IcsWriter {
  private static final Instant FIRST_ISSUE = Instant.parse("2020-01-01T00:00:00Z");
  private static final int LONGEST_LINE = 75;
  static final DateTimeFormatter LOCAL =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

  private static final Pattern SPECIAL = Pattern.compile("[\\\\;,]");
  private static final Pattern BREAK = Pattern.compile("\\r\\n?|\\n");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t]]");

  private final @Nullable ZoneId zone;
  private final List<String> issue;
  private final String status;

  /** With no zone, times are whatever the reader's clock says. */
  public IcsWriter(@Nullable ZoneId zone, Instant issued, boolean tentative) {
    this.zone = zone;
    status = tentative ? "STATUS:TENTATIVE" : "STATUS:CONFIRMED";
    long seconds = FIRST_ISSUE.until(issued, ChronoUnit.SECONDS);
    issue =
        List.of(
            "DTSTAMP:" + utc(issued),
            "LAST-MODIFIED:" + utc(issued),
            "SEQUENCE:" + Math.max(0, Math.min(Integer.MAX_VALUE, seconds)));
  }

  public byte[] write(EventList calendar) {
    List<String> lines = new ArrayList<>();
    Collections.addAll(
        lines,
        "BEGIN:VCALENDAR",
        "PRODID:-//Examwright//Exam timetable//EN",
        "VERSION:2.0",
        "X-WR-CALNAME:" + text(calendar.name()));
    List<String> described =
        zone == null
            ? List.of()
            : YearlyZone.describe(zone, calendar.events().stream().map(Event::start).toList());
    lines.addAll(described);
    calendar.events().forEach(event -> add(event, !described.isEmpty(), lines));
    lines.add("END:VCALENDAR");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    lines.forEach(line -> fold(line, out));
    return out.toByteArray();
  }

  private void add(Event event, boolean local, List<String> lines) {
    Collections.addAll(lines, "BEGIN:VEVENT", "UID:" + event.id());
    lines.addAll(issue);
    lines.add("DTSTART" + time(event.start(), 0, local));
    // The standard wants an end after the start, or none.
    if (event.minutes() > 0) {
      lines.add("DTEND" + time(event.start(), event.minutes(), local));
    }
    lines.add("SUMMARY:" + text(event.summary()));
    if (!event.location().isEmpty()) {
      lines.add("LOCATION:" + text(event.location()));
    }
    if (!event.description().isEmpty()) {
      lines.add("DESCRIPTION:" + text(event.description()));
    }
    Collections.addAll(lines, event.cancelled() ? "STATUS:CANCELLED" : status, "END:VEVENT");
  }

  /** UTC also serves for the second of an hour that comes twice. */
  private String time(LocalDateTime start, int later, boolean local) {
    if (zone == null) {
      return ":" + LOCAL.format(start.plusMinutes(later));
    }
    ZonedDateTime time = start.atZone(zone).plusMinutes(later);
    return !local || !time.equals(time.withEarlierOffsetAtOverlap())
        ? ":" + utc(time.toInstant())
        : ";TZID=" + zone.getId() + ":" + LOCAL.format(time);
  }

  private static String utc(Instant instant) {
    return LOCAL.format(instant.atOffset(ZoneOffset.UTC)) + "Z";
  }

  /** The format has one kind of line break, and no other control character but the tab. */
  private static String text(String text) {
    String escaped = SPECIAL.matcher(text).replaceAll("\\\\$0");
    return CONTROL.matcher(BREAK.matcher(escaped).replaceAll("\\\\n")).replaceAll(" ");
  }

  /** Lines are limited in bytes, and are never folded inside a letter. */
  private static void fold(String line, ByteArrayOutputStream out) {
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    int from = 0;
    while (from < bytes.length) {
      int to = Math.min(bytes.length, from + LONGEST_LINE - (from == 0 ? 0 : 1));
      while (to < bytes.length && (bytes[to] & 0xC0) == 0x80) {
        to--;
      }
      out.write(bytes, from, to - from);
      out.writeBytes((to < bytes.length ? "\r\n " : "\r\n").getBytes(StandardCharsets.UTF_8));
      from = to;
    }
  }
}
