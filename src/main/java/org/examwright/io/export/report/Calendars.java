package org.examwright.io.export.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Event;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.content.Wording;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Exams as events. An event's id comes from its exam and student, never from its time or room. */
public record Calendars(
    Selection selection, @Nullable Selection earlier, String title, String series) {
  /** One calendar with every exam. */
  public EventList whole() {
    List<Event> events = new ArrayList<>();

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
      events.add(event("", sitting, rooms, division));
    }
    if (earlier != null) {
      Timetable placed = selection.whole().timetable();
      earlier.sittings().stream()
          .filter(sitting -> placed.placementOf(sitting.exam().id()).isEmpty())
          .forEach(sitting -> events.add(cancelled("", sitting)));
    }
    if (events.isEmpty()) {
      throw new InvalidValueException("No exam is placed, and a calendar must have an event");
    }

    return new EventList(title, events);
  }

  /** How to make each student's calendar, by id. The standard allows none without an event. */
  public Map<String, Supplier<EventList>> byStudent(Consumer<String> warn) {
    Map<String, List<StudentExam>> now = keyed(selection);
    Map<String, List<StudentExam>> before = earlier == null ? Map.of() : keyed(earlier);
    Map<String, Supplier<EventList>> calendars = new LinkedHashMap<>();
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
      warn.accept("Students with no placed exam get no calendar: " + Words.list(without));
    }
    return calendars;
  }

  private static Map<String, List<StudentExam>> keyed(Selection selection) {
    Map<String, List<StudentExam>> diaries = new LinkedHashMap<>();
    selection.diaries().forEach(diary -> diaries.put(diary.get(0).student(), diary));
    return diaries;
  }

  private EventList of(String student, List<StudentExam> now, List<PlacedExam> withdrawn) {
    List<Event> events = new ArrayList<>();
    for (StudentExam entry : now) {
      PlacedExam sitting = entry.sitting();
      if (sitting != null) {
        String room = entry.room() == null ? Wording.NOT_ARRANGED : entry.place(Wording::place);
        String note =
            Wording.joined(title, "Student " + student, Words.duration(entry.exam().minutes()));
        events.add(event(student, sitting, room, note));
      }
    }
    withdrawn.forEach(sitting -> events.add(cancelled(student, sitting)));
    return new EventList(Wording.joined(title, student), events);
  }

  /**
   * Asked of the whole edition, since an exam that has passed to another department still stands.
   */
  private boolean stillSits(String student, String exam) {
    Problem problem = selection.problem();
    int position = problem.enrolments().studentPosition(student);
    return position >= 0
        && selection.whole().timetable().placementOf(exam).isPresent()
        && Arrays.binarySearch(problem.enrolments().examsOf(position), problem.examPosition(exam))
            >= 0;
  }

  private Event cancelled(String student, PlacedExam sitting) {
    return event(student, sitting, "", "").asCancelled();
  }

  private Event event(String student, PlacedExam sitting, String location, String description) {
    return new Event(
        uid(series, sitting.exam().id(), student),
        sitting.start(),
        sitting.exam().minutes(),
        Wording.exam(sitting.exam()),
        location,
        description,
        false);
  }

  /** Students' calendars hold these ids, so the recipe must never change. */
  private static String uid(String series, String exam, String student) {
    String key = series.length() + ":" + series + exam.length() + ":" + exam + student;
    return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + "@examwright";
  }
}
