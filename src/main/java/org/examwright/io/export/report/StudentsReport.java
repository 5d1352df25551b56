package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Room;

/** Each student's own timetable. */
public final class StudentsReport implements Publication {
  private final Selection selection;
  private final List<List<StudentExam>> diaries;

  public StudentsReport(Selection selection) {
    this.selection = selection;
    diaries = selection.diaries();
  }

  @Override
  public Table<StudentExam> mainTable() {
    return Table.of(
        "Students",
        diaries.stream().flatMap(List::stream).toList(),
        List.of(
            Column.<StudentExam>of("Student", StudentExam::student),
            Column.<StudentExam>of("Name", entry -> selection.nameOf(entry.student()))
                .only(Medium.XLSX)
                .unlessBlank(),
            Column.<StudentExam>of("Exam", entry -> entry.exam().id()),
            Column.<StudentExam>of("Title", entry -> entry.exam().name())
                .only(Medium.XLSX)
                .unlessBlank(),
            Column.<StudentExam>of("Date", entry -> entry.time(sitting -> sitting.period().date())),
            Column.<StudentExam>of(
                "Start", entry -> entry.time(sitting -> sitting.period().start())),
            Column.<StudentExam>of("Minutes", entry -> entry.exam().minutes()),
            Column.<StudentExam>of("Room", entry -> entry.place(Room::id)),
            Column.<StudentExam>of("Room name", entry -> entry.place(Room::name))
                .only(Medium.XLSX)
                .unlessBlank(),
            Column.<StudentExam>of("Building", entry -> entry.place(Room::building))
                .only(Medium.XLSX)
                .unlessBlank()));
  }

  /** A word processor makes one letter from each row, so the second sheet has a row a student. */
  @Override
  public List<Table<?>> sheets() {
    Table<List<StudentExam>> merge =
        Table.of(
            "Mail merge",
            diaries,
            List.of(
                Column.<List<StudentExam>>of("Student", diary -> diary.get(0).student()),
                Column.<List<StudentExam>>of(
                        "Name", diary -> selection.nameOf(diary.get(0).student()))
                    .unlessBlank(),
                Column.<List<StudentExam>>of("Exams", List::size),
                Column.<List<StudentExam>>of("Timetable", StudentsReport::lines)));
    return List.of(mainTable(), merge);
  }

  private static String lines(List<StudentExam> diary) {
    return diary.stream()
        .map(entry -> entry.whenAndWhere() + ": " + Wording.exam(entry.exam()))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public List<Section> sections() {
    List<Column<StudentExam>> columns =
        List.of(
            Column.<StudentExam>of(
                    "Date",
                    entry ->
                        entry.sitting() == null
                            ? Wording.NOT_ARRANGED
                            : entry.time(sitting -> sitting.period().date()))
                .bold(),
            Column.<StudentExam>of("Time", entry -> entry.time(PlacedExam::hours)),
            Column.<StudentExam>of(
                "Exam", entry -> (entry.exam().id() + "\n" + entry.exam().name()).strip()),
            Column.<StudentExam>of(
                "Room",
                entry ->
                    entry.room() == null ? Wording.NOT_ARRANGED : entry.place(Wording::place)));
    return diaries.stream().map(diary -> page(diary, columns)).toList();
  }

  private Section page(List<StudentExam> diary, List<Column<StudentExam>> columns) {
    String id = diary.get(0).student();
    String name = selection.nameOf(id);
    List<LocalDateTime> starts =
        diary.stream()
            .map(StudentExam::sitting)
            .filter(Objects::nonNull)
            .map(PlacedExam::start)
            .toList();
    boolean clash = new HashSet<>(starts).size() < starts.size();
    return new Section(
        Section.Style.LETTER,
        Wording.joined(id, name),
        name.isEmpty() ? "Student " + id : name,
        Wording.joined(
            "Your exam timetable", name.isEmpty() ? "" : id, Wording.count(diary.size(), "exam")),
        clash
            ? List.of("You have exams at the same time. Ask the exam office about another sitting.")
            : List.of(),
        List.of(Table.of("Exams", diary, columns)));
  }
}
