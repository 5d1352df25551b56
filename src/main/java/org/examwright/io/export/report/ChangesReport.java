package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Sitting;
import org.jspecify.annotations.Nullable;

/** The exams that differ from an earlier edition, and the students whose own sittings do. */
public final class ChangesReport implements Publication {
  private final Selection selection;
  private final Selection earlier;
  private final boolean seats;
  private final Map<TimetableChange, List<TimetableChange>> studentsByExam = new LinkedHashMap<>();

  /**
   * @param seats whether a new desk in the same room counts; a CSV file has no column to show it
   */
  public ChangesReport(Selection selection, Selection earlier, boolean seats) {
    this.selection = selection;
    this.earlier = earlier;
    this.seats = seats;
    Map<String, Exam> exams = new TreeMap<>(IdOrder.NATURAL);
    earlier.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    selection.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    exams.values().stream().filter(selection::covers).forEach(this::compare);
  }

  private void compare(Exam exam) {
    Map<String, TimetableChange.Slot> was = slots(earlier, exam);
    Map<String, TimetableChange.Slot> now = slots(selection, exam);
    List<TimetableChange> students =
        Stream.concat(was.keySet().stream(), now.keySet().stream())
            .distinct()
            .map(student -> new TimetableChange(exam, student, was.get(student), now.get(student)))
            .filter(this::counts)
            .toList();
    TimetableChange whole =
        new TimetableChange(exam, "", slot(earlier, exam), slot(selection, exam));
    if (counts(whole) || !students.isEmpty()) {
      studentsByExam.put(whole, students);
    }
  }

  /** One day's report has whatever left that day or came to it. */
  private boolean counts(TimetableChange change) {
    return change.isReal()
        && (seats || !change.kind().equals(TimetableChange.NEW_SEAT))
        && Stream.of(change.was(), change.now())
            .anyMatch(slot -> slot != null && selection.covers(slot.start()));
  }

  private static TimetableChange.@Nullable Slot slot(Selection edition, Exam exam) {
    return edition
        .placed(exam.id())
        .map(placed -> TimetableChange.Slot.of(placed, edition))
        .orElse(null);
  }

  private static Map<String, TimetableChange.Slot> slots(Selection edition, Exam exam) {
    return edition.placed(exam.id()).stream()
        .flatMap(placed -> edition.everyone().ofExam(exam.id()).stream())
        .filter(Sitting::named)
        .collect(
            Collectors.toMap(
                Sitting::student, own -> TimetableChange.Slot.of(own, edition.rooms())));
  }

  /** An exam whose candidates have no ids has a row with no student, so that it is not missed. */
  @Override
  public ReportTable<?> mainTable() {
    List<TimetableChange> rows = new ArrayList<>();
    studentsByExam.forEach(
        (exam, students) -> rows.addAll(students.isEmpty() ? List.of(exam) : students));
    rows.sort(Comparator.comparing(TimetableChange::student, IdOrder.NATURAL));
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(ReportColumn.of("Student", TimetableChange::student).bold());
    columns.add(
        ReportColumn.<TimetableChange>of("Name", change -> selection.nameOf(change.student()))
            .unlessBlank());
    columns.add(ReportColumn.of("Exam", change -> change.exam().id()));
    columns.addAll(differences());
    return ReportTable.of("Students", rows, columns).captioned(change -> "Students to tell");
  }

  private ReportTable<TimetableChange> exams() {
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(ReportColumn.<TimetableChange>of("Exam", change -> change.exam().id()).bold());
    columns.add(
        ReportColumn.<TimetableChange>of("Title", change -> change.exam().name()).unlessBlank());
    columns.addAll(differences());
    columns.add(
        ReportColumn.of(
            "Students", change -> studentsByExam.getOrDefault(change, List.of()).size()));
    return ReportTable.of("Exams", List.copyOf(studentsByExam.keySet()), columns)
        .captioned(change -> "Exams");
  }

  private static List<ReportColumn<TimetableChange>> differences() {
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(
        ReportColumn.of(
            "Change", change -> change.isReal() ? change.kind() : "Candidates changed"));
    columns.addAll(side("Old", "Was", change -> Optional.ofNullable(change.was())));
    columns.addAll(side("New", "Now", change -> Optional.ofNullable(change.now())));
    return columns;
  }

  private static List<ReportColumn<TimetableChange>> side(
      String side, String printed, Function<TimetableChange, Optional<TimetableChange.Slot>> slot) {
    return List.of(
        part(side + " date", slot, at -> at.start().toLocalDate()).notPrinted(),
        part(side + " start", slot, at -> at.start().toLocalTime()).notPrinted(),
        part(side + " minutes", slot, TimetableChange.Slot::minutes).notPrinted(),
        part(side + " room", slot, at -> String.join("|", at.rooms())).notPrinted(),
        part(side + " seat", slot, TimetableChange.Slot::seat).only(Medium.XLSX).unlessBlank(),
        ReportColumn.of(
                printed, slot.andThen(at -> at.map(TimetableChange.Slot::words).orElse("—")))
            .only(Medium.PDF));
  }

  private static ReportColumn<TimetableChange> part(
      String heading,
      Function<TimetableChange, Optional<TimetableChange.Slot>> slot,
      Function<TimetableChange.Slot, Object> value) {
    return ReportColumn.of(heading, slot.andThen(at -> at.map(value).orElse("")));
  }

  @Override
  public List<ReportTable<?>> sheets() {
    return List.of(exams(), mainTable());
  }

  @Override
  public List<PdfSection> sections() {
    long students =
        studentsByExam.values().stream()
            .flatMap(List::stream)
            .map(TimetableChange::student)
            .distinct()
            .count();
    String subtitle =
        studentsByExam.isEmpty()
            ? "Nothing has changed"
            : Wording.count(studentsByExam.size(), "exam")
                + " changed, affecting "
                + Wording.count(students, "student");
    return List.of(
        PdfSection.of(PdfSection.Style.WIDE, "Changes to the exam timetable", subtitle, sheets()));
  }

  @Override
  public List<String> warnings(Medium medium) {
    boolean unknown =
        earlier.everyone().all().anyMatch(own -> own.room() == null && own.exam().needsRoom());
    String remedy = ". Only a project file keeps everyone's room and seat";
    if (unknown) {
      return List.of(
          "The earlier timetable gives some candidates no room, so theirs is listed as new"
              + remedy);
    }
    return seats
            && selection.everyone().timetable().isSeated()
            && !earlier.everyone().timetable().isSeated()
        ? List.of("The earlier timetable has no seats, so a change of seat is not listed" + remedy)
        : List.of();
  }
}
