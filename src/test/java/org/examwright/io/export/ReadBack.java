package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.examwright.io.file.BadFileException;

/** Reads exported files with the libraries' own parsers. */
public final class ReadBack {
  private ReadBack() {}

  static Path export(ExportRequest request, Path folder) throws BadFileException {
    Path out =
        folder.resolve(
            request.report().key()
                + (request.report().isFolder() ? "" : "." + request.format().extension()));
    Exporter.export(request, out, ExportMonitor.NONE);
    return out;
  }

  static List<List<String>> csv(Path file) throws IOException {
    return csv(Files.readString(file));
  }

  static List<List<String>> csv(String text) throws IOException {
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("^\uFEFF", ""), CSVFormat.RFC4180)) {
      return parser.stream().map(row -> row.stream().map(Csv::unguard).toList()).toList();
    }
  }

  /** Dates and times read as in CSV only if their cells are numbers with such a format. */
  public static List<List<String>> sheet(Path file, String name) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
      var rows = workbook.findSheet(name).orElseThrow().read();
      int columns = rows.get(0).getCellCount();
      return rows.stream()
          .map(
              row ->
                  IntStream.range(0, columns)
                      .mapToObj(at -> row.getOptionalCell(at).map(ReadBack::text).orElse(""))
                      .toList())
          .toList();
    }
  }

  private static String text(Cell cell) {
    assertThat(cell.getFormula()).isNull();
    return switch (cell.getType()) {
      case NUMBER ->
          switch (cell.getDataFormatString()) {
            case "ddd d mmm yyyy" -> cell.asDate().toLocalDate().toString();
            case "hh:mm" ->
                LocalTime.ofSecondOfDay(Math.round(cell.asNumber().doubleValue() * 86_400))
                    .toString();
            default -> cell.asNumber().toPlainString();
          };
      case STRING -> {
        assertThat(cell.asString())
            .as("a date or time as text")
            .doesNotMatch("\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d");
        yield cell.asString();
      }
      default -> cell.getText();
    };
  }

  /** The named columns of the rows under the heading. */
  static List<List<String>> columns(List<List<String>> rows, String... names) {
    List<String> heading =
        rows.get(0).stream().map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '_')).toList();
    return rows.stream()
        .skip(1)
        .map(row -> Stream.of(names).map(name -> row.get(heading.indexOf(name))).toList())
        .toList();
  }

  /** Each page's text, without its white space, which a PDF does not record reliably. */
  static List<String> pages(Path file) throws IOException {
    try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
      List<String> pages = new ArrayList<>();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        pages.add(squeezed(new PdfTextExtractor(reader).getTextFromPage(page)));
      }
      return pages;
    }
  }

  static String squeezed(String text) {
    return text.replaceAll("[\\s\\u00A0]", "");
  }

  static List<VEvent> events(Path file) throws IOException, ParserException {
    try (InputStream in = Files.newInputStream(file)) {
      Calendar calendar = new CalendarBuilder().build(in);
      assertThat(calendar.validate().getEntries()).isEmpty();
      return calendar.getComponents("VEVENT");
    }
  }

  static List<String> values(List<VEvent> events, String property) {
    return events.stream().map(event -> event.getRequiredProperty(property).getValue()).toList();
  }

  static List<String> fileNames(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
