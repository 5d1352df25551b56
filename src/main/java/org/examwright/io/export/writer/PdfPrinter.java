package org.examwright.io.export.writer;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.examwright.io.export.content.Block;
import org.examwright.io.export.content.Labels;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Plot;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;

/**
 * Prints sections. Tables go to the library a page at a time, each part with its caption and
 * headings, so that a list of any length takes little memory and can be cancelled.
 */
public final class PdfPrinter {
  private static final float SIDE_MARGIN = 42;
  private static final float END_MARGIN = 54;
  private static final float GAP = 14;
  private static final int LONGEST_HEADING = 200;

  /** A group of no more rows than this is not divided between pages. */
  private static final int SHORT_GROUP = 5;

  /** How much was printed. */
  public record Printed(int pages, boolean hasMore) {}

  private final ExportProgress progress;
  private final PageSetup setup;
  private final int mostPages;
  private final PdfFonts fonts = new PdfFonts(SystemFonts.INSTALLED);
  private final Document document;
  private final PdfWriter writer;
  private final PdfPages pages;
  private boolean pageHasRows;

  private PdfPrinter(
      PageSetup setup, PdfSection first, int mostPages, OutputStream out, ExportProgress progress) {
    this.progress = progress;
    this.setup = setup;
    this.mostPages = mostPages;
    document =
        new Document(
            sizeOf(first, setup),
            SIDE_MARGIN,
            SIDE_MARGIN,
            END_MARGIN + PdfPages.extraHead(setup),
            END_MARGIN);
    writer = PdfWriter.getInstance(document, out);
    document.addTitle(Wording.joined(setup.title(), setup.report()));
    document.addCreator("Examwright");
    document.setGlyphSubstitutionEnabled(false);
    document.open();
    pages = new PdfPages(writer, fonts, setup);
    writer.setPageEvent(pages);
  }

  /** Stops early after that many pages, which is how a preview is made. */
  public static Printed write(
      PageSetup setup,
      List<PdfSection> sections,
      int mostPages,
      OutputStream out,
      ExportProgress progress)
      throws IOException {
    List<PdfSection> printed =
        sections.isEmpty()
            ? List.of(
                PdfSection.of(
                    PdfSection.Style.LIST, setup.report(), "There is nothing to list", List.of()))
            : sections;
    progress.expect(printed.stream().mapToLong(PdfSection::size).sum());
    try {
      return new PdfPrinter(setup, printed.get(0), mostPages, out, progress).print(printed);
    } catch (ExceptionConverter wrapped) {
      if (wrapped.getException() instanceof IOException failure) {
        throw failure;
      }
      throw wrapped;
    }
  }

