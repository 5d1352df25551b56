package org.examwright.io.sheet;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.decode.Cells;
import org.examwright.io.sheet.values.Text;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or one sheet of a workbook, as text. Rows and columns count from 0; blank rows are
 * kept, so that row {@code r} is the one a spreadsheet shows as {@code r + 1}.
 */
public final class Sheet {
  /** Cells that a workbook shows as one, by their first and last row and column. */
  public record Merged(int top, int left, int bottom, int right) {}

  private final String file;
  private final String tab;
  private final List<List<String>> rows;
  private final List<String> notes;
  private final boolean hidden;
  private final int width;
  private final @Nullable Charset codePage;
  private final List<Merged> merged;

  public Sheet(
      String file, String tab, List<List<String>> rows, List<String> notes, boolean hidden) {
    this(file, tab, rows, notes, hidden, null, List.of());
  }

  private Sheet(
      String file,
      String tab,
      List<List<String>> rows,
      List<String> notes,
      boolean hidden,
      @Nullable Charset codePage,
      List<Merged> merged) {
    this.merged = List.copyOf(merged);
    this.codePage = codePage;
    this.file = file;
    this.tab = tab;
    this.rows = List.copyOf(rows);
    this.notes = List.copyOf(notes);
    this.hidden = hidden;
    width = rows.stream().mapToInt(List::size).max().orElse(0);
  }

  static Sheet of(String file, Cells cells) {
    return new Sheet(
        file,
        cells.tab(),
        cells.rows(),
        cells.notes(),
        cells.hidden(),
        null,
        cells.merged().stream()
            .map(area -> new Merged(area.top(), area.left(), area.bottom(), area.right()))
            .toList());
  }

  /** A table that was typed in. Its first row is its header. */
  public static Sheet typed(String name, List<List<String>> rows) {
    return new Sheet(
        name,
        "",
        rows.stream()
            .map(row -> row.subList(0, widthOf(row)).stream().map(Text::tidy).toList())
            .toList(),
        List.of(),
        false);
  }

  /** How many of the cells there are without the blank ones at the end. */
  public static int widthOf(List<String> cells) {
    return Cells.widthOf(cells);
  }

  /** The file's name, without its folder. */
  public String file() {
    return file;
  }

  /** The sheet's name in its workbook, or empty. */
  public String tab() {
    return tab;
  }

  /** The encoding that was assumed or given for a text file. Empty where the file itself says. */
  public Optional<Charset> codePage() {
    return Optional.ofNullable(codePage);
  }

  Sheet readAs(@Nullable Charset charset) {
    return new Sheet(file, tab, rows, notes, hidden, charset, merged);
  }

  /** Its first rows. */
  Sheet head(int most) {
    return new Sheet(
        file, tab, rows.subList(0, Math.min(most, rows.size())), notes, hidden, codePage, merged);
  }

  Sheet withRows(List<List<String>> next, String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Sheet(file, tab, next, all, hidden, codePage, merged);
  }

  public Sheet withMerged(List<Merged> areas) {
    return new Sheet(file, tab, rows, notes, hidden, codePage, areas);
  }

  /** Each one's text is in its first column, on every row that has anything else. */
  public List<Merged> merged() {
    return merged;
  }

  /** How messages name it. */
  public String label() {
    return tab.isEmpty() ? file : file + ", sheet " + tab;
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return width;
  }

  /** Empty outside the table. */
  public String cell(int row, int column) {
    List<String> cells = row(row);
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** "A" for column 0, "AA" for column 26. */
  public static String letter(int column) {
    return Cells.letter(column);
  }

  /** Without the blank cells at its end, so a blank row is empty. */
  public List<String> row(int row) {
    return row >= 0 && row < rows.size() ? rows.get(row) : List.of();
  }

  public List<String> filled(int row) {
    return row(row).stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** How many blank cells begin the row. */
  public int indent(int row) {
    List<String> cells = row(row);
    int column = 0;
    while (column < cells.size() && cells.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** The rows that are not blank, from this one on. */
  public IntStream rowsFrom(int first) {
    return IntStream.range(Math.max(0, first), height()).filter(row -> !row(row).isEmpty());
  }

  /** The sheet's name, or else the file's without its extension. */
  public String stem() {
    return tab.isEmpty() ? fileStem() : tab;
  }

  public String fileStem() {
    return file.replaceFirst("\\.\\w{1,5}$", "");
  }

  /** What the account should say about how it was read. */
  public List<String> notes() {
    return notes;
  }

  public boolean hidden() {
    return hidden;
  }

  @Override
  public String toString() {
    return label();
  }
}
