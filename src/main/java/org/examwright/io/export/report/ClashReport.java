package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Clock;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Sitting;

/** The students and groups whose exams overlap, with a row for each of those exams. */
public final class ClashReport implements Publication {
  private record Row(
      String who, String name, Exam exam, Interval time, int minutes, List<Room> rooms) {}

  private final Selection selection;
  private final List<Row> rows = new ArrayList<>();
  private int students;
  private int groups;

  public ClashReport(Selection selection) {
    this.selection = selection;
    for (List<StudentExam> diary : selection.whole().diaries()) {
      students +=
          add(
              diary.stream()
                  .flatMap(entry -> Stream.ofNullable(entry.sitting()))
                  .map(this::row)
                  .toList());
    }
    for (Group group : selection.problem().groups()) {
      if (group.size() > 0) {
        groups +=
            add(
                group.exams().stream()
                    .flatMap(exam -> selection.placed(exam).stream())
                    .sorted(PlacedExam.BY_TIME)
                    .map(placed -> row(group, placed))
                    .toList());
      }
    }
  }

  private Row row(Sitting own) {
    return new Row(
        own.student(),
        selection.nameOf(own.student()),
        own.exam(),
        own.time(),
        own.minutes(),
        Stream.ofNullable(own.room()).toList());
  }

  private Row row(Group group, PlacedExam placed) {
    Problem problem = selection.problem();
    Exam exam = placed.exam();
    Interval time =
        problem.clock().at(problem.periodPosition(placed.period().id()), exam.minutes());
    return new Row(
        group.id(),
        "Group of " + group.size(),
        exam,
        time,
        exam.minutes(),
        placed.placement().rooms().stream().map(problem::room).toList());
  }

  /** Gives 1 if the diary has a clash, or else 0. */
  private int add(List<Row> diary) {
    return rows.addAll(
            overlapping(
                selection,
                diary,
                Row::time,
                row -> selection.covers(row.exam) && selection.covers(row.time.startsAt())))
        ? 1
        : 0;
  }

  /** Each that overlaps another, where either of the two is covered. */
  static <T> List<T> overlapping(
      Selection selection, List<T> diary, Function<T, Interval> time, Predicate<T> covered) {
    Clock clock = selection.problem().clock();
    List<T> found = new ArrayList<>();
    for (int one = 0; one < diary.size(); one++) {
      for (int other = 0; other < diary.size(); other++) {
        if (one != other
            && clock.overlap(time.apply(diary.get(one)), time.apply(diary.get(other)))
            && (covered.test(diary.get(one)) || covered.test(diary.get(other)))) {
          found.add(diary.get(one));
          break;
        }
      }
    }
    return found;
  }

  @Override
  public ReportTable<?> mainTable() {
    Function<Row, String> names =
        row -> row.rooms.stream().map(selection.rooms()::brief).collect(Collectors.joining("\n"));
    return ReportTable.of(
        "Clashes",
        rows,
        List.of(
            ReportColumn.of("Student", Row::who).bold(),
            ReportColumn.of("Name", Row::name).unlessBlank(),
            ReportColumn.of("Exam", row -> row.exam.id()),
            ReportColumn.<Row>of("Title", row -> row.exam.name()).unlessBlank(),
            ReportColumn.of("Date", row -> row.time.startsAt().toLocalDate()),
            ReportColumn.<Row>of("Start", row -> row.time.startsAt().toLocalTime()).notPrinted(),
            ReportColumn.of("Minutes", Row::minutes).notPrinted(),
            ReportColumn.<Row>of(
                    "Time",
                    row ->
                        Wording.hours(
                            row.time.startsAt(), row.time.startsAt().plusMinutes(row.minutes)))
                .only(Medium.PDF),
            ReportColumn.<Row>of(
                    "Room",
                    row -> row.rooms.stream().map(Room::id).collect(Collectors.joining("|")))
                .notPrinted(),
            ReportColumn.of("Room name", names).only(Medium.XLSX),
            ReportColumn.of("Room", names).only(Medium.PDF)));
  }

  @Override
  public List<PdfSection> sections() {
    String subtitle =
        rows.isEmpty()
            ? "No student has two exams at the same time"
            : Wording.count(students, "student")
                + (groups == 0 ? "" : " and " + Wording.count(groups, "group"))
                + " with exams at the same time";
    return List.of(PdfSection.of(PdfSection.Style.LIST, "Clashes", subtitle, List.of(mainTable())));
  }
}
