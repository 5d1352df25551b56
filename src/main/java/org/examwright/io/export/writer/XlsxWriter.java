package org.examwright.io.export.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;

/**
 * Writes tables as the sheets of an xlsx workbook. Text goes in text cells, so it is never a
 * formula.
 */
public final class XlsxWriter {
  private static final int LONGEST_CELL = 32_767;
  private static final int MOST_LINE_FEEDS = 253;
  private static final int WIDEST_COLUMN = 100;
  private static final int USUAL_WIDTH = 48;
  private static final int TALLEST_ROW = 24;
  private static final int POINTS_A_LETTER = 6;

  /** Spreadsheets disagree about the dates before this one. */
  private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

  /** What XML cannot hold, and text that looks like the format's own escape for it. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private final ExportProgress progress;
  private final boolean letter;
  private final int rowsOnASheet;

  /** The paper is US Letter, or else A4. */
  public XlsxWriter(ExportProgress progress, boolean letter) {
    this(progress, letter, Worksheet.MAX_ROWS - 1);
  }

  public XlsxWriter(ExportProgress progress, boolean letter, int rowsOnASheet) {
    this.letter = letter;
    this.progress = progress;
    this.rowsOnASheet = rowsOnASheet;
  }

  public void write(List<ReportTable<?>> tables, OutputStream out) throws IOException {
    long rows = tables.stream().mapToLong(table -> table.rows().size()).sum();
    progress.expect(rows);
    Workbook workbook = new Workbook(out, "Examwright", "1.0");
    for (ReportTable<?> table : tables) {
      add(table, workbook);
    }
    workbook.finish();
    progress.wrote(rows, "row");
  }

  private <T> void add(ReportTable<T> table, Workbook workbook) throws IOException {
    List<ReportColumn<T>> columns = table.columnsIn(Medium.XLSX);
    int size = table.rows().size();
    for (int from = 0; from == 0 || from < size; from += rowsOnASheet) {
      if (from > 0) {
        progress.warn(
            "The list "
                + table.name()
                + " has more rows than a sheet holds, so it continues on further sheets");
      }
      Worksheet sheet =
          workbook.newWorksheet(table.name() + (from == 0 ? "" : " " + (from / rowsOnASheet + 1)));
      fill(sheet, columns, table.rows().subList(from, Math.min(size, from + rowsOnASheet)));
      sheet.freezePane(table.headingColumns(), 1);
      setUpPrinting(sheet, table.headingColumns());
      sheet.finish();
    }
  }

  private <T> void fill(Worksheet sheet, List<ReportColumn<T>> columns, List<T> rows) {
    ColumnStyle[] shapes = new ColumnStyle[columns.size()];
    for (int at = 0; at < shapes.length; at++) {
      shapes[at] = new ColumnStyle(columns.get(at));
      sheet.value(0, at, cellText(columns.get(at).heading()));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int at = 0; at < shapes.length; at++) {
        put(sheet, row + 1, at, columns.get(at).valueIn(rows.get(row)), shapes[at]);
      }
      progress.step();
    }
    sheet
        .range(0, 0, 0, shapes.length - 1)
        .style()
        .bold()
        .fontColor("FFFFFF")
        .fillColor("1F3A5F")
        .wrapText(true)
        .verticalAlignment("center")
        .set();
    sheet.setAutoFilter(0, 0, rows.size(), shapes.length - 1);
    for (int at = 0; at < shapes.length; at++) {
      sheet.width(at, shapes[at].width);
      if (!rows.isEmpty()) {
        StyleSetter style = sheet.range(1, at, rows.size(), at).style();
        style
            .format(shapes[at].format)
            .verticalAlignment("top")
            .wrapText(shapes[at].wraps)
            .borderStyle("thin")
            .borderColor("D5DAE1")
            .set();
      }
    }
  }

  private void put(Worksheet sheet, int row, int column, Object value, ColumnStyle shape) {
    if (value instanceof LocalDate date && !date.isBefore(FIRST_DATE)) {
      sheet.value(row, column, date);
      shape.holds("ddd d mmm yyyy", 18);
    } else if (value instanceof LocalTime time) {
      sheet.value(row, column, time.toSecondOfDay() / 86_400.0);
      shape.holds("hh:mm", 8);
    } else if (value instanceof Number number) {
      sheet.value(row, column, number);
      shape.holds(number instanceof Integer ? "0" : "0.00", 9);
    } else if (!value.equals("")) {
      sheet.value(row, column, cellText(value.toString()));
      shape.holds(value.toString());
    }
  }

  private String cellText(String text) {
    String kept = text;
    if (text.chars().filter(next -> next == '\n').count() > MOST_LINE_FEEDS) {
      progress.warn("Text of more lines than a cell holds was run together; CSV has no such limit");
      kept = text.replace('\n', ' ');
    }
    if (text.length() > LONGEST_CELL) {
      progress.warn(
          "Text of more than 32,767 characters does not fit in a cell and was cut short; CSV has no such limit");
      int end = LONGEST_CELL - 1;
      kept = kept.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }
    return UNWRITABLE
        .matcher(kept)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  private void setUpPrinting(Worksheet sheet, int headingColumns) {
    sheet.paperSize(letter ? PaperSize.LETTER_PAPER : PaperSize.A4_PAPER);
    sheet.pageOrientation("landscape");
    sheet.repeatRows(0);
    sheet.footer("page 1 of ?", Position.RIGHT);
    if (headingColumns > 0) {
      sheet.repeatCols(0, headingColumns - 1);
    } else {
      sheet.setFitToPage(true);
      sheet.fitToWidth((short) 1);
      sheet.fitToHeight((short) 0);
    }
  }

  /** What a column must look like to show all that it holds. */
  private static final class ColumnStyle {
    private String format = "General";
    private int width;
    private boolean wraps;

    ColumnStyle(ReportColumn<?> column) {
      // The filter's button covers the end of a heading.
      width = Math.min(USUAL_WIDTH, longestLine(column.heading()) + 5);
      width = Math.max(width, column.writingRoom() / POINTS_A_LETTER);
    }

    void holds(String numberFormat, int letters) {
      format = numberFormat;
      width = Math.max(width, letters);
    }

    void holds(String text) {
      int letters = longestLine(text) * 9 / 8 + 2;
      boolean lines = text.indexOf('\n') >= 0;
      // A row can be only so tall, so very long text needs a wider column.
      int allowed = lines ? WIDEST_COLUMN : Math.max(USUAL_WIDTH, letters / TALLEST_ROW);
      width = Math.max(width, Math.min(letters, Math.min(allowed, Worksheet.MAX_COL_WIDTH)));
      wraps |= lines || letters > allowed;
    }

    private static int longestLine(String text) {
      return text.indexOf('\n') < 0
          ? text.length()
          : text.lines().mapToInt(String::length).max().orElse(0);
    }
  }
}
