package org.examwright.io.export;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.examwright.model.Room;

/** Each student's own timetable. */
final class StudentsReport implements Publication {
  private final Roll roll;
  private final List<List<Entry>> diaries;

  StudentsReport(Roll roll) {
    this.roll = roll;
    diaries = roll.diaries();
  }

  @Override
  public Table<Entry> mainTable() {
    return Table.of(
        "Students",
        diaries.stream().flatMap(List::stream).toList(),
        List.of(
            Column.<Entry>of("Student", Entry::student),
            Column.<Entry>of("Name", entry -> roll.nameOf(entry.student()))
                .only(Format.XLSX)
                .unlessBlank(),
            Column.<Entry>of("Exam", entry -> entry.exam().id()),
            Column.<Entry>of("Title", entry -> entry.exam().name()).only(Format.XLSX).unlessBlank(),
            Column.<Entry>of("Date", entry -> entry.time(sitting -> sitting.period().date())),
            Column.<Entry>of("Start", entry -> entry.time(sitting -> sitting.period().start())),
            Column.<Entry>of("Minutes", entry -> entry.exam().minutes()),
            Column.<Entry>of("Room", entry -> entry.place(Room::id)),
            Column.<Entry>of("Room name", entry -> entry.place(Room::name))
                .only(Format.XLSX)
                .unlessBlank(),
            Column.<Entry>of("Building", entry -> entry.place(Room::building))
                .only(Format.XLSX)
                .unlessBlank()));
  }

  /** A word processor makes one letter from each row, so the second sheet has a row a student. */
  @Override
  public List<Table<?>> sheets() {
    Table<List<Entry>> merge =
        Table.of(
            "Mail merge",
            diaries,
            List.of(
                Column.<List<Entry>>of("Student", diary -> diary.get(0).student()),
                Column.<List<Entry>>of("Name", diary -> roll.nameOf(diary.get(0).student()))
                    .unlessBlank(),
                Column.<List<Entry>>of("Exams", List::size),
                Column.<List<Entry>>of("Timetable", StudentsReport::lines)));
    return List.of(mainTable(), merge);
  }

  private static String lines(List<Entry> diary) {
    return diary.stream()
        .map(entry -> entry.whenAndWhere() + ": " + Wording.exam(entry.exam()))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public List<Chapter> chapters() {
    List<Column<Entry>> columns =
        List.of(
            Column.<Entry>of(
                    "Date",
                    entry ->
                        entry.sitting() == null
                            ? Wording.NOT_ARRANGED
                            : entry.time(sitting -> sitting.period().date()))
                .bold(),
            Column.<Entry>of("Time", entry -> entry.time(Wording::hours)),
            Column.<Entry>of(
                "Exam", entry -> (entry.exam().id() + "\n" + entry.exam().name()).strip()),
            Column.<Entry>of(
                "Room",
                entry ->
                    entry.room() == null ? Wording.NOT_ARRANGED : entry.place(Wording::place)));
    return diaries.stream().map(diary -> page(diary, columns)).toList();
  }

  private Chapter page(List<Entry> diary, List<Column<Entry>> columns) {
    String id = diary.get(0).student();
    String name = roll.nameOf(id);
    List<LocalDateTime> starts =
        diary.stream().map(Entry::sitting).filter(Objects::nonNull).map(Sitting::start).toList();
    boolean clash = new HashSet<>(starts).size() < starts.size();
    return new Chapter(
        Chapter.Style.LETTER,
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
