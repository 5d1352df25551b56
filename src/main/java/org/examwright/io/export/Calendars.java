package org.examwright.io.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.LastModified;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableStatus;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.PlacedExam;
import org.examwright.io.export.report.Selection;
import org.examwright.io.export.report.Share;
import org.examwright.io.export.report.StudentExam;
import org.examwright.io.export.writer.Progress;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * Makes iCalendar files. An event's id comes from its exam and student, never from its time or
 * room, and its sequence number grows with the time of issue, so a reissue replaces it. Times have
 * no zone: nine o'clock stays nine o'clock.
 */
final class Calendars {
  private static final Instant FIRST_ISSUE = Instant.parse("2020-01-01T00:00:00Z");
  private static final int LONGEST_LINE = 75;

  private final ExportRequest request;
  private final Selection selection;
  private final @Nullable Selection earlier;
  private final List<Property> issue;

  Calendars(ExportRequest request, Selection selection) {
    this.request = request;
    this.selection = selection;
    Edition before = request.earlier();
    earlier =
        before == null
            ? null
            : new Selection(before.problem(), before.timetable(), request.department());
    Instant issued = request.issued().toInstant().truncatedTo(ChronoUnit.SECONDS);
    long seconds = FIRST_ISSUE.until(issued, ChronoUnit.SECONDS);
    issue =
        List.of(
            new DtStamp(issued),
            new LastModified(issued),
            new Sequence((int) Math.max(0, Math.min(Integer.MAX_VALUE, seconds))));
  }

  /** One calendar with every exam. */
  byte[] whole(Progress progress) {
    List<VEvent> events = new ArrayList<>();
    progress.expect(selection.sittings().size());
    for (PlacedExam sitting : selection.sittings()) {
      List<Share> shares = selection.sharesOf(sitting.exam());
      String rooms =
          shares.stream()
              .map(share -> Wording.place(share.room()))
              .collect(Collectors.joining("; "));
      String division =
          shares.stream()
              .map(
                  share ->
                      Wording.joined(
                          Wording.room(share.room()),
                          Wording.count(share.seats(), "candidate"),
                          share.isSplit() ? share.range() : ""))
              .collect(Collectors.joining("\n"));
      events.add(
          event(
              "",
              sitting,
              List.of(
                  new Location(text(rooms)),
                  new Description(text(division)),
                  ImmutableStatus.VEVENT_CONFIRMED)));
      progress.step();
    }
    if (earlier != null) {
      Timetable placed = request.edition().timetable();
      earlier.sittings().stream()
          .filter(sitting -> placed.placementOf(sitting.exam().id()).isEmpty())
          .forEach(sitting -> events.add(cancelled("", sitting)));
    }
    if (events.isEmpty()) {
      throw new InvalidValueException("No exam is placed, and a calendar must have an event");
    }
    progress.wrote(events.size(), "event");
    return file(request.fullTitle(), events);
  }

  /** How to make each student's calendar, by id. The standard allows none without an event. */
  Map<String, Supplier<byte[]>> byStudent(Progress progress) {
    Map<String, List<StudentExam>> now = keyed(selection);
    Map<String, List<StudentExam>> before = earlier == null ? Map.of() : keyed(earlier);
    Map<String, Supplier<byte[]>> calendars = new LinkedHashMap<>();
    List<String> without = new ArrayList<>();
    for (String student :
        Stream.concat(now.keySet().stream(), before.keySet().stream()).distinct().toList()) {
      List<StudentExam> sits = now.getOrDefault(student, List.of());
      List<PlacedExam> withdrawn =
          before.getOrDefault(student, List.of()).stream()
              .flatMap(entry -> Stream.ofNullable(entry.sitting()))
              .filter(sitting -> !stillSits(student, sitting.exam().id()))
              .toList();
      if (!withdrawn.isEmpty() || sits.stream().anyMatch(entry -> entry.sitting() != null)) {
        calendars.put(student, () -> of(student, sits, withdrawn));
      } else if (!sits.isEmpty()) {
        without.add(student);
      }
    }
    if (!without.isEmpty()) {
      progress.warn("Students with no placed exam get no calendar: " + Words.list(without));
    }
    return calendars;
  }