  private Printed print(List<PdfSection> sections) {
    String bookmark = "";
    for (PdfSection section : sections) {
      document.setPageSize(sizeOf(section, setup));
      if (!newPage()) {
        break;
      }
      if (!section.name().equals(bookmark)) {
        bookmark = section.name();
        new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), bookmark);
      }
      print(section);
    }
    document.close();
    fonts.warnings().forEach(progress::warn);
    progress.wrote(pages.count(), "page");
    return new Printed(pages.count(), pages.isCutShort());
  }

  private void print(PdfSection section) {
    boolean bare = section.blocks().stream().anyMatch(Labels.class::isInstance);
    pages.enter(section.name(), bare);
    if (section.style() == PdfSection.Style.COVER || section.style() == PdfSection.Style.NOTICE) {
      pages.numberAfresh(writer);
    }
    if (!bare) {
      printTitle(section);
    }
    for (Block block : section.blocks()) {
      if (block instanceof ReportTable<?> table) {
        printTable(
            table, new PdfCells(fonts, section.style().textSize, table.headingColumns() > 0));
      } else if (block instanceof Labels labels) {
        printLabels(labels);
      } else if (block instanceof Plot plot && !plot.bars().isEmpty()) {
        printPlot(plot, new PdfCells(fonts, section.style().textSize, false));
      }
    }
  }

  private static Rectangle sizeOf(PdfSection section, PageSetup setup) {
    Rectangle upright = setup.letter() ? PageSize.LETTER : PageSize.A4;
    return section.style().landscape ? upright.rotate() : upright;
  }

  /** False when no more pages are wanted. */
  private boolean newPage() {
    document.newPage();
    pageHasRows = false;
    if (pages.count() >= mostPages) {
      pages.cutShort();
    }
    return !pages.isCutShort();
  }

  private void printTitle(PdfSection section) {
    PdfSection.Style style = section.style();
    PdfCells cells = new PdfCells(fonts, style.textSize, false);
    float fitting = 0.98f * width() / Math.max(1, fonts.width(section.title(), 1, true));
    float size = Math.max(style.subtitleSize, Math.min(style.titleSize, fitting));
    PdfPTable block = emptyTable(new float[] {1});
    block.addCell(cells.bare(section.title(), size, true, PdfFonts.ACCENT));
    block.addCell(cells.bare(section.subtitle(), style.subtitleSize, false, PdfFonts.INK));
    for (String note : section.notes()) {
      block.addCell(cells.bare(note, style.textSize, false, PdfFonts.MUTED));
    }
    document.add(block);
    if (!section.alerts().isEmpty()) {
      PdfPTable box = emptyTable(new float[] {1});
      box.setSpacingBefore(GAP / 2);
      box.addCell(cells.alert(String.join(".\n", section.alerts()) + "."));
      document.add(box);
      // A long list of alerts may leave no room for the first table.
      pageHasRows = true;
    }
  }

  private void printPlot(Plot plot, PdfCells cells) {
    PdfPCell area = new PdfPCell();
    area.setBorder(Rectangle.NO_BORDER);
    area.setFixedHeight(PdfPlot.HEIGHT);
    area.setCellEvent(new PdfPlot(plot, fonts));
    PdfPTable table = emptyTable(new float[] {1});
    table.setSpacingBefore(GAP);
    table.setKeepTogether(true);
    table.addCell(cells.caption(plot.caption(), 1));
    table.addCell(area);
    document.add(table);
    pageHasRows = true;
    progress.step();
  }

  private void printLabels(Labels labels) {
    LabelSheet sheet = setup.letter() ? LabelSheet.LETTER : LabelSheet.A4;
    // A viewer that shrinks the page to its printer's margins would miss the labels.
    writer.addViewerPreference(PdfName.PRINTSCALING, PdfName.NONE);
    int label = 0;
    for (List<Labels.Card> batch : labels.batches()) {
      label += Math.floorMod(-label, sheet.across());
      for (Labels.Card card : batch) {
        if (label == sheet.labels() && !newPage()) {
          return;
        }
        label %= sheet.labels();
        sheet.draw(
            card, label++, document.getPageSize().getHeight(), writer.getDirectContent(), fonts);
        progress.step();
      }
    }
  }

  private <T> void printTable(ReportTable<T> table, PdfCells cells) {
    List<T> rows = table.rows();
    if (rows.isEmpty() || pages.isCutShort()) {
      return;
    }
    List<ReportColumn<T>> columns = table.columnsIn(Medium.PDF);
    float[] widths = new float[columns.size()];
    Arrays.fill(widths, 1);
    boolean headed = columns.stream().anyMatch(column -> !column.heading().isEmpty());
    TableLayout<T> layout =
        new TableLayout<>(
            columns,
            headed ? PdfColumnWidths.of(columns, rows, cells, width()) : widths,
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
  private record TableLayout<T>(
      List<ReportColumn<T>> columns, float[] widths, boolean headed, PdfCells cells) {}

  private <T> void printGroup(String caption, List<T> rows, TableLayout<T> layout) {
    int done = 0;
    while (done < rows.size() && !pages.isCutShort()) {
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
  private <T> int fill(PdfPTable part, List<T> rows, TableLayout<T> layout) {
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

  private static <T> void addRow(PdfPTable part, T row, TableLayout<T> layout) {
    boolean form = layout.columns.stream().anyMatch(column -> column.writingRoom() > 0);
    for (ReportColumn<T> column : layout.columns) {
      PdfPCell cell = layout.cells.body(column.valueIn(row), column);
      cell.setVerticalAlignment(form ? Element.ALIGN_MIDDLE : Element.ALIGN_TOP);
      part.addCell(cell);
    }
  }

  private <T> PdfPTable headedTable(String caption, T example, TableLayout<T> layout) {
    PdfPTable table = emptyTable(layout.widths);
    table.setSpacingBefore(GAP);
    if (!caption.isEmpty()) {
      table.addCell(layout.cells.caption(brief(caption), layout.columns.size()));
    }
    if (layout.headed) {
      for (ReportColumn<T> column : layout.columns) {
        table.addCell(layout.cells.heading(brief(column.heading()), column.valueIn(example)));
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
