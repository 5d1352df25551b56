package org.examwright.io.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The start of what an export would write. */
public sealed interface ExportPreview {
  /** Whether the report goes on beyond this. */
  boolean hasMore();

  /** What the officer should know before exporting it. */
  List<String> warnings();

  /** The first rows of a list, of a workbook's first sheet, or of a calendar's events. */
  record Rows(
      List<String> headings, List<List<String>> rows, boolean hasMore, List<String> warnings)
      implements ExportPreview {}

  /** The first pages of a PDF. */
  final class Pages implements ExportPreview {
    private final byte[] pdf;
    private final int count;
    private final boolean hasMore;
    private final List<String> warnings;

    Pages(byte[] pdf, int count, boolean hasMore, List<String> warnings) {
      this.warnings = warnings;
      this.pdf = pdf;
      this.count = count;
      this.hasMore = hasMore;
    }

    public int count() {
      return count;
    }

    @Override
    public boolean hasMore() {
      return hasMore;
    }

    @Override
    public List<String> warnings() {
      return warnings;
    }

    /** A picture of the page, counted from 0, as large as fits in those pixels. */
    public BufferedImage picture(int page, int width, int height) {
      try (PDDocument document = Loader.loadPDF(pdf)) {
        PDPage sheet = document.getPage(page);
        PDRectangle size = sheet.getMediaBox();
        boolean turned = sheet.getRotation() % 180 != 0;
        float scale =
            Math.min(
                (turned ? height : width) / size.getWidth(),
                (turned ? width : height) / size.getHeight());
        return new PDFRenderer(document).renderImage(page, scale);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
