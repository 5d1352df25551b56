package org.examwright.io.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV in which text stays text when a spreadsheet opens it. */
public final class Csv {
  private static final char GUARD = '\'';
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  // Guards before a formula are guarded again, which is what makes unguard exact. The last four
  // signs are the full-width forms, which some spreadsheets take as the plain ones.
  private static final Pattern FORMULA =
      Pattern.compile("'*+(?:[\\t\\r\\n]|\\s*+[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

  private static final CSVFormat PLAIN = CSVFormat.RFC4180;
  private static final CSVFormat QUOTED = PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();

  private Csv() {}

  /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() ? GUARD + text : text;
  }

  /** The exact inverse of {@link #guard}. Any other text, such as {@code 't Hart}, is unchanged. */
  public static String unguard(String field) {
    return !field.isEmpty() && field.charAt(0) == GUARD && FORMULA.matcher(field).lookingAt()
        ? field.substring(1)
        : field;
  }

  /**
   * Writes the rows in UTF-8, leaving the stream open. Strings are guarded; numbers, dates and
   * times are written by {@code toString}. A byte order mark is added only when some text is not
   * ASCII: Excel needs it then, and scripts are better off without it.
   */
  public static void write(List<? extends List<?>> rows, OutputStream out) throws IOException {
    write(rows, out, () -> {});
  }

  static void write(List<? extends List<?>> rows, OutputStream out, Runnable afterRow)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (!rows.stream().flatMap(List::stream).allMatch(Csv::isAscii)) {
      writer.write(BYTE_ORDER_MARK);
    }
    StringBuilder line = new StringBuilder();
    for (List<?> row : rows) {
      line.setLength(0);
      for (int column = 0; column < row.size(); column++) {
        Object value = row.get(column);
        String field = value instanceof String text ? guard(text) : value.toString();
        // Where the semicolon or tab is the separator, a bare one would start a new cell.
        boolean mightSplit = field.indexOf(';') >= 0 || field.indexOf('\t') >= 0;
        (mightSplit ? QUOTED : PLAIN).print(field, line, column == 0);
      }
      writer.append(line).append(PLAIN.getRecordSeparator());
      afterRow.run();
    }
    writer.flush();
  }

  private static boolean isAscii(Object value) {
    return !(value instanceof String text) || text.chars().allMatch(letter -> letter < 0x80);
  }
}
