package org.examwright.io.export.writer;

import java.util.Arrays;
import java.util.List;
import org.examwright.io.export.content.Column;

/** Shares the width of a page among columns, so that as little as possible has to wrap. */
final class ColumnWidths {
  private ColumnWidths() {}

  static <T> float[] of(List<Column<T>> columns, List<T> rows, PdfCells cells, float total) {
    float[] wanted = new float[columns.size()];
    for (int at = 0; at < wanted.length; at++) {
      Column<T> column = columns.get(at);
      wanted[at] = widthOf(column.heading(), true, cells);
      for (T row : rows) {
        wanted[at] = Math.max(wanted[at], widthOf(column.of(row), column.strong(), cells));
      }
    }
    return shared(wanted, total);
  }

  private static float widthOf(Object value, boolean strong, PdfCells cells) {
    double text =
        cells
            .text(value)
            .lines()
            .mapToDouble(line -> cells.fonts().width(line, cells.size(), strong))
            .max()
            .orElse(0);
    return (float) text + 2 * PdfCells.SIDE_PADDING + 1;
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
