package org.examwright.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.export.writer.Logo;
import org.examwright.io.export.writer.PageSetup;
import org.examwright.io.export.writer.PdfPrinter;
import org.examwright.io.export.writer.XlsxWriter;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;

/** The way in to publishing. */
public final class Exporter {
  private Exporter() {}

  /**
   * Writes the report whole, or not at all.
   *
   * @param out a file, or a folder for a request that {@link ExportRequest#isFolder}
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Exported export(ExportRequest request, Path out, ExportMonitor monitor)
      throws BadFileException {
    ExportProgress progress = new ExportProgress(monitor::proceed);
    if (request.isFolder()) {
      FolderExport.write(request, out, progress);
    } else {
      AtomicFiles.write(out, file(request, progress));
    }
    return new Exported(progress.extent(), progress.warnings());
  }

  static AtomicFiles.Content file(ExportRequest request, ExportProgress progress)
      throws BadFileException {
    Contents contents = new Contents(request, progress);
    PageSetup setup = pageSetup(request);
    return out -> write(request.format(), contents, setup, out, progress);
  }

  private static void write(
      Format format, Contents contents, PageSetup setup, OutputStream out, ExportProgress progress)
      throws IOException {
    switch (format) {
      case HTML -> throw new IllegalArgumentException("A site is a folder");
      case CSV -> {
        List<List<?>> rows = contents.csvRows();
        progress.expect(rows.size());
        Csv.write(rows, out, progress::step);
        progress.wrote(rows.size() - 1L, "row");
      }
      case XLSX ->
          new XlsxWriter(progress, setup.letter()).write(contents.publication().sheets(), out);
      case PDF ->
          PdfPrinter.write(setup, contents.printout().sections(), Integer.MAX_VALUE, out, progress);
      case ICS -> {
        EventList calendar = contents.wholeCalendar();
        progress.step();
        out.write(contents.icsWriter().write(calendar));
        progress.wrote(calendar.events().size(), "event");
      }
    }
  }

  /**
   * What {@link #export} would write first. It writes nothing.
   *
   * @param most the pages of a PDF to make, or the rows of any other format
   */
  public static ExportPreview preview(ExportRequest request, int most) throws BadFileException {
    if (request.byDepartment()) {
      return preview(request.forEachDepartment().get(0), most);
    }
    ExportProgress progress = new ExportProgress(fraction -> true);
    Contents contents = new Contents(request, progress);
    return switch (request.format()) {
      case CSV -> rows(contents.csvRows(), most, Object::toString, progress);
      case XLSX ->
          rows(
              contents.publication().sheets().get(0).cells(Medium.XLSX),
              most,
              Wording::cell,
              progress);
      case ICS ->
          rows(contents.firstEvents(most + 1).cells(Medium.XLSX), most, Wording::cell, progress);
      case HTML -> rows(contents.siteEntries().cells(Medium.XLSX), most, Wording::cell, progress);
      case PDF -> {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
          PdfPrinter.Printed printed =
              PdfPrinter.write(
                  pageSetup(request), contents.printout().sections(), most, pdf, progress);
          yield new ExportPreview.Pages(
              pdf.toByteArray(), printed.pages(), printed.hasMore(), progress.warnings());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  private static ExportPreview rows(
      List<List<?>> cells, int most, Function<Object, String> words, ExportProgress progress) {
    List<List<String>> shown =
        cells.stream().limit(most + 1L).map(row -> row.stream().map(words).toList()).toList();
    return new ExportPreview.Rows(
        shown.get(0),
        shown.subList(1, shown.size()),
        cells.size() > shown.size(),
        progress.warnings());
  }

  private static PageSetup pageSetup(ExportRequest request) throws BadFileException {
    Stationery stationery = request.stationery();
    Path logo = request.format() == Format.PDF ? stationery.logo() : null;
    return new PageSetup(
        stationery.paper() == Stationery.Paper.LETTER,
        stationery.institution(),
        logo == null ? null : Logo.read(logo),
        request.fullTitle(),
        request.report().label(),
        request.edition().name(),
        request.issued());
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
