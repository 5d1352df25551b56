package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** The exams that differ from an earlier edition, and the students whose own time or room does. */
public final class ChangesReport implements Publication {
  private final Selection selection;
  private final Map<Change, List<Change>> studentsByExam = new LinkedHashMap<>();

  /** The earlier selection must have every department, since an exam may have changed hands. */
  public ChangesReport(Selection selection, Selection earlier) {
    this.selection = selection;
    Map<String, Exam> exams = new TreeMap<>(IdOrder.NATURAL);
    earlier.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    selection.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    exams.values().stream().filter(selection::covers).forEach(exam -> compare(exam, earlier));
  }

  private void compare(Exam exam, Selection earlier) {
    Map<String, Change.Slot> was = seats(earlier, exam.id());
    Map<String, Change.Slot> now = seats(selection, exam.id());
    List<Change> students =
        Stream.concat(was.keySet().stream(), now.keySet().stream())
            .distinct()
            .map(
                student ->
                    new Change(
                        exam,
                        student,
                        was.getOrDefault(student, Change.Slot.NONE),
                        now.getOrDefault(student, Change.Slot.NONE)))
            .filter(Change::isReal)
            .toList();
    Change whole = new Change(exam, "", slot(earlier, exam), slot(selection, exam));
    if (whole.isReal() || !students.isEmpty()) {
      studentsByExam.put(whole, students);
    }
  }

  private static Change.Slot slot(Selection selection, Exam exam) {
    return new Change.Slot(
        selection.sittingOf(exam.id()).orElse(null),
        selection.sharesOf(exam).stream().map(Share::room).toList());
  }

  private static Map<String, Change.Slot> seats(Selection selection, String exam) {
    return selection.sittingOf(exam).stream()
        .flatMap(sitting -> selection.entriesOf(sitting.exam()).stream())
        .collect(
            Collectors.toMap(
                StudentExam::student,
                entry ->
                    new Change.Slot(entry.sitting(), Stream.ofNullable(entry.room()).toList())));
  }

  /** An exam whose candidates have no ids has a row with no student, so that it is not missed. */
  @Override
  public Table<Change> mainTable() {
    List<Change> rows = new ArrayList<>();
    studentsByExam.forEach(
        (exam, students) -> rows.addAll(students.isEmpty() ? List.of(exam) : students));
    rows.sort(Comparator.comparing(Change::student, IdOrder.NATURAL));
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(Column.<Change>of("Student", Change::student).bold());
    columns.add(
        Column.<Change>of("Name", change -> selection.nameOf(change.student())).unlessBlank());
    columns.add(Column.<Change>of("Exam", change -> change.exam().id()));
    columns.addAll(differences());
    return Table.of("Students", rows, columns).captioned(change -> "Students to tell");
  }

  private Table<Change> exams() {
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(Column.<Change>of("Exam", change -> change.exam().id()).bold());
    columns.add(Column.<Change>of("Title", change -> change.exam().name()).unlessBlank());
    columns.addAll(differences());
    columns.add(
        Column.<Change>of(
            "Students", change -> studentsByExam.getOrDefault(change, List.of()).size()));
    return Table.of("Exams", List.copyOf(studentsByExam.keySet()), columns)
        .captioned(change -> "Exams");
  }

  private static List<Column<Change>> differences() {
    List<Column<Change>> columns = new ArrayList<>();
    columns.add(
        Column.<Change>of(
            "Change", change -> change.isReal() ? change.kind() : "Candidates changed"));
    columns.addAll(side("Old", Change::was));
    columns.addAll(side("New", Change::now));
    columns.add(Column.<Change>of("Was", change -> change.was().words()).only(Medium.PDF));
    columns.add(Column.<Change>of("Now", change -> change.now().words()).only(Medium.PDF));
    return columns;
  }

  private static List<Column<Change>> side(String side, Function<Change, Change.Slot> slot) {
    return Stream.of(
            Column.of(
                side + " date", slot.andThen(at -> at.time(sitting -> sitting.period().date()))),
            Column.of(
                side + " start", slot.andThen(at -> at.time(sitting -> sitting.period().start()))),
            Column.of(
                side + " minutes",
                slot.andThen(at -> at.time(sitting -> sitting.exam().minutes()))),
            Column.of(side + " room", slot.andThen(at -> String.join("|", at.roomIds()))))
        .map(Column::notPrinted)
        .toList();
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
}
