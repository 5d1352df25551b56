package org.examwright.io.sheet.decode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.examwright.io.export.Csv;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Text;
import org.jspecify.annotations.Nullable;

/** Splits text into cells, finding what separates them. */
public final class CsvSheets {
  private static final int SAMPLE_LINES = 200;
  private static final int LONGEST_SAMPLE = 20_000;
  private static final int MOST_LINES_IN_A_CELL = 3;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+]");
  private static final int SAMPLE_LETTERS = 200_000;
  private static final Pattern QUOTED_CELL =
      Pattern.compile("(?<![^,;|\\t\\r\\n])(?:\"[^\"]*+\")++(?![^,;|\\t\\r\\n])");
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?");

  private CsvSheets() {}

  public static Cells parse(String name, String text, @Nullable Character given, List<String> notes)
      throws BadFileException {
    if (text.chars().filter(c -> c == '\n').count() > Cells.MOST_ROWS) {
      throw Cells.tooMany(name, Cells.MOST_ROWS, "rows");
    }
    // Excel's "sep=;" line is no row of the table.
    var declared = DECLARED.matcher(text.lines().findFirst().orElse(""));
    boolean declares = declared.matches();
    String body = declares ? text.substring(declared.end()).replaceFirst("^\\R", "") : text;
    char separator =
        given != null ? given : declares ? declared.group(1).charAt(0) : separator(body);
    if (separator == '"' || separator == '\n' || separator == '\r') {
      throw new BadFileException(name, "A quotation mark or a line break cannot separate cells");
    }
    SheetCollector rows = new SheetCollector(name);
    List<String> allNotes = new ArrayList<>(notes);
    if (separator == ' ') {
      Iterator<String> lines = body.lines().iterator();
      for (int row = 0; lines.hasNext(); row++) {
        rows.add(row, Text.words(lines.next()));
      }
    } else {
      split(name, body, separator, rows, allNotes);
    }
    Cells sheet = new Cells("", rows.rows(), allNotes, false, List.of());
    if (sheet.rows().isEmpty()) {
      throw new BadFileException(name, "The file is empty");
    }
    return sheet;
  }

  private static void split(
      String name, String text, char separator, SheetCollector rows, List<String> notes)
      throws BadFileException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int row = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record) {
          if (swallowsRows(cell, separator, record.size())) {
            notes.add(
                "Row "
                    + (row + 1)
                    + " has a quoted cell that runs over several lines. If a quotation mark there is a slip, it hides the rows after it.");
          }
          cells.add(plain(cell));
        }
        rows.add(row++, cells);
      }
    } catch (IOException | UncheckedIOException e) {
      throw BadFileException.atRow(name, row + 1, "A quotation mark is opened and never closed");
    }
  }

  private static boolean swallowsRows(String cell, char separator, int width) {
    return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
        && (width > 1
            ? cell.lines().skip(1).anyMatch(line -> line.indexOf(separator) >= 0)
            : cell.lines().count() > MOST_LINES_IN_A_CELL);
  }

  /** Undoes our own guard against formulas, and the ="007" by which others keep leading zeros. */
  private static String plain(String cell) {
    boolean wrapped =
        cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return wrapped ? cell.substring(2, cell.length() - 1) : Csv.unguard(cell);
  }

  /** The one on most lines. In a tie the comma loses, as it is also in names and decimals. */
  private static char separator(String text) {
    // A cell of several lines is one cell, whatever is in it.
    List<String> lines =
        QUOTED_CELL
            .matcher(text.substring(0, Math.min(text.length(), SAMPLE_LETTERS)))
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(
                line ->
                    QUOTED
                        .matcher(line.substring(0, Math.min(line.length(), LONGEST_SAMPLE)))
                        .replaceAll("q"))
            .toList();
    char best = ',';
    double bestScore = 0;
    for (char candidate : "\t;,|".toCharArray()) {
      Map<Long, Long> linesByCount =
          lines.stream()
              .map(line -> line.chars().filter(c -> c == candidate).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
      double score =
          linesByCount.values().stream().mapToLong(count -> count).sum()
              + 0.5 * linesByCount.values().stream().mapToLong(count -> count).max().orElse(0);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return bestScore <= lines.size() / 10.0 && isSpaced(lines) ? ' ' : best;
  }

  /** "S1 MATH101" is two cells, but "MATH 101" in a column of codes is one. */
  private static boolean isSpaced(List<String> lines) {
    long spaced =
        lines.stream()
            .filter(line -> !line.matches("\\p{L}+ \\d+"))
            .map(Text::words)
            .filter(
                words ->
                    words.size() > 1
                        && (words.stream().filter(Text::hasDigit).count() > 1
                            || Text.isDigits(words.get(words.size() - 1))))
            .count();
    return spaced >= 0.6 * lines.size();
  }
}
