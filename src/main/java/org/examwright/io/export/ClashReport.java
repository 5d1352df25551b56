package org.examwright.io.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.model.Room;

/** The students who have exams at the same time, with a row for each of those exams. */
final class ClashReport implements Publication {
  private final Roll roll;
  private final List<Entry> entries = new ArrayList<>();

  ClashReport(Roll roll) {
    this.roll = roll;
    for (List<Entry> diary : roll.whole().diaries()) {
      diary.stream()
          .filter(entry -> entry.sitting() != null)
          .collect(
              Collectors.groupingBy(
                  entry -> entry.time(Sitting::start), LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .filter(
              together ->
                  together.size() > 1 && together.stream().map(Entry::exam).anyMatch(roll::covers))
          .forEach(entries::addAll);
    }
  }

  @Override
  public Table<Entry> mainTable() {
    return Table.of(
        "Clashes",
        entries,
        List.of(
            Column.<Entry>of("Student", Entry::student).bold(),
            Column.<Entry>of("Name", entry -> roll.nameOf(entry.student())).unlessBlank(),
            Column.<Entry>of("Exam", entry -> entry.exam().id()),
            Column.<Entry>of("Title", entry -> entry.exam().name()).unlessBlank(),
            Column.<Entry>of("Date", entry -> entry.time(sitting -> sitting.period().date())),
            Column.<Entry>of("Start", entry -> entry.time(sitting -> sitting.period().start()))
                .notPrinted(),
            Column.<Entry>of("Minutes", entry -> entry.exam().minutes()).notPrinted(),
            Column.<Entry>of("Time", entry -> entry.time(Wording::hours)).only(Format.PDF),
            Column.<Entry>of("Room", entry -> entry.place(Room::id))));
  }

  @Override
  public List<Chapter> chapters() {
    long students = entries.stream().map(Entry::student).distinct().count();
    String subtitle =
        students == 0
            ? "No student has two exams at the same time"
            : Wording.count(students, "student") + " with exams at the same time";
    return List.of(Chapter.of(Chapter.Style.LIST, "Clashes", subtitle, List.of(mainTable())));
  }
}
