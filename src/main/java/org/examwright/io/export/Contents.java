package org.examwright.io.export;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.examwright.io.export.content.Event;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Printout;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.WebPage;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.Calendars;
import org.examwright.io.export.report.ChangesReport;
import org.examwright.io.export.report.ClashReport;
import org.examwright.io.export.report.DepartmentSheet;
import org.examwright.io.export.report.DeskLabels;
import org.examwright.io.export.report.DoorSheets;
import org.examwright.io.export.report.DutiesReport;
import org.examwright.io.export.report.GridReport;
import org.examwright.io.export.report.HardshipReport;
import org.examwright.io.export.report.RequestsReport;
import org.examwright.io.export.report.RoomPacks;
import org.examwright.io.export.report.Selection;
import org.examwright.io.export.report.Site;
import org.examwright.io.export.report.SittingsReport;
import org.examwright.io.export.report.StudentsReport;
import org.examwright.io.export.report.SummaryReport;
import org.examwright.io.export.report.TimetableReport;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.export.writer.IcsWriter;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Sittings;
import org.examwright.score.Reply;
import org.jspecify.annotations.Nullable;

/** Finds the report that a request names, and has it make its content. */
final class Contents {
  private final ExportRequest request;
  private final ExportProgress progress;
  private final Selection selection;

  Contents(ExportRequest request, ExportProgress progress) {
    this.request = request;
    this.progress = progress;
    selection = select(request.edition());
    if (request.report() == Report.TIMETABLE || request.report() == Report.SITE) {
      selection.warnOfExamsThatNobodySits().forEach(progress::warn);
    }
  }

  private Selection select(Edition edition) {
    // The list of sittings is the office's own record, so it has the seats even of a draft.
    Sittings sittings =
        request.report() == Report.SITTINGS
            ? Sittings.of(edition.problem(), edition.timetable())
            : edition.sittings();
    return new Selection(sittings, request.department(), request.day());
  }

  Printout printout() {
    Printout printout =
        switch (request.report()) {
          case TIMETABLE, SITE -> new TimetableReport(selection);
          case GRID -> new GridReport(selection);
          case ROOMS -> new DoorSheets(selection, request.seatsOnDoors());
          case STUDENTS, CALENDARS -> new StudentsReport(selection, this::linkOf);
          case EXAMS -> new DepartmentSheet(selection);
          case SUMMARY -> new SummaryReport(selection, earlierIfAny(), earlierName());
          case REQUESTS -> new RequestsReport(selection, replies());
          case HARDSHIP -> new HardshipReport(selection);
          case CLASHES -> new ClashReport(selection);
          case CHANGES ->
              new ChangesReport(
                  selection,
                  select(earlier()),
                  earlier().name(),
                  request.format() != Format.CSV,
                  this::linkOf);
          case SITTINGS -> new SittingsReport(selection);
          case PACK -> new RoomPacks(selection);
          case LABELS -> new DeskLabels(selection);
          case DUTIES, INVIGILATOR_CALENDARS -> new DutiesReport(selection);
        };
    printout.warnings(Medium.valueOf(request.format().name())).forEach(progress::warn);
    return printout;
  }

  /** A request allows a list only of the reports that have one. */
  Publication publication() {
    return (Publication) printout();
  }

  private List<Reply> replies() {
    Supplier<List<Reply>> reasoned = request.replies();
    return reasoned == null
        ? Reply.of(request.edition().problem(), request.edition().timetable())
        : reasoned.get();
  }

  private String linkOf(String student) {
    StudentPages pages = request.studentPages();
    return pages == null ? "" : pages.linkOf(student);
  }

  private @Nullable Selection earlierIfAny() {
    return request.earlier() == null ? null : select(earlier());
  }

  private String earlierName() {
    return request.earlier() == null ? "" : earlier().name();
  }

  private Edition earlier() {
    Edition earlier = request.earlier();
    if (earlier == null) {
      throw new InvalidValueException("The report changes needs an earlier timetable");
    }
    return earlier;
  }

  /** With the headings first. A timetable's are in the form that the other commands read back. */
  List<List<?>> csvRows() {
    return request.report() == Report.TIMETABLE
        ? TimetableCsv.rows(selection.problem(), selection.timetable())
        : publication().mainTable().cells(Medium.CSV);
  }

  IcsWriter icsWriter() {
    return new IcsWriter(
        selection.problem().examDay().zone(),
        request.issued().toInstant(),
        request.edition().draft());
  }

  boolean hasPlacedExam() {
    return !selection.timetable().placements().isEmpty();
  }

  Site site() {
    return new Site(calendarReport(), earlierName());
  }

  EventList wholeCalendar() {
    return calendarReport().whole();
  }

  /** How to make each person's calendar, by id. */
  Map<String, Supplier<EventList>> calendars() {
    if (request.report() != Report.INVIGILATOR_CALENDARS) {
      return calendarReport().byStudent(progress::warn);
    }
    Edition earlier = request.earlier();
    if (earlier != null && earlier.name().isEmpty() && earlier.timetable().duties().isEmpty()) {
      progress.warn(
          "The earlier timetable has no rota, so no duty is cancelled. Only a project file keeps one");
    }
    return calendarReport().byInvigilator(progress::warn);
  }

  private Calendars calendarReport() {
    StudentPages pages = request.studentPages();
    UnaryOperator<String> alias = pages == null ? student -> "" : pages::nameOf;
    return new Calendars(
        selection,
        earlierIfAny(),
        request.fullTitle(),
        request.series(),
        request.report() == Report.SITE ? alias : null);
  }

  /** The site's front page as a list, to be looked at. */
  ReportTable<Map.Entry<String, WebPage.Entry>> siteEntries() {
    return ReportTable.of(
        "Exams",
        site().timetable().days().stream()
            .flatMap(day -> day.exams().stream().map(exam -> Map.entry(day.brief(), exam)))
            .toList(),
        List.of(
            ReportColumn.of("When", row -> row.getKey() + " " + row.getValue().hours()),
            ReportColumn.of("Exam", row -> row.getValue().code() + " " + row.getValue().title()),
            ReportColumn.of("Where", row -> row.getValue().place())));
  }

  /** The calendars as a list, to be looked at. */
  ReportTable<Map.Entry<String, Event>> firstEvents(int most) {
    Map<String, Supplier<EventList>> calendars =
        request.report().isFolder() ? calendars() : Map.of("", this::wholeCalendar);
    return ReportTable.of(
        "Events",
        calendars.entrySet().stream()
            .flatMap(
                owner ->
                    owner.getValue().get().events().stream()
                        .map(event -> Map.entry(owner.getKey(), event)))
            .limit(most)
            .toList(),
        List.of(
            ReportColumn.<Map.Entry<String, Event>>of("Calendar", Map.Entry::getKey).unlessBlank(),
            ReportColumn.of(
                "When",
                row ->
                    Wording.when(
                        row.getValue().start(),
                        row.getValue().start().plusMinutes(row.getValue().minutes()))),
            ReportColumn.of("Event", row -> row.getValue().summary()),
            ReportColumn.of(
                "Where",
                row -> row.getValue().cancelled() ? "Cancelled" : row.getValue().location())));
  }
}
