package org.examwright.io.export.writer;

import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPCellEvent;
import com.lowagie.text.pdf.PdfPTable;
import java.util.List;
import org.examwright.io.export.content.Plot;
import org.examwright.io.export.content.Wording;

/** Draws a plot in a table's cell, so that it takes its place on the page as rows do. */
record PdfPlot(Plot plot, PdfFonts fonts) implements PdfPCellEvent {
  static final float HEIGHT = 125;
  private static final float SIZE = 7;
  private static final float LINE = 12;
  private static final float WIDEST_BAR = 40;

  @Override
  public void cellLayout(PdfPCell cell, Rectangle area, PdfContentByte[] canvases) {
    List<Plot.Bar> bars = plot.bars();
    int most = bars.stream().mapToInt(Plot.Bar::value).reduce(1, Math::max);
    float pitch = area.getWidth() / bars.size();
    float width = Math.min(WIDEST_BAR, 0.8f * pitch);
    float base = area.getBottom() + LINE;
    boolean numbered = fonts.width(Wording.number(most), SIZE, false) < pitch;
    PdfContentByte shapes = canvases[PdfPTable.BACKGROUNDCANVAS];
    PdfContentByte text = canvases[PdfPTable.TEXTCANVAS];
    PdfCells type = new PdfCells(fonts, SIZE, false);
    shapes.saveState();
    shapes.setColorFill(PdfFonts.ACCENT);
    for (int at = 0; at < bars.size(); at++) {
      Plot.Bar bar = bars.get(at);
      float middle = area.getLeft() + (at + 0.5f) * pitch;
      float height = (area.getHeight() - 2.5f * LINE) * bar.value() / most;
      shapes.rectangle(middle - width / 2, base, width, Math.max(height, 0.2f));
      shapes.fill();
      if (numbered || bar.value() == most) {
        type.show(
            text,
            Wording.number(bar.value()),
            false,
            PdfFonts.INK,
            Element.ALIGN_CENTER,
            middle,
            base + height + 3,
            area.getWidth());
      }
      // A label may use the room of the unlabelled bars after it.
      long span = 1 + bars.stream().skip(at + 1L).takeWhile(next -> next.label().isEmpty()).count();
      type.show(
          text,
          bar.label(),
          false,
          PdfFonts.MUTED,
          Element.ALIGN_CENTER,
          middle + (span - 1) * pitch / 2,
          base - SIZE - 2,
          span * pitch - 1);
    }
    shapes.restoreState();
  }
}
