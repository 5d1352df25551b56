package org.examwright.io.export.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Event;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Opening;
import org.examwright.model.RoomNames;
import org.examwright.model.Sitting;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * Exams and duties as events. An exam's id comes from its code and its student, never from its time
 * or room. Calendars are often shared, so they give a student's own hours but not the reason.
 *
 * @param earlier the edition whose events are cancelled where this one lacks them
 * @param alias for calendars that go on the web and so hold no student's id, what stands for one
 */
public record Calendars(
    Selection selection,
    @Nullable Selection earlier,
    String title,
    String series,
    @Nullable UnaryOperator<String> alias) {
  /** One public calendar with every exam. */
  public EventList whole() {
    List<Event> events = new ArrayList<>();
    selection.exams().forEach(placed -> events.add(event(placed, selection)));
    if (earlier != null) {
      for (PlacedExam placed : earlier.exams()) {
        if (selection.placed(placed.exam().id()).isEmpty()) {
          events.add(event(placed, earlier).asCancelled());
        }
      }
    }
    if (events.isEmpty()) {
      throw new InvalidValueException("No exam is placed, and a calendar must have an event");
    }
    return new EventList(title, events);
  }

  /** That of the exam's event in the public calendar. */
  String idOf(Exam exam) {
    return id(exam.id(), "");
  }

  private Event event(PlacedExam placed, Selection edition) {
    PublicRooms where = PublicRooms.of(placed, edition.everyone());
    Exam exam = placed.exam();
    String rooms =
        where.joined(
            at ->
                Wording.joined(
                    where.label(at, edition.rooms()::brief),
                    Wording.count(where.rooms().get(at).seats(), "candidate"),
                    where.ranges().get(at)),
            "\n");
    return new Event(
        idOf(exam),
        placed.start(),
        exam.minutes(),
        Wording.exam(exam),
        where.joined(at -> where.label(at, edition.rooms()::full), "; "),
        Wording.lines(exam.notes(), alias == null ? rooms : ""),
        false);
  }

  /** How to make each student's calendar, by id. */
  public Map<String, Supplier<EventList>> byStudent(Consumer<String> warn) {
    Map<String, List<Sitting>> now = diaries(selection);
    Map<String, List<Sitting>> before = earlier == null ? Map.of() : diaries(earlier);
    Map<String, Supplier<EventList>> calendars = new LinkedHashMap<>();
    List<String> without = new ArrayList<>();
    for (String student :
        Stream.concat(now.keySet().stream(), before.keySet().stream()).distinct().toList()) {
      List<Sitting> sits = now.getOrDefault(student, List.of());
      List<Sitting> withdrawn =
          before.getOrDefault(student, List.of()).stream()
              .filter(old -> !stillStands(old))
              .toList();
      if (!sits.isEmpty() || !withdrawn.isEmpty()) {
        calendars.put(
            student,
            () ->
                calendar(
                    alias == null ? student : "",
                    sits.stream().map(this::event),
                    withdrawn.stream().map(this::event)));
      } else if (now.containsKey(student)) {
        without.add(student);
      }
    }
    if (!without.isEmpty()) {
      warn.accept("Students with no placed exam get no calendar: " + Words.list(without));
    }
    return calendars;
  }

  private static Map<String, List<Sitting>> diaries(Selection edition) {
    Map<String, List<Sitting>> diaries = new LinkedHashMap<>();
    for (List<StudentExam> diary : edition.diaries()) {
      diaries.put(
          diary.get(0).student(),
          diary.stream().flatMap(entry -> Stream.ofNullable(entry.sitting())).toList());
    }
    return diaries;
  }

  /**
   * Asked of the whole edition, since an exam that has passed to another department or day stands.
   */
  private boolean stillStands(Sitting old) {
    return selection.everyone().ofStudent(old.student()).stream()
        .anyMatch(own -> own.exam().id().equals(old.exam().id()));
  }

  private Event event(Sitting own) {
    String note =
        Wording.joined(
            title,
            alias == null ? "Student " + own.student() : "",
            Words.duration(own.minutes()),
            own.number() > 1 ? "Sitting " + own.number() : "");
    return new Event(
        id(own.exam().id(), alias == null ? own.student() : alias.apply(own.student())),
        own.start(),
        own.minutes(),
        Wording.exam(own.exam()),
        selection.rooms().withSeat(own),
        Wording.lines(own.exam().notes(), note),
        false);
  }

  /** How to make the calendar of each invigilator who has a duty, or had one, by id. */
  public Map<String, Supplier<EventList>> byInvigilator(Consumer<String> warn) {
    DutyList dutyList = new DutyList(selection);
    if (!dutyList.hasRota()) {
      warn.accept("There is no rota yet, so no invigilator has a calendar");
      return Map.of();
    }
    dutyList.warnings().forEach(warn);
    Map<String, List<DutyList.Watch>> now = dutyList.byPerson();
    Map<String, List<DutyList.Watch>> before =
        earlier == null ? Map.of() : new DutyList(earlier).byPerson();

    Set<String> standing =
        new DutyList(selection.whole())
            .watches().stream().map(this::id).collect(Collectors.toSet());
    Map<String, Supplier<EventList>> calendars = new LinkedHashMap<>();
    for (String person :
        Stream.concat(now.keySet().stream(), before.keySet().stream()).distinct().toList()) {
      List<DutyList.Watch> duties = now.getOrDefault(person, List.of());
      List<DutyList.Watch> withdrawn =
          before.getOrDefault(person, List.of()).stream()
              .filter(old -> !standing.contains(id(old)))
              .toList();
      if (!duties.isEmpty() || !withdrawn.isEmpty()) {
        calendars.put(
            person,
            () ->
                calendar(
                    person,
                    duties.stream().map(watch -> event(watch, dutyList)),
                    withdrawn.stream().map(watch -> event(watch, dutyList))));
      }
    }
    return calendars;
  }

  private Event event(DutyList.Watch watch, DutyList dutyList) {
    Opening opening = watch.opening();
    if (opening == null) {
      return new Event(
          id(watch), watch.start(), watch.minutes(), "Invigilation: reserve", "", title, false);
    }
    String note =
        String.join(
            "\n",
            Wording.joined(title, Wording.count(opening.candidates(), "candidate")),
            "Papers: "
                + opening.exams().stream()
                    .map(Exam::id)
                    .sorted(IdOrder.NATURAL)
                    .collect(Collectors.joining(", ")),
            "Invigilators: "
                + dutyList.in(opening).stream()
                    .map(DutyList::name)
                    .collect(Collectors.joining(", ")));
    RoomNames rooms = selection.rooms();
    return new Event(
        id(watch),
        watch.start(),
        watch.minutes(),
        "Invigilation: " + watch.place(rooms::brief),
        watch.place(rooms::full),
        note,
        false);
  }

  private EventList calendar(String owner, Stream<Event> events, Stream<Event> withdrawn) {
    return new EventList(
        Wording.joined(title, owner),
        Stream.concat(events, withdrawn.map(Event::asCancelled)).toList());
  }

  /** Nobody has two duties at one start, so a new room replaces the old. */
  private String id(DutyList.Watch watch) {
    return "duty-" + id(watch.start().toString(), watch.person().id());
  }

  /** People's calendars hold these ids, so the recipe must never change. */
  private String id(String what, String who) {
    String key = series.length() + ":" + series + what.length() + ":" + what + who;
    return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + "@examwright";
  }
}
