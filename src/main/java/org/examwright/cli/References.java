package org.examwright.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;

/** What is known of a benchmark's instances: each one's periods, and the penalty to beat. */
final class References {
  static final References NONE = new References();

  private final Map<String, Integer> periods = new HashMap<>();
  private final Map<String, Integer> penalties = new HashMap<>();

  private References() {}

  static References read(Path file) throws BadFileException {
    List<CSVRecord> rows = rows(file);
    List<String> header =
        rows.isEmpty()
            ? List.of()
            : rows.get(0).stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (!header.contains("instance")
        || !(header.contains("periods") || header.contains("reference"))) {
      throw new BadFileException(
          file, "Its first row must name the columns: instance, and periods or reference or both");
    }
    References known = new References();
    for (CSVRecord row : rows.subList(1, rows.size())) {
      String instance = instanceName(cell(row, header.indexOf("instance")));
      put(known.periods, instance, file, row, header.indexOf("periods"));
      put(known.penalties, instance, file, row, header.indexOf("reference"));
    }
    return known;
  }

  private static List<CSVRecord> rows(Path file) throws BadFileException {
    String text = TextFiles.read(file);
    String first = text.strip().lines().findFirst().orElse("");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(first.contains(";") ? ';' : first.contains("\t") ? '\t' : ',')
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.getRecords();
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException(file, "A quotation mark in it is not closed");
    }
  }

  private static String cell(CSVRecord row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  private static void put(
      Map<String, Integer> known, String instance, Path file, CSVRecord row, int column)
      throws BadFileException {
    String text = cell(row, column);
    int number = (int) row.getRecordNumber();
    if (text.isEmpty()) {
      return;
    }
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) == 0) {
      throw BadFileException.atRow(
          file.toString(),
          number,
          "Expected a whole number above 0 but found " + BadFileException.quote(text));
    }
    if (known.put(instance, Integer.parseInt(text)) != null) {
      throw BadFileException.atRow(
          file.toString(), number, BadFileException.quote(instance) + " is listed twice");
    }
  }

  /** A file's name without its folder or extension. */
  static String instanceName(String input) {
    return input
        .replaceFirst(".*[/\\\\:]", "")
        .replaceFirst("(?i)\\.(exam|json|examwright|stu|crs)$", "");
  }

  Optional<Integer> periods(String input) {
    return Optional.ofNullable(periods.get(instanceName(input)));
  }

  Optional<Integer> penalty(String input) {
    return Optional.ofNullable(penalties.get(instanceName(input)));
  }
}
