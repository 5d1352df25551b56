package org.examwright.ui.tables.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.examwright.io.export.Csv;

/** Cells as spreadsheets put them on the clipboard: parted by tabs, and quoted where need be. */
public final class TabText {
  private static final CSVFormat QUOTED =
      CSVFormat.DEFAULT.builder().setDelimiter('\t').setIgnoreEmptyLines(false).get();
  private static final CSVFormat UNQUOTED = QUOTED.builder().setQuote(null).get();
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\"\\t\\r\\n]");

  private TabText() {}

  /** No cell will be taken for a formula, and {@link #read} gives each back as it was. */
  public static String write(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(TabText::field).collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String field(String cell) {
    String safe = Csv.guard(cell);
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  public static List<List<String>> read(String text) {
    try {
      return read(text, QUOTED);
    } catch (UncheckedIOException unbalanced) {
      // Spreadsheets do not quote a cell merely because it starts with a quotation mark.
      return read(text, UNQUOTED);
    }
  }

  private static List<List<String>> read(String text, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().map(row -> row.stream().map(Csv::unguard).toList()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
