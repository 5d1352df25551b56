package org.examwright.io.export.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.examwright.io.export.content.WebPage;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.TimetableChange.Slot;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** The pages of the web site. None has a student's id or name, or the reason for an arrangement. */
public final class Site {
  private final Selection selection;
  private final @Nullable Selection earlier;
  private final String since;
  private final Calendars calendars;

  /**
   * @param since the name of the calendars' earlier edition, or empty
   */
  public Site(Calendars calendars, String since) {
    this.calendars = calendars;
    this.since = since;
    selection = calendars.selection();
    earlier = calendars.earlier();
  }

  /** What anyone may know. */
  public WebPage timetable() {
    List<Exam> exams =
        Stream.concat(
                selection.exams().stream().map(PlacedExam::exam), selection.unplaced().stream())
            .toList();
    boolean divided =
        selection.anyoneSitsElsewhere()
            || selection.exams().stream().anyMatch(placed -> placed.placement().rooms().size() > 1);
    List<String> notes =
        divided
            ? List.of(
                "Your own timetable has your room and seat. Follow it where this page differs.")
            : List.of();
    List<Exam> before =
        earlier == null ? List.of() : earlier.exams().stream().map(PlacedExam::exam).toList();
    return page(exams, before, Site::publicSlot, notes, true);
  }

  private static Optional<Slot> publicSlot(Selection edition, Exam exam) {
    return edition
        .placed(exam.id())
        .map(
            placed -> {
              PublicRooms where = PublicRooms.of(placed, edition.everyone());
              String ids = where.joined(at -> where.label(at, Room::id), "\n");
              return new Slot(
                  placed.start(),
                  placed.exam().minutes(),
                  ids.lines().toList(),
                  "",
                  where.joined(at -> where.label(at, edition.rooms()::full), "\n"));
            });
  }

  /** Everyone who has an exam, or has lost their last since the earlier edition. */
  public List<String> students() {
    return Stream.concat(Stream.of(selection), Stream.ofNullable(earlier))
        .flatMap(edition -> edition.problem().exams().stream())
        .flatMap(exam -> exam.students().stream())
        .distinct()
        .toList();
  }

  /** The student's own times, rooms and seats. */
  public WebPage pageOf(String student) {
    List<Exam> exams = examsOf(selection, student);
    List<String> notes = new ArrayList<>();
    if (exams.isEmpty()) {
      notes.add("You have no exams.");
    } else if (selection.anyoneSitsElsewhere()) {
      notes.add(StudentsReport.YOUR_OWN);
    }
    StudentsReport.clashNote(selection, student).ifPresent(notes::add);
    return page(
        exams,
        earlier == null ? List.of() : examsOf(earlier, student),
        (edition, exam) ->
            edition.everyone().ofStudent(student).stream()
                .filter(own -> own.exam().id().equals(exam.id()))
                .findFirst()
                .map(
                    own ->
                        new Slot(
                            own.start(),
                            own.minutes(),
                            List.of(own.roomId()),
                            own.seat(),
                            edition.rooms().of(own))),
        notes,
        false);
  }

  /** In order of time, with the unplaced last. */
  private static List<Exam> examsOf(Selection edition, String student) {
    Enrolments enrolments = edition.problem().enrolments();
    int position = enrolments.studentPosition(student);
    Stream<Exam> unplaced =
        position < 0
            ? Stream.empty()
            : Arrays.stream(enrolments.examsOf(position))
                .mapToObj(edition.problem().exams()::get)
                .filter(exam -> edition.placed(exam.id()).isEmpty());
    return Stream.concat(
            edition.everyone().ofStudent(student).stream().map(Sitting::exam), unplaced)
        .toList();
  }

  private WebPage page(
      List<Exam> exams,
      List<Exam> before,
      BiFunction<Selection, Exam, Optional<Slot>> slots,
      List<String> notes,
      boolean withEvents) {
    Map<String, TimetableChange> changes = new TreeMap<>(IdOrder.NATURAL);
    if (earlier != null) {
      for (Exam exam : Stream.concat(before.stream(), exams.stream()).toList()) {
        changes.put(
            exam.id(),
            new TimetableChange(
                exam,
                "",
                slots.apply(earlier, exam).orElse(null),
                slots.apply(selection, exam).orElse(null)));
      }
      changes.values().removeIf(change -> !change.isReal());
    }
    Map<Optional<LocalDate>, List<WebPage.Entry>> days = new LinkedHashMap<>();
    Map<String, String> kinds = new HashMap<>();
    changes.forEach((exam, change) -> kinds.put(exam, change.kind()));
    for (Exam exam : exams) {
      Optional<Slot> slot = slots.apply(selection, exam);
      // An exam that is still listed has only lost its time.
      kinds.computeIfPresent(exam.id(), (id, kind) -> slot.isEmpty() ? "Postponed" : kind);
      days.computeIfAbsent(slot.map(at -> at.start().toLocalDate()), date -> new ArrayList<>())
          .add(entry(exam, slot, kinds.getOrDefault(exam.id(), ""), withEvents));
    }
    return new WebPage(
        days.entrySet().stream().map(day -> day(day.getKey(), day.getValue())).toList(),
        changes.values().stream()
            .map(
                change ->
                    new WebPage.Change(
                        Wording.exam(change.exam()),
                        kinds.getOrDefault(change.exam().id(), ""),
                        words(change.was()),
                        words(change.now())))
            .toList(),
        since,
        notes);
  }

  private static WebPage.Day day(Optional<LocalDate> date, List<WebPage.Entry> exams) {
    return new WebPage.Day(
        date.map(Wording::longDay).orElse(Wording.NOT_ARRANGED),
        date.map(Wording::shortDay).orElse(Wording.NOT_ARRANGED),
        exams);
  }

  private WebPage.Entry entry(Exam exam, Optional<Slot> slot, String change, boolean withEvent) {
    return new WebPage.Entry(
        exam.id(),
        exam.name(),
        exam.department(),
        slot.map(at -> Wording.hours(at.start(), at.start().plusMinutes(at.minutes()))).orElse(""),
        slot.map(at -> Words.duration(at.minutes())).orElse(""),
        slot.map(Slot::place).orElse(""),
        slot.map(Slot::seat).orElse(""),
        exam.notes(),
        change,
        withEvent && slot.isPresent() ? calendars.idOf(exam) : "");
  }

  private static String words(@Nullable Slot slot) {
    return slot == null
        ? ""
        : slot.words().replace("\n", " · ")
            + (slot.seat().isEmpty() ? "" : ", seat " + slot.seat());
  }
}
