package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.Room;

/** The public timetable: every exam, day by day, followed by the grid. */
public final class TimetableReport implements Publication {
  /** An exam in one room, or in none that is public. */
  private record Row(
      Exam exam,
      LocalDateTime start,
      String room,
      String name,
      String building,
      int seats,
      String range) {
    LocalDateTime end() {
      return start.plusMinutes(exam.minutes());
    }
  }

  private final Selection selection;
  private final List<PublicRooms> exams;

  public TimetableReport(Selection selection) {
    this.selection = selection;
    exams =
        selection.exams().stream()
            .map(placed -> PublicRooms.of(placed, selection.everyone()))
            .toList();
  }

  @Override
  public ReportTable<?> mainTable() {
    List<Row> rows = new ArrayList<>();
    for (PublicRooms where : exams) {
      Exam exam = where.placed().exam();
      if (where.rooms().isEmpty()) {
        rows.add(new Row(exam, where.placed().start(), "", where.instead(), "", 0, ""));
      }
      for (int at = 0; at < where.rooms().size(); at++) {
        ExamInRoom part = where.rooms().get(at);
        Room room = part.room();
        rows.add(
            new Row(
                exam,
                part.start(),
                room.id(),
                room.name(),
                room.building(),
                part.seats(),
                where.ranges().get(at)));
      }
    }
    return ReportTable.of(
        "By day",
        rows,
        List.of(
            ReportColumn.of("Exam", row -> row.exam.id()),
            ReportColumn.<Row>of("Title", row -> row.exam.name()).unlessBlank(),
            ReportColumn.<Row>of("Department", row -> row.exam.department()).unlessBlank(),
            ReportColumn.of("Date", row -> row.start.toLocalDate()),
            ReportColumn.of("Start", row -> row.start.toLocalTime()),
            ReportColumn.of("End", row -> row.end().toLocalTime()),
            ReportColumn.endDate(Row::start, Row::end),
            ReportColumn.of("Minutes", row -> row.exam.minutes()),
            ReportColumn.of("Room", Row::room),
            ReportColumn.of("Room name", Row::name).unlessBlank(),
            ReportColumn.of("Building", Row::building).unlessBlank(),
            ReportColumn.of("Seats", Row::seats),
            ReportColumn.of("Id range", Row::range).unlessBlank(),
            ReportColumn.<Row>of("Notes", row -> row.exam.notes()).unlessBlank()));
  }

  @Override
  public List<ReportTable<?>> sheets() {
    List<ReportTable<?>> sheets =
        new ArrayList<>(List.of(mainTable(), new GridReport(selection).mainTable()));
    if (!selection.unplaced().isEmpty()) {
      sheets.add(unplaced());
    }
    return sheets;
  }

  @Override
  public List<PdfSection> sections() {
    List<String> notes =
        selection.anyoneSitsElsewhere()
            ? List.of("If your own timetable gives another room or time, follow your own.")
            : List.of();
    List<PdfSection> sections = new ArrayList<>();
    sections.add(
        new PdfSection(
            PdfSection.Style.LIST,
            "Exam timetable",
            "Exam timetable",
            Wording.joined(
                selection.dates(), exams.isEmpty() ? "" : Wording.count(exams.size(), "exam")),
            notes,
            List.of(byDay(), unplaced())));
    sections.addAll(new GridReport(selection).sections());
    return sections;
  }

  /** An exam's size, beside the smaller count in its halls, would show how many sit elsewhere. */
  private ReportTable<PublicRooms> byDay() {
    boolean counted = !selection.anyoneSitsElsewhere();
    return ReportTable.of(
            "By day",
            exams,
            List.of(
                ReportColumn.of(
                    "Time", row -> Wording.hours(row.placed().start(), row.placed().end())),
                ReportColumn.<PublicRooms>of("Exam", row -> row.placed().exam().id()).bold(),
                ReportColumn.<PublicRooms>of("Title", row -> row.placed().exam().name())
                    .unlessBlank(),
                ReportColumn.of("Room", this::rooms),
                ReportColumn.<PublicRooms>of(
                        "Candidates", row -> counted ? row.placed().exam().size() : "")
                    .unlessBlank(),
                ReportColumn.<PublicRooms>of("Notes", row -> row.placed().exam().notes())
                    .unlessBlank()))
        .captioned(row -> Wording.longDay(row.placed().period().date()));
  }

  private String rooms(PublicRooms where) {
    return where.joined(
        at ->
            where.label(at, selection.rooms()::brief)
                + (where.ranges().get(at).isEmpty() ? "" : ":\n" + where.ranges().get(at)),
        "\n");
  }

  private ReportTable<Exam> unplaced() {
    return ReportTable.of(
            Wording.NOT_ARRANGED,
            selection.unplaced(),
            List.of(
                ReportColumn.of("Exam", Exam::id).bold(),
                ReportColumn.of("Title", Exam::name).unlessBlank(),
                ReportColumn.of("Minutes", Exam::minutes),
                ReportColumn.of("Candidates", Exam::size)))
        .captioned(exam -> Wording.NOT_ARRANGED);
  }
}
