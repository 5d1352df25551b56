package org.examwright.io.export.writer;

import com.lowagie.text.Document;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;

/**
 * Prints sections on A4. Tables go to the library a page at a time, each part with its caption and
 * headings, so that a list of any length takes little memory and can be cancelled.
 */
public final class PdfPrinter {
  private static final float SIDE_MARGIN = 42;
  private static final float END_MARGIN = 54;
  private static final float GAP = 14;
  private static final int LONGEST_HEADING = 200;

  /** A section of no more rows than this is not divided between pages. */
  private static final int SHORT_GROUP = 5;

  private final Progress progress;
  private final PdfFonts fonts = new PdfFonts();
  private final Document document =
      new Document(PageSize.A4, SIDE_MARGIN, SIDE_MARGIN, END_MARGIN, END_MARGIN);
  private final PdfWriter writer;
  private boolean pageHasRows;

  private PdfPrinter(OutputStream out, Progress progress) {
    this.progress = progress;
    writer = PdfWriter.getInstance(document, out);
  }

  public static void write(
      String title,
      String report,
      ZonedDateTime when,
      List<Section> sections,
      OutputStream out,
      Progress progress)
      throws IOException {
    List<Section> printed =
        sections.isEmpty()
            ? List.of(Section.of(Section.Style.LIST, report, "There is nothing to list", List.of()))
            : sections;
    progress.expect(printed.stream().mapToLong(Section::rows).sum());
    try {
      new PdfPrinter(out, progress).print(title, report, when, printed);
    } catch (ExceptionConverter wrapped) {
      if (wrapped.getException() instanceof IOException failure) {
        throw failure;
      }
      throw wrapped;
    }
  }

  private void print(String title, String report, ZonedDateTime when, List<Section> sections) {
    document.addTitle(Wording.joined(title, report));
    document.addCreator("Examwright");
    document.setGlyphSubstitutionEnabled(false);
    shapePage(sections.get(0));
    document.open();
    String issued =
        "Issued " + Wording.longDay(when.toLocalDate()) + ", " + Wording.time(when.toLocalTime());
    PdfPages pages = new PdfPages(writer, fonts, title, issued);
    writer.setPageEvent(pages);
    for (Section section : sections) {
      shapePage(section);
      newPage();
      pages.enter(section.name());
      new PdfOutline(
          writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), section.name());
      printTitle(section);
      for (Table<?> table : section.tables()) {
        printTable(
            table, new PdfCells(fonts, section.style().textSize, table.headingColumns() > 0));
      }
    }
    document.close();
    fonts.warnOfMissingLetters(progress);
    progress.wrote(pages.count(), "page");
  }

  private void shapePage(Section section) {
    document.setPageSize(section.style().landscape ? PageSize.A4.rotate() : PageSize.A4);
  }

  private void newPage() {
    document.newPage();
    pageHasRows = false;
  }

  private void printTitle(Section section) {
    Section.Style style = section.style();
    PdfCells cells = new PdfCells(fonts, style.textSize, false);
    float fitting = 0.98f * width() / Math.max(1, fonts.width(section.title(), 1, true));
    Font titleFont =
        fonts.font(
            Math.max(style.subtitleSize, Math.min(style.titleSize, fitting)),
            true,
            PdfFonts.ACCENT);
    PdfPTable block = emptyTable(new float[] {1});
    block.addCell(cells.bare(section.title(), titleFont));
    block.addCell(
        cells.bare(section.subtitle(), fonts.font(style.subtitleSize, false, PdfFonts.INK)));
    for (String note : section.notes()) {
      block.addCell(cells.bare(note, fonts.font(style.textSize, false, PdfFonts.MUTED)));
    }
    document.add(block);
  }

  private <T> void printTable(Table<T> table, PdfCells cells) {
    List<T> rows = table.rows();
    if (rows.isEmpty()) {
      return;
    }
    List<Column<T>> columns = table.columnsIn(Medium.PDF);
    float[] widths = new float[columns.size()];
    Arrays.fill(widths, 1);
    boolean headed = columns.stream().anyMatch(column -> !column.heading().isEmpty());
    Layout<T> layout =
        new Layout<>(
            columns,
            headed ? ColumnWidths.of(columns, rows, cells, width()) : widths,
            headed,
            cells);
    List<String> captions = rows.stream().map(table.caption()).toList();
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      if (to == rows.size() || !captions.get(to).equals(captions.get(from))) {
        printGroup(captions.get(from), rows.subList(from, to), layout);
        from = to;
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // The library takes an array.
  private record Layout<T>(
      List<Column<T>> columns, float[] widths, boolean headed, PdfCells cells) {}

  private <T> void printGroup(String caption, List<T> rows, Layout<T> layout) {
    int done = 0;
    while (done < rows.size()) {
      String shown = done == 0 || caption.isEmpty() ? caption : caption + " (continued)";
      PdfPTable part = headedTable(shown, rows.get(done), layout);
      int taken = fill(part, rows.subList(done, rows.size()), layout);
      int wanted = rows.size() <= SHORT_GROUP ? rows.size() : 2;
      if (pageHasRows && taken < Math.min(wanted, rows.size() - done)) {
        newPage();
        continue;
      }
      if (taken == 0) {
        // A row taller than the page: the library divides it, and repeats the headings.
        addRow(part, rows.get(done), layout);
        part.setSplitLate(false);
        taken = 1;
      }
      document.add(part);
      pageHasRows = true;
      for (int row = 0; row < taken; row++) {
        progress.step();
      }
      done += taken;
    }
  }

  /** Adds as many of the rows as the page has room for, and says how many. */
  private <T> int fill(PdfPTable part, List<T> rows, Layout<T> layout) {
    float room = writer.getVerticalPosition(false) - document.bottom() - GAP - 1;
    for (int taken = 0; taken < rows.size(); taken++) {
      addRow(part, rows.get(taken), layout);
      if (part.getTotalHeight() > room) {
        part.deleteLastRow();
        return taken;
      }
    }
    return rows.size();
  }

  private static <T> void addRow(PdfPTable part, T row, Layout<T> layout) {
    layout.columns.forEach(
        column -> part.addCell(layout.cells.body(column.of(row), column.strong())));
  }

  private <T> PdfPTable headedTable(String caption, T example, Layout<T> layout) {
    PdfPTable table = emptyTable(layout.widths);
    table.setSpacingBefore(GAP);
    if (!caption.isEmpty()) {
      table.addCell(layout.cells.caption(brief(caption), layout.columns.size()));
    }
    if (layout.headed) {
      for (Column<T> column : layout.columns) {
        table.addCell(
            layout.cells.heading(brief(column.heading()), column.of(example) instanceof Integer));
      }
    }
    table.setHeaderRows(table.size());
    return table;
  }

  /** What is repeated on each page must leave room for the rows. */
  private static String brief(String heading) {
    String text = heading.lines().count() > 3 ? heading.replaceAll("\\R", " ") : heading;
    return text.length() > LONGEST_HEADING ? text.substring(0, LONGEST_HEADING) + "…" : text;
  }

  private PdfPTable emptyTable(float[] widths) {
    PdfPTable table = new PdfPTable(widths);
    table.setTotalWidth(width());
    table.setLockedWidth(true);
    return table;
  }

  private float width() {
    return document.right() - document.left();
  }
}
