package org.examwright.io.export.writer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VTimeZone;
import org.examwright.io.export.content.Event;
import org.examwright.io.export.content.EventList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcsWriterTest {
  private static byte[] write(String zone, String... starts) {
    List<Event> events =
        Stream.of(starts)
            .map(start -> new Event(start, LocalDateTime.parse(start), 120, "Exam", "", "", false))
            .toList();
    return new IcsWriter(ZoneId.of(zone), Instant.parse("2027-01-01T00:00:00Z"), false)
        .write(new EventList("Season", events));
  }

  private static List<String> lines(byte[] calendar) {
    return new String(calendar, StandardCharsets.UTF_8).lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/London, 2027-03-26T09:00, 2027-03-29T09:00, 2027-03-26T09:00:00Z, 2027-03-29T08:00:00Z",
    "America/New_York, 2027-11-05T09:00, 2027-11-08T09:00, 2027-11-05T13:00:00Z, 2027-11-08T14:00:00Z",
    "Australia/Adelaide, 2027-04-02T09:00, 2027-04-05T09:00, 2027-04-01T22:30:00Z, 2027-04-04T23:30:00Z"
  })
  void nineOClockStaysNineAcrossAChangeOfClocks(
      String zone, String before, String after, Instant first, Instant second) throws Exception {
    byte[] file = write(zone, before, after);
    Calendar calendar = new CalendarBuilder().build(new ByteArrayInputStream(file));
    assertThat(calendar.validate().getEntries()).isEmpty();
    assertThat(lines(file))
        .filteredOn(line -> line.startsWith("DTSTART;TZID=" + zone + ":"))
        .hasSize(2)
        .allMatch(line -> line.endsWith("T090000"));

    // By the file's own description of the zone, as a program that does not know its name would.
    VTimeZone described = calendar.<VTimeZone>getComponents("VTIMEZONE").get(0);
    assertThat(
            Stream.of(before, after)
                .map(LocalDateTime::parse)
                .map(
                    time ->
                        time.toInstant(
                            described
                                .getApplicableObservance(
                                    time.atZone(ZoneId.of(zone)).toOffsetDateTime())
                                .getTimeZoneOffsetTo()
                                .getOffset())))
        .containsExactly(first, second);
  }

  @Test
  void anExamKeepsItsLengthWhenTheClocksChangeDuringIt() {
    assertThat(lines(write("Europe/London", "2027-03-28T00:30")))
        .contains("DTEND;TZID=Europe/London:20270328T033000");
    assertThat(lines(write("Europe/London", "2027-10-31T00:30")))
        .as("the second half past one")
        .contains("DTEND:20271031T013000Z");
  }

  @Test
  void aZoneIsOneYearlyPairAsOutlookWants() {
    assertThat(lines(write("Europe/Dublin", "2027-01-11T09:00", "2028-05-02T09:00")))
        .containsSequence(
            "TZID:Europe/Dublin",
            "BEGIN:STANDARD",
            "DTSTART:20261025T020000",
            "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU",
            "TZOFFSETFROM:+0100",
            "TZOFFSETTO:+0000",
            "END:STANDARD",
            "BEGIN:DAYLIGHT",
            "DTSTART:20260329T010000",
            "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU",
            "TZOFFSETFROM:+0000",
            "TZOFFSETTO:+0100",
            "END:DAYLIGHT",
            "END:VTIMEZONE");
  }

  /** Israel's clocks change on the Friday before a last Sunday, and Morocco's with the moon. */
  @ParameterizedTest
  @CsvSource({
    "+02:00, 070000",
    "Asia/Kolkata, 033000",
    "Asia/Jerusalem, 070000",
    "Africa/Casablanca, 080000"
  })
  void aZoneWithNoYearlyPairIsWrittenAsUtc(String zone, String time) {
    assertThat(lines(write(zone, "2027-01-11T09:00")))
        .contains("DTSTART:20270111T" + time + "Z")
        .doesNotContain("BEGIN:VTIMEZONE");
  }
}
