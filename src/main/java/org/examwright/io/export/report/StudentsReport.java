package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Arrangements;
import org.examwright.model.Enrolments;
import org.examwright.model.Room;
import org.examwright.model.Sitting;

/** Each student's own timetable. */
public final class StudentsReport implements Publication {
  static final String YOUR_OWN =
      "These times and rooms are your own. Follow them where the public timetable differs.";

  private final Selection selection;
  private final UnaryOperator<String> links;
  private final List<List<StudentExam>> diaries;

  /**
   * @param links the address of a student's page on the site, or a blank
   */
  public StudentsReport(Selection selection, UnaryOperator<String> links) {
    this.links = links;
    this.selection = selection;
    diaries = selection.diaries();
  }

  @Override
  public ReportTable<?> mainTable() {
    return ReportTable.of(
        "Students",
        diaries.stream().flatMap(List::stream).toList(),
        List.of(
            ReportColumn.of("Student", StudentExam::student),
            extra("Name", row -> selection.nameOf(row.student())),
            ReportColumn.of("Exam", row -> row.exam().id()),
            extra("Title", row -> row.exam().name()),
            ReportColumn.of("Date", row -> row.of(own -> own.start().toLocalDate())),
            ReportColumn.of("Start", row -> row.of(own -> own.start().toLocalTime())),
            ReportColumn.of(
                "Minutes",
                row ->
                    selection
                        .problem()
                        .arrangementsOf(row.student())
                        .minutesFor(row.exam().minutes())),
            ReportColumn.of("Room", row -> row.room(Room::id)),
            extra("Room name", row -> row.room(Room::name)),
            extra("Building", row -> row.room(Room::building)),
            extra("Campus", row -> row.room(Room::campus)),
            extra("Seat", row -> row.of(Sitting::seat)),
            extra("End", row -> row.of(own -> own.end().toLocalTime())),
            extra("End date", row -> row.of(own -> Wording.closingDay(own.start(), own.end()))),
            extra("Notes", row -> row.exam().notes())));
  }

  private static ReportColumn<StudentExam> extra(String heading, Function<StudentExam, ?> value) {
    return ReportColumn.of(heading, value).only(Medium.XLSX).unlessBlank();
  }

  /** A word processor makes one letter from each row, so the second sheet has a row a student. */
  @Override
  public List<ReportTable<?>> sheets() {
    ReportTable<List<StudentExam>> merge =
        ReportTable.of(
            "Mail merge",
            diaries,
            List.of(
                ReportColumn.of("Student", diary -> diary.get(0).student()),
                ReportColumn.<List<StudentExam>>of(
                        "Name", diary -> selection.nameOf(diary.get(0).student()))
                    .unlessBlank(),
                ReportColumn.<List<StudentExam>>of(
                        "Email",
                        diary ->
                            selection
                                .problem()
                                .studentEmails()
                                .getOrDefault(diary.get(0).student(), ""))
                    .unlessBlank(),
                ReportColumn.of("Exams", List::size),
                ReportColumn.of(
                    "Timetable",
                    diary -> diary.stream().map(this::line).collect(Collectors.joining("\n"))),
                ReportColumn.<List<StudentExam>>of(
                        "Link", diary -> links.apply(diary.get(0).student()))
                    .unlessBlank()));
    return List.of(mainTable(), merge);
  }

  private String line(StudentExam entry) {
    Sitting own = entry.sitting();
    return (own == null
            ? Wording.NOT_ARRANGED
            : Wording.when(own.start(), own.end()) + ", " + selection.rooms().withSeat(own))
        + ": "
        + Wording.joined(Wording.exam(entry.exam()), entry.exam().notes());
  }

  @Override
  public List<PdfSection> sections() {
    List<ReportColumn<StudentExam>> columns =
        List.of(
            ReportColumn.<StudentExam>of(
                    "Date",
                    row ->
                        row.sitting() == null
                            ? Wording.NOT_ARRANGED
                            : row.of(own -> own.start().toLocalDate()))
                .bold(),
            ReportColumn.of(
                "Time",
                row ->
                    row.of(
                        own ->
                            Wording.hours(own.start(), own.end())
                                + (own.number() > 1 ? "\nSitting " + own.number() : ""))),
            ReportColumn.of(
                "Exam",
                row -> Wording.lines(row.exam().id(), row.exam().name(), row.exam().notes())),
            ReportColumn.of("Room", row -> row.of(selection.rooms()::of)),
            ReportColumn.<StudentExam>of("Seat", row -> row.of(Sitting::seat))
                .bold()
                .unlessBlank());
    return diaries.stream().map(diary -> page(diary, columns)).toList();
  }

  private PdfSection page(List<StudentExam> diary, List<ReportColumn<StudentExam>> columns) {
    String id = diary.get(0).student();
    String name = selection.nameOf(id);
    Enrolments enrolments = selection.problem().enrolments();
    List<Sitting> sittings =
        diary.stream().flatMap(entry -> Stream.ofNullable(entry.sitting())).toList();
    return new PdfSection(
        PdfSection.Style.LETTER,
        Wording.joined(id, name),
        name.isEmpty() ? "Student " + id : name,
        Wording.joined(
            "Your exam timetable", name.isEmpty() ? "" : id, Wording.count(diary.size(), "exam")),
        notes(id, sittings),
        List.of(ReportTable.of("Exams", diary, columns)),
        enrolments.examsOf(enrolments.studentPosition(id)).length > diary.size()
            ? List.of("You have other exams, which are not on this page")
            : List.of());
  }

  private List<String> notes(String student, List<Sitting> sittings) {
    List<String> notes = new ArrayList<>();
    Arrangements own = selection.problem().arrangementsOf(student);
    String provisions = ArrangementsText.of(own);
    if (!provisions.isEmpty()) {
      notes.add("Your arrangements: " + provisions + ".");
    }
    if (!own.unavailable().options().isEmpty()) {
      notes.add("You are unavailable: " + own.unavailable().text().replace("|", ", ") + ".");
    }
    if (!provisions.isEmpty() || sittings.stream().anyMatch(sitting -> sitting.number() > 1)) {
      notes.add(YOUR_OWN);
    }
    clashNote(selection, student).ifPresent(notes::add);
    return notes;
  }

  static Optional<String> clashNote(Selection selection, String student) {
    List<Sitting> season = selection.everyone().ofStudent(student);
    return ClashReport.overlapping(selection, season, Sitting::time, selection::covers).isEmpty()
        ? Optional.empty()
        : Optional.of(
            "You have exams at the same time. Ask the exam office about another sitting.");
  }
}
