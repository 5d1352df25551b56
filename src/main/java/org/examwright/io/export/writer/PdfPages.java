package org.examwright.io.export.writer;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import org.examwright.io.export.content.Wording;

/** The head and foot of every page. */
final class PdfPages extends PdfPageEventHelper {
  private static final float SIZE = 8;
  private static final float TOTAL_WIDTH = 34;
  private static final float LOGO_HEIGHT = 28;
  private static final float LOGO_WIDTH = 130;

  private final PdfCells type;
  private final PageSetup setup;
  private final String issued;
  private PdfTemplate total;
  private String section = "";
  private boolean bare;
  private boolean cut;
  private int pages;
  private int pagesBeforeFirst;

  PdfPages(PdfWriter writer, PdfFonts fonts, PageSetup setup) {
    this.setup = setup;
    type = new PdfCells(fonts, SIZE, false);
    issued =
        Wording.joined(
            setup.edition(), "Issued " + Wording.longMoment(setup.issued().toLocalDateTime()));
    total = blankTotal(writer);
  }

  private static PdfTemplate blankTotal(PdfWriter writer) {
    return writer.getDirectContent().createTemplate(TOTAL_WIDTH * 2, SIZE * 2);
  }

  /** The page that has just begun is page 1. */
  void numberAfresh(PdfWriter writer) {
    if (pages > pagesBeforeFirst) {
      fillInTotal();
      total = blankTotal(writer);
      pagesBeforeFirst = pages;
    }
  }

  /** The room that the head needs beyond the usual margin. */
  static float extraHead(PageSetup setup) {
    return setup.logo() == null && setup.institution().isEmpty() ? 0 : 12;
  }

  /** A bare page has no head or foot. */
  void enter(String section, boolean bare) {
    this.section = section;
    this.bare = bare;
  }

  /** Says that pages are left out, so that their number is unknown. */
  void cutShort() {
    cut = true;
  }

  boolean isCutShort() {
    return cut;
  }

  int count() {
    return pages;
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    pages++;
    PdfContentByte canvas = writer.getDirectContent();
    if (bare) {
      // In the margin above the first row of labels.
      float width = document.getPageSize().getWidth();
      show(
          canvas,
          setup.edition(),
          Element.ALIGN_CENTER,
          width / 2,
          document.getPageSize().getTop() - 3.5f * SIZE,
          width);
      return;
    }
    float head = document.top() + 16;
    float left = document.left() + drawLogo(canvas, document.left(), head - 2);
    float room = document.right() - left;
    float titleWidth = Math.min(room / 2, type.fonts().width(setup.title(), SIZE, false)) + 1;
    type.show(
        canvas,
        setup.institution(),
        true,
        PdfFonts.ACCENT,
        Element.ALIGN_LEFT,
        left,
        head + SIZE + 3,
        room);
    show(canvas, setup.title(), Element.ALIGN_LEFT, left, head, titleWidth);
    show(
        canvas, section, Element.ALIGN_RIGHT, document.right(), head, room - titleWidth - 2 * SIZE);
    canvas.setColorStroke(PdfFonts.RULE);
    canvas.setLineWidth(0.5f);
    canvas.moveTo(document.left(), head - 5);
    canvas.lineTo(document.right(), head - 5);
    canvas.stroke();

    float foot = document.bottom() - 22;
    float end = document.right() - TOTAL_WIDTH;
    show(canvas, issued, Element.ALIGN_LEFT, document.left(), foot, room);
    show(
        canvas, "Page " + (pages - pagesBeforeFirst) + " of", Element.ALIGN_RIGHT, end, foot, room);
    canvas.addTemplate(total, end + type.fonts().width(" ", SIZE, false), foot - SIZE / 2);
  }

  /** Gives the width that it took. */
  private float drawLogo(PdfContentByte canvas, float x, float y) {
    Logo logo = setup.logo();
    if (logo == null) {
      return 0;
    }
    Image image = logo.image;
    float scale = Math.min(LOGO_HEIGHT / image.getHeight(), LOGO_WIDTH / image.getWidth());
    canvas.addImage(image, scale * image.getWidth(), 0, 0, scale * image.getHeight(), x, y);
    return scale * image.getWidth() + SIZE;
  }

  /** Only now is the number of pages known. */
  @Override
  public void onCloseDocument(PdfWriter writer, Document document) {
    fillInTotal();
  }

  private void fillInTotal() {
    show(
        total,
        cut ? "…" : Integer.toString(pages - pagesBeforeFirst),
        Element.ALIGN_LEFT,
        0,
        SIZE / 2,
        2 * TOTAL_WIDTH);
  }

  private void show(
      PdfContentByte canvas, String text, int alignment, float x, float y, float width) {
    type.show(canvas, text, false, PdfFonts.MUTED, alignment, x, y, width);
  }
}
