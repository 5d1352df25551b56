package org.examwright.io.export.writer;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfContentByte;
import org.examwright.io.export.content.Labels;

/**
 * Where the labels of a sheet are, in points.
 *
 * @param pitch from the left of one label to the left of the next
 */
record LabelSheet(
    int across, int down, float left, float top, float width, float height, float pitch) {
  private static final float MM = 72 / 25.4f;
  private static final float INCH = 72;
  private static final float INSET = 10;
  private static final float FRAME = 4;

  /** As Avery L7160. */
  static final LabelSheet A4 =
      new LabelSheet(3, 7, 7.21f * MM, 15.15f * MM, 63.5f * MM, 38.1f * MM, 66.04f * MM);

  /** As Avery 5160. */
  static final LabelSheet LETTER =
      new LabelSheet(3, 10, 0.1875f * INCH, 0.5f * INCH, 2.625f * INCH, INCH, 2.75f * INCH);

  int labels() {
    return across * down;
  }

  /** Draws the card on the label of that number, counted along the rows from 0. */
  void draw(Labels.Card card, int label, float pageHeight, PdfContentByte canvas, PdfFonts fonts) {
    int row = label / across;
    float x = left + (label % across) * pitch + INSET;
    float room = width - 2 * INSET;
    float large = height * 0.28f;
    float size = height > 100 ? 9.5f : 8;
    float leading = height > 100 ? 1.4f * size : 1.2f * size;
    float spare = height - large * 0.75f - 3 - card.lines().size() * leading;
    float y = pageHeight - top - row * height - spare / 2 - large * 0.75f;

    // Well inside the label, so that a printer's drift does not cut it. On plain paper, cut along
    // it.
    canvas.setColorStroke(PdfFonts.RULE);
    canvas.setLineWidth(0.4f);
    canvas.roundRectangle(
        x - INSET + FRAME,
        pageHeight - top - (row + 1) * height + FRAME,
        width - 2 * FRAME,
        height - 2 * FRAME,
        FRAME);
    canvas.stroke();

    float taken =
        card.left().isEmpty() ? 0 : Math.min(room / 2, fonts.width(card.left(), large, true)) + 6;
    shrunk(card.left(), large, room / 2, fonts)
        .show(canvas, card.left(), true, PdfFonts.INK, Element.ALIGN_LEFT, x, y, room / 2);
    shrunk(card.right(), large * 0.6f, room - taken, fonts)
        .show(
            canvas,
            card.right(),
            true,
            PdfFonts.INK,
            Element.ALIGN_RIGHT,
            x + room,
            y,
            room - taken);
    y -= 3;
    PdfCells small = new PdfCells(fonts, size, false);
    for (String line : card.lines()) {
      y -= leading;
      small.show(canvas, line, false, PdfFonts.INK, Element.ALIGN_LEFT, x, y, room);
    }
  }

  /** A seat or an id is no use when cut short, so its type gets smaller instead. */
  private static PdfCells shrunk(String text, float size, float room, PdfFonts fonts) {
    float fitting = 0.99f * room / Math.max(1, fonts.width(text, 1, true));
    return new PdfCells(fonts, Math.max(4, Math.min(size, fitting)), false);
  }
}
