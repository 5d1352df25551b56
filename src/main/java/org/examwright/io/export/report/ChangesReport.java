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
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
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
  private final Map<Change, List<Change>> studentsByExam = new LinkedHashMap<>();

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
    Map<String, Change.Slot> was = slots(earlier, exam);
    Map<String, Change.Slot> now = slots(selection, exam);
    List<Change> students =
        Stream.concat(was.keySet().stream(), now.keySet().stream())
            .distinct()
            .map(student -> new Change(exam, student, was.get(student), now.get(student)))
            .filter(this::counts)
            .toList();
    Change whole = new Change(exam, "", slot(earlier, exam), slot(selection, exam));
    if (counts(whole) || !students.isEmpty()) {
      studentsByExam.put(whole, students);
    }
  }

  /** One day's report has whatever left that day or came to it. */
  private boolean counts(Change change) {
    return change.isReal()
        && (seats || !change.kind().equals(Change.NEW_SEAT))
        && Stream.of(change.was(), change.now())
            .anyMatch(slot -> slot != null && selection.covers(slot.start()));
  }

  private static Change.@Nullable Slot slot(Selection edition, Exam exam) {
    return edition.placed(exam.id()).map(placed -> Change.Slot.of(placed, edition)).orElse(null);
  }

  private static Map<String, Change.Slot> slots(Selection edition, Exam exam) {
    return edition.placed(exam.id()).stream()
        .flatMap(placed -> edition.everyone().ofExam(exam.id()).stream())
        .filter(Sitting::named)
        .collect(Collectors.toMap(Sitting::student, own -> Change.Slot.of(own, edition.rooms())));
  }

  /** An exam whose candidates have no ids has a row with no student, so that it is not missed. */
  @Override
  public Table<?> mainTable() {
    List<Change> rows = new ArrayList<>();
    studentsByExam.forEach(
        (exam, students) -> rows.addAll(students.isEmpty() ? List.of(exam) : students));
    rows.sort(Comparator.comparing(Change::student, IdOrder.NATURAL));
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(Column.of("Student", Change::student).bold());
    columns.add(
        Column.<Change>of("Name", change -> selection.nameOf(change.student())).unlessBlank());
    columns.add(Column.of("Exam", change -> change.exam().id()));
    columns.addAll(differences());
    return Table.of("Students", rows, columns).captioned(change -> "Students to tell");
  }

  private Table<Change> exams() {
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(Column.<Change>of("Exam", change -> change.exam().id()).bold());
    columns.add(Column.<Change>of("Title", change -> change.exam().name()).unlessBlank());
    columns.addAll(differences());
    columns.add(
        Column.of("Students", change -> studentsByExam.getOrDefault(change, List.of()).size()));
    return Table.of("Exams", List.copyOf(studentsByExam.keySet()), columns)
        .captioned(change -> "Exams");
  }

  private static List<Column<Change>> differences() {
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(
        Column.of("Change", change -> change.isReal() ? change.kind() : "Candidates changed"));
    columns.addAll(side("Old", "Was", change -> Optional.ofNullable(change.was())));
    columns.addAll(side("New", "Now", change -> Optional.ofNullable(change.now())));
    return columns;
  }

  private static List<Column<Change>> side(
      String side, String printed, Function<Change, Optional<Change.Slot>> slot) {
    return List.of(
        part(side + " date", slot, at -> at.start().toLocalDate()).notPrinted(),
        part(side + " start", slot, at -> at.start().toLocalTime()).notPrinted(),
        part(side + " minutes", slot, Change.Slot::minutes).notPrinted(),
        part(side + " room", slot, at -> String.join("|", at.rooms())).notPrinted(),
        part(side + " seat", slot, Change.Slot::seat).only(Medium.XLSX).unlessBlank(),
        Column.of(printed, slot.andThen(at -> at.map(Change.Slot::words).orElse("—")))
            .only(Medium.PDF));
  }

  private static Column<Change> part(
      String heading,
      Function<Change, Optional<Change.Slot>> slot,
      Function<Change.Slot, Object> value) {
    return Column.of(heading, slot.andThen(at -> at.map(value).orElse("")));
  }

  @Override
  public List<Table<?>> sheets() {
    return List.of(exams(), mainTable());
  }

  @Override
  public List<Section> sections() {
    long students =
        studentsByExam.values().stream()
            .flatMap(List::stream)
            .map(Change::student)
            .distinct()
            .count();
    String subtitle =
        studentsByExam.isEmpty()
            ? "Nothing has changed"
            : Wording.count(studentsByExam.size(), "exam")
                + " changed, affecting "
                + Wording.count(students, "student");
    return List.of(
        Section.of(Section.Style.WIDE, "Changes to the exam timetable", subtitle, sheets()));
  }

  @Override
  public List<String> warnings(Medium medium) {
    boolean unknown =
        earlier.everyone().all().anyMatch(own -> own.room() == null && own.exam().needsRoom());
    return unknown
        ? List.of(
            "The earlier timetable gives some candidates no room, so theirs is listed as new. Only a project file keeps everyone's room and seat")
        : List.of();
  }
}
