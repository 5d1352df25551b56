package org.examwright.io.export.writer;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;

/** The head and foot of every page. */
final class PdfPages extends PdfPageEventHelper {
  private static final float SIZE = 8;
  private static final float TOTAL_WIDTH = 30;

  private final PdfFonts fonts;
  private final String title;
  private final String issued;
  private final PdfTemplate total;
  private String section = "";
  private int pages;

  PdfPages(PdfWriter writer, PdfFonts fonts, String title, String issued) {
    this.fonts = fonts;
    this.title = title;
    this.issued = issued;
    total = writer.getDirectContent().createTemplate(TOTAL_WIDTH * 2, SIZE * 2);
  }

  void enter(String section) {
    this.section = section;
  }

  int count() {
    return pages;
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    pages++;
    PdfContentByte canvas = writer.getDirectContent();
    float half = (document.right() - document.left()) / 2 - SIZE;
    float head = document.top() + 16;
    float foot = document.bottom() - 22;
    show(canvas, fitted(title, half), Element.ALIGN_LEFT, document.left(), head);
    show(canvas, fitted(section, half), Element.ALIGN_RIGHT, document.right(), head);
    canvas.setColorStroke(PdfFonts.RULE);
    canvas.setLineWidth(0.5f);
    canvas.moveTo(document.left(), head - 5);
    canvas.lineTo(document.right(), head - 5);
    canvas.stroke();
    show(canvas, issued, Element.ALIGN_LEFT, document.left(), foot);
    float end = document.right() - TOTAL_WIDTH;
    show(canvas, "Page " + pages + " of", Element.ALIGN_RIGHT, end, foot);
    canvas.addTemplate(total, end + fonts.width(" ", SIZE, false), foot - SIZE / 2);
  }

  /** Only now is the number of pages known. */
  @Override
  public void onCloseDocument(PdfWriter writer, Document document) {
    show(total, Integer.toString(pages), Element.ALIGN_LEFT, 0, SIZE / 2);
  }

  private String fitted(String text, float width) {
    String line = fonts.printable(text).replace('\n', ' ');
    int end = Math.min(line.length(), (int) width);
    while (fonts.width(line.substring(0, end), SIZE, false) > width) {
      end--;
    }
    return end == line.length() ? line : line.substring(0, end) + "…";
  }

  private void show(PdfContentByte canvas, String text, int alignment, float x, float y) {
    Phrase phrase = new Phrase(text, fonts.font(SIZE, false, PdfFonts.MUTED));
    ColumnText.showTextAligned(canvas, alignment, phrase, x, y, 0, PdfCells.direction(text), 0);
  }
}
