package org.examwright.io.export.writer;

import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.export.content.PartlyBold;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.Shaded;
import org.examwright.io.export.content.Wording;

/** The look of a table's cells, in type of one size. A grid has lines between its columns too. */
record PdfCells(PdfFonts fonts, float size, boolean grid) {

  /** Pale enough to read on, and the first few differ on a black and white printer too. */
  private static final List<Color> SHADES =
      Stream.of(0xE9F1FB, 0xF2CF9B, 0xD3EBCF, 0xCDBFE6, 0xFFF6C2, 0xF0BFC4, 0xC5E8EA, 0xD0D0D0)
          .map(Color::new)
          .toList();

  private static final Color ALERT = new Color(0xFFF6D9);

  /** Text with no lines around it. */
  PdfPCell bare(String text, float points, boolean strong, Color colour) {
    Directed directed = Directed.of(text);
    PdfPCell cell = new PdfPCell(fonts.phrase(directed.text(), points, strong, colour));
    cell.setRunDirection(directed.direction());
    alignLeft(cell);
    cell.setBorder(Rectangle.NO_BORDER);
    cell.setLeading(0, 1.2f);
    cell.setPadding(0);
    cell.setPaddingBottom(points * 0.4f);
    return cell;
  }

  /** The library mirrors the alignment of text that reads from the right. */
  private static void alignLeft(PdfPCell cell) {
    cell.setHorizontalAlignment(
        cell.getRunDirection() == PdfWriter.RUN_DIRECTION_RTL
            ? Element.ALIGN_RIGHT
            : Element.ALIGN_LEFT);
  }

  /** Boxed and bold, so that it stands out in black and white too. */
  PdfPCell alert(String text) {
    PdfPCell cell = bare(text, size + 1, true, PdfFonts.INK);
    cell.setBorder(Rectangle.BOX);
    cell.setBorderWidth(1.2f);
    cell.setBackgroundColor(ALERT);
    cell.setPadding(size * 0.7f);
    cell.setPaddingTop(size * 0.3f);
    return cell;
  }

  PdfPCell caption(String text, int columns) {
    PdfPCell cell = bare(text, size + 2, true, PdfFonts.ACCENT);
    cell.setColspan(columns);
    cell.setPaddingBottom(size * 0.7f);
    cell.setBorder(Rectangle.BOTTOM);
    cell.setBorderColor(PdfFonts.ACCENT);
    cell.setBorderWidth(0.9f);
    return cell;
  }

  PdfPCell heading(String text, Object example) {
    PdfPCell cell = boxed(text, true, PdfFonts.ACCENT, example);
    cell.setBackgroundColor(PdfFonts.TINT);
    return cell;
  }

  PdfPCell body(Object value, ReportColumn<?> column) {
    if (value instanceof PartlyBold pair) {
      PdfPCell cell =
          boxed(pair.plain().isEmpty() ? "" : pair.plain() + " ", false, PdfFonts.INK, value);
      cell.getPhrase().add(fonts.phrase(pair.strong(), size, true, PdfFonts.INK));
      cell.setPhrase(cell.getPhrase());
      return cell;
    }
    PdfPCell cell = boxed(Wording.cell(value), column.strong(), PdfFonts.INK, value);
    if (value instanceof Shaded shaded && shaded.shade() > 0) {
      cell.setBackgroundColor(SHADES.get((shaded.shade() - 1) % SHADES.size()));
    }
    if (column.writingRoom() > 0) {
      cell.setMinimumHeight(20);
      cell.setBorder(cell.getBorder() | Rectangle.LEFT | Rectangle.RIGHT);
    }
    return cell;
  }

  private PdfPCell boxed(String text, boolean strong, Color colour, Object kind) {
    PdfPCell cell = bare(text, text.equals(ReportColumn.TICK_BOX) ? 13 : size, strong, colour);
    cell.setBorder(grid ? Rectangle.BOTTOM | Rectangle.LEFT | Rectangle.RIGHT : Rectangle.BOTTOM);
    cell.setBorderColor(PdfFonts.RULE);
    cell.setBorderWidth(0.4f);
    cell.setPaddingLeft(padding(kind));
    cell.setPaddingRight(padding(kind));
    cell.setPaddingTop(size * 0.1f);
    cell.setPaddingBottom(size * 0.55f);
    if (kind instanceof Shaded || kind instanceof Number) {
      cell.setHorizontalAlignment(
          kind instanceof Shaded ? Element.ALIGN_CENTER : Element.ALIGN_RIGHT);
    }
    return cell;
  }

  static float padding(Object value) {
    return value instanceof Shaded ? 1 : 5;
  }

  /** One line, cut short if it is wider than that. */
  void show(
      PdfContentByte canvas,
      String text,
      boolean strong,
      Color colour,
      int alignment,
      float x,
      float y,
      float width) {
    Directed directed = Directed.of(fonts.fitted(text, size, strong, width));
    ColumnText.showTextAligned(
        canvas,
        alignment,
        fonts.phrase(directed.text(), size, strong, colour),
        x,
        y,
        0,
        directed.direction(),
        0);
  }
}
