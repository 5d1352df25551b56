package org.examwright.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.report.ChangesReport;
import org.examwright.io.export.report.ClashReport;
import org.examwright.io.export.report.DoorSheets;
import org.examwright.io.export.report.GridReport;
import org.examwright.io.export.report.HardshipReport;
import org.examwright.io.export.report.Selection;
import org.examwright.io.export.report.StudentsReport;
import org.examwright.io.export.report.TimetableReport;
import org.examwright.io.export.writer.PdfPrinter;
import org.examwright.io.export.writer.Progress;
import org.examwright.io.export.writer.XlsxWriter;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;

/** The way in to publishing. */
public final class Exporter {
  private Exporter() {}

  /**
   * Writes the report whole, or not at all.
   *
   * @param out a file, or a folder for a report that {@link Report#isFolder}
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Exported export(ExportRequest request, Path out, ExportMonitor monitor)
      throws BadFileException {
    Progress progress = new Progress(monitor::proceed);
    Selection selection =
        new Selection(
            request.edition().problem(), request.edition().timetable(), request.department());
    if (request.report().isFolder()) {
      CalendarFolder.write(new Calendars(request, selection).byStudent(progress), out, progress);
    } else {
      AtomicFiles.write(out, stream -> write(request, selection, stream, progress));
    }
    return new Exported(progress.extent(), progress.warnings());
  }

  private static void write(
      ExportRequest request, Selection selection, OutputStream out, Progress progress)
      throws IOException {
    switch (request.format()) {
      case CSV -> writeCsv(request, selection, out, progress);
      case XLSX -> new XlsxWriter(progress).write(publication(request, selection).sheets(), out);
      case PDF ->
          PdfPrinter.write(
              request.fullTitle(),
              request.report().label(),
              request.issued(),
              publication(request, selection).sections(),
              out,
              progress);
      case ICS -> out.write(new Calendars(request, selection).whole(progress));
    }
  }

  private static void writeCsv(
      ExportRequest request, Selection selection, OutputStream out, Progress progress)
      throws IOException {
    if (request.report() == Report.TIMETABLE) {
      progress.step();
      TimetableCsv.write(selection.problem(), selection.timetable(), out);
      progress.wrote(selection.shares().size(), "row");
      return;
    }
    List<List<?>> rows = publication(request, selection).mainTable().cells(Medium.CSV);
    progress.expect(rows.size());
    Csv.write(rows, out, progress::step);
    progress.wrote(rows.size() - 1L, "row");
  }

  private static Publication publication(ExportRequest request, Selection selection) {
    return switch (request.report()) {
      case TIMETABLE -> new TimetableReport(selection);
      case GRID -> new GridReport(selection);
      case ROOMS -> new DoorSheets(selection);
      case STUDENTS, CALENDARS -> new StudentsReport(selection);
      case HARDSHIP -> new HardshipReport(selection);
      case CLASHES -> new ClashReport(selection);
      case CHANGES ->
          new ChangesReport(
              selection,
              new Selection(earlier(request).problem(), earlier(request).timetable(), ""));
    };
  }

  private static Edition earlier(ExportRequest request) {
    Edition earlier = request.earlier();
    if (earlier == null) {
      throw new InvalidValueException("The report changes needs an earlier timetable");
    }
    return earlier;
  }

  /** Why an officer should think twice before publishing a timetable with this score, if at all. */
  public static Optional<String> caution(Score score) {
    List<String> faults =
        Arrays.stream(Term.values())
            .filter(term -> term.isHard() && score.total(term) > 0)
            .map(
                term ->
                    term.label().toLowerCase(Locale.ROOT) + ": " + Words.number(score.total(term)))
            .toList();
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of("This timetable breaks hard rules (" + String.join(", ", faults) + ")");
  }
}
