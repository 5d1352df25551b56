package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;

/**
 * The list of exams that a department fills in, and the import reads back. It needs no timetable.
 */
public record DepartmentSheet(Selection selection) implements Publication {
  private static final int ROOM_FOR_A_DATE = 90;
  private static final int ROOM_FOR_WORDS = 200;

  /** A column that is left blank. */
  private record Question(String column, int width, String help) {}

  private static final List<Question> QUESTIONS =
      List.of(
          new Question(
              "not-before",
              ROOM_FOR_A_DATE,
              "The first day on which it may be held, as 13 Jan or 2027-01-13"),
          new Question("not-after", ROOM_FOR_A_DATE, "The last day on which it may be held"),
          new Question(
              "when", ROOM_FOR_WORDS, "The only times that suit it, such as Mon-Wed mornings"),
          new Question(
              "same-time-as", ROOM_FOR_A_DATE, "The codes of any exams that must start with it"),
          new Question("cancelled", ROOM_FOR_A_DATE, "yes, if the exam will not be held"),
          new Question("reason", ROOM_FOR_WORDS, "Why you ask for this. Do not name a student"));

  @Override
  public ReportTable<?> mainTable() {
    List<ReportColumn<Exam>> columns = new ArrayList<>();
    columns.add(ReportColumn.of("exam", Exam::id));
    columns.add(ReportColumn.of("title", Exam::name));
    columns.add(ReportColumn.of("duration", Exam::minutes));
    columns.add(ReportColumn.of("notes", Exam::notes).withRoomToWrite(ROOM_FOR_WORDS));
    QUESTIONS.forEach(
        question ->
            columns.add(
                ReportColumn.<Exam>of(question.column, exam -> "")
                    .withRoomToWrite(question.width)));
    return ReportTable.of(
        "Exams",
        Stream.concat(
                selection.exams().stream().map(PlacedExam::exam), selection.unplaced().stream())
            .sorted(Comparator.comparing(Exam::id, IdOrder.NATURAL))
            .toList(),
        columns);
  }

  @Override
  public List<ReportTable<?>> sheets() {
    List<Question> all = new ArrayList<>();
    all.add(new Question("exam", 0, "Leave the code as it is"));
    all.add(new Question("title", 0, "Correct it if it is wrong"));
    all.add(new Question("duration", 0, "The length in minutes. Correct it if it is wrong"));
    all.add(
        new Question(
            "notes", 0, "What candidates should know, such as Open book. It is published"));
    all.addAll(QUESTIONS);
    return List.of(
        mainTable(),
        ReportTable.of(
            "How to answer",
            all,
            List.of(
                ReportColumn.of("Column", Question::column),
                ReportColumn.of("What to write", Question::help))));
  }
}