  private static Map<String, List<StudentExam>> keyed(Selection selection) {
    Map<String, List<StudentExam>> diaries = new LinkedHashMap<>();
    selection.diaries().forEach(diary -> diaries.put(diary.get(0).student(), diary));
    return diaries;
  }

  private byte[] of(String student, List<StudentExam> now, List<PlacedExam> withdrawn) {
    List<VEvent> events = new ArrayList<>();
    for (StudentExam entry : now) {
      PlacedExam sitting = entry.sitting();
      if (sitting != null) {
        String room = entry.room() == null ? Wording.NOT_ARRANGED : entry.place(Wording::place);
        String note =
            Wording.joined(
                request.title(), "Student " + student, Words.duration(entry.exam().minutes()));
        events.add(
            event(
                student,
                sitting,
                List.of(
                    new Location(text(room)),
                    new Description(text(note)),
                    ImmutableStatus.VEVENT_CONFIRMED)));
      }
    }
    withdrawn.forEach(sitting -> events.add(cancelled(student, sitting)));
    return file(Wording.joined(request.fullTitle(), student), events);
  }

  /**
   * Asked of the whole edition, since an exam that has passed to another department still stands.
   */
  private boolean stillSits(String student, String exam) {
    Problem problem = selection.problem();
    int position = problem.enrolments().studentPosition(student);
    return position >= 0
        && request.edition().timetable().placementOf(exam).isPresent()
        && Arrays.binarySearch(problem.enrolments().examsOf(position), problem.examPosition(exam))
            >= 0;
  }

  private VEvent cancelled(String student, PlacedExam sitting) {
    return event(student, sitting, List.of(ImmutableStatus.VEVENT_CANCELLED));
  }

  private VEvent event(String student, PlacedExam sitting, List<Property> details) {
    List<Property> properties = new ArrayList<>();
    properties.add(new Uid(uid(request.series(), sitting.exam().id(), student)));
    properties.addAll(issue);
    properties.add(new DtStart<>(sitting.start()));
    // The standard wants an end after the start, or none.
    if (sitting.exam().minutes() > 0) {
      properties.add(new DtEnd<>(sitting.end()));
    }
    properties.add(new Summary(text(Wording.exam(sitting.exam()))));
    properties.addAll(details);
    return new VEvent(new PropertyList(properties));
  }

  /** Students' calendars hold these ids, so the recipe must never change. */
  private static String uid(String series, String exam, String student) {
    String key = series.length() + ":" + series + exam.length() + ":" + exam + student;
    return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + "@examwright";
  }

  /** The format has one kind of line break, and no other control character but the tab. */
  private static String text(String text) {
    return text.chars().noneMatch(Character::isISOControl)
        ? text
        : text.replaceAll("\\r\\n?", "\n").replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " ");
  }

  private static byte[] file(String name, List<VEvent> events) {
    List<Property> properties =
        List.of(
            new ProdId("-//Examwright//Exam timetable//EN"),
            ImmutableVersion.VERSION_2_0,
            new XProperty("X-WR-CALNAME", text(name)));
    return folded(
        new Calendar(new PropertyList(properties), new ComponentList<>(events)).toString());
  }

  /** The library folds by characters, which overruns the limit in bytes and can halve a letter. */
  private static byte[] folded(String calendar) {
    byte[] bytes = calendar.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + bytes.length / 16);
    int column = 0;
    for (byte next : bytes) {
      boolean startsLetter = (next & 0xC0) != 0x80;
      int length = next >= 0 ? 1 : Integer.numberOfLeadingZeros(~(next << 24));
      if (startsLetter && next != '\r' && next != '\n' && column + length > LONGEST_LINE) {
        out.writeBytes(new byte[] {'\r', '\n', ' '});
        column = 1;
      }
      out.write(next);
      column = next == '\n' ? 0 : column + 1;
    }
    return out.toByteArray();
  }
}
