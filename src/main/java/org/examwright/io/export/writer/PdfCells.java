package org.examwright.io.export.writer;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfWriter;
import java.text.Bidi;
import java.time.LocalDate;
import java.time.LocalTime;
import org.examwright.io.export.content.Wording;

/** The look of a table's cells, in type of one size. A grid has lines between its columns too. */
record PdfCells(PdfFonts fonts, float size, boolean grid) {
  static final float SIDE_PADDING = 5;

  /** Hebrew and Arabic need the library's slower layout. */
  static int direction(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        ? PdfWriter.RUN_DIRECTION_LTR
        : PdfWriter.RUN_DIRECTION_NO_BIDI;
  }

  String text(Object value) {
    if (value instanceof LocalDate date) {
      return Wording.day(date);
    }
    if (value instanceof LocalTime time) {
      return Wording.time(time);
    }
    return value instanceof Integer number
        ? Wording.number(number)
        : fonts.printable(value.toString());
  }

  /** Text with no lines around it. */
  PdfPCell bare(String text, Font font) {
    String shown = fonts.printable(text);
    PdfPCell cell = new PdfPCell(new Phrase(shown, font));
    cell.setRunDirection(direction(shown));
    cell.setBorder(Rectangle.NO_BORDER);
    cell.setLeading(0, 1.2f);
    cell.setPadding(0);
    cell.setPaddingBottom(font.getSize() * 0.4f);
    return cell;
  }

  PdfPCell caption(String text, int columns) {
    PdfPCell cell = bare(text, fonts.font(size + 2, true, PdfFonts.ACCENT));
    cell.setColspan(columns);
    cell.setPaddingBottom(size * 0.7f);
    cell.setBorder(Rectangle.BOTTOM);
    cell.setBorderColor(PdfFonts.ACCENT);
    cell.setBorderWidth(0.9f);
    return cell;
  }

  PdfPCell heading(String text, boolean numbers) {
    PdfPCell cell = boxed(text, fonts.font(size, true, PdfFonts.ACCENT), numbers);
    cell.setBackgroundColor(PdfFonts.TINT);
    return cell;
  }

  PdfPCell body(Object value, boolean strong) {
    return boxed(text(value), fonts.font(size, strong, PdfFonts.INK), value instanceof Integer);
  }

  private PdfPCell boxed(String text, Font font, boolean right) {
    PdfPCell cell = bare(text, font);
    cell.setBorder(grid ? Rectangle.BOTTOM | Rectangle.LEFT | Rectangle.RIGHT : Rectangle.BOTTOM);
    cell.setBorderColor(PdfFonts.RULE);
    cell.setBorderWidth(0.4f);
    cell.setPaddingLeft(SIDE_PADDING);
    cell.setPaddingRight(SIDE_PADDING);
    cell.setPaddingTop(size * 0.1f);
    cell.setPaddingBottom(size * 0.55f);
    cell.setHorizontalAlignment(right ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
    return cell;
  }
}
