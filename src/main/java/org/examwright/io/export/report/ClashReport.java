package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Room;

/** The students who have exams at the same time, with a row for each of those exams. */
public final class ClashReport implements Publication {
  private final Selection selection;
  private final List<StudentExam> entries = new ArrayList<>();

  public ClashReport(Selection selection) {
    this.selection = selection;
    for (List<StudentExam> diary : selection.whole().diaries()) {
      diary.stream()
          .filter(entry -> entry.sitting() != null)
          .collect(
              Collectors.groupingBy(
                  entry -> entry.time(PlacedExam::start), LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .filter(
              together ->
                  together.size() > 1
                      && together.stream().map(StudentExam::exam).anyMatch(selection::covers))
          .forEach(entries::addAll);
    }
  }

  @Override
  public Table<StudentExam> mainTable() {
    return Table.of(
        "Clashes",
        entries,
        List.of(
            Column.<StudentExam>of("Student", StudentExam::student).bold(),
            Column.<StudentExam>of("Name", entry -> selection.nameOf(entry.student()))
                .unlessBlank(),
            Column.<StudentExam>of("Exam", entry -> entry.exam().id()),
            Column.<StudentExam>of("Title", entry -> entry.exam().name()).unlessBlank(),
            Column.<StudentExam>of("Date", entry -> entry.time(sitting -> sitting.period().date())),
            Column.<StudentExam>of(
                    "Start", entry -> entry.time(sitting -> sitting.period().start()))
                .notPrinted(),
            Column.<StudentExam>of("Minutes", entry -> entry.exam().minutes()).notPrinted(),
            Column.<StudentExam>of("Time", entry -> entry.time(PlacedExam::hours)).only(Medium.PDF),
            Column.<StudentExam>of("Room", entry -> entry.place(Room::id))));
  }

  @Override
  public List<Section> sections() {
    long students = entries.stream().map(StudentExam::student).distinct().count();
    String subtitle =
        students == 0
            ? "No student has two exams at the same time"
            : Wording.count(students, "student") + " with exams at the same time";
    return List.of(Section.of(Section.Style.LIST, "Clashes", subtitle, List.of(mainTable())));
  }
}
