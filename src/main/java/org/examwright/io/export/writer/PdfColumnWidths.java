package org.examwright.io.export.writer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.Shaded;
import org.examwright.io.export.content.Wording;

/** Shares the width of a page among columns, so that as little as possible has to wrap. */
final class PdfColumnWidths {
  private PdfColumnWidths() {}

  static <T> float[] of(List<ReportColumn<T>> columns, List<T> rows, PdfCells cells, float total) {
    float[] wanted = new float[columns.size()];
    for (int at = 0; at < wanted.length; at++) {
      ReportColumn<T> column = columns.get(at);
      wanted[at] = Math.max(column.writingRoom(), widthOf(column.heading(), true, cells));
      for (T row : rows) {
        wanted[at] = Math.max(wanted[at], widthOf(column.valueIn(row), column.strong(), cells));
      }
    }
    // The cells of a drawing are all of one width.
    int[] drawn =
        IntStream.range(0, wanted.length)
            .filter(at -> columns.get(at).valueIn(rows.get(0)) instanceof Shaded)
            .toArray();
    float widest = (float) Arrays.stream(drawn).mapToDouble(at -> wanted[at]).max().orElse(0);
    Arrays.stream(drawn).forEach(at -> wanted[at] = widest);
    return shared(wanted, total);
  }

  private static float widthOf(Object value, boolean strong, PdfCells cells) {
    double text =
        Wording.cell(value)
            .lines()
            .mapToDouble(line -> cells.fonts().width(line, cells.size(), strong))
            .max()
            .orElse(0);
    return (float) text + 2 * PdfCells.padding(value) + 1;
  }

  /** Narrow columns get all that they want, and wide ones equal parts of the rest. */
  private static float[] shared(float[] wanted, float total) {
    float[] ascending = wanted.clone();
    Arrays.sort(ascending);
    float left = total;
    float most = Float.MAX_VALUE;
    for (int at = 0; at < ascending.length && left > 0; at++) {
      float part = left / (ascending.length - at);
      if (ascending[at] > part) {
        most = part;
        left = 0;
      } else {
        left -= ascending[at];
      }
    }
    float[] widths = new float[wanted.length];
    for (int at = 0; at < widths.length; at++) {
      widths[at] = Math.min(wanted[at], most) + left * wanted[at] / (total - left);
    }
    return widths;
  }
}
