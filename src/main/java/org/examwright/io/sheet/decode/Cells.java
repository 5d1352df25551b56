package org.examwright.io.sheet.decode;

import java.util.List;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/** The text of one sheet as it was decoded, and the limits within which that is done. */
public record Cells(
    String tab, List<List<String>> rows, List<String> notes, boolean hidden, List<Area> merged) {
  public static final int MOST_UNZIPPED_BYTES = 256 << 20;
  public static final int MOST_ROWS = 2_000_000;
  public static final int MOST_COLUMNS = 16_384;
  public static final int MOST_CELLS = 50_000_000;
  public static final int MOST_SHEETS = 2_000;

  /** Cells that a workbook shows as one. */
  public record Area(int top, int left, int bottom, int right) {}

  /** How many of the cells there are without the blank ones at the end. */
  public static int widthOf(List<String> cells) {
    int width = cells.size();
    while (width > 0 && Text.tidy(cells.get(width - 1)).isEmpty()) {
      width--;
    }
    return width;
  }

  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public static BadFileException tooMany(String file, int most, String things) {
    return new BadFileException(
        file, "The file has more than the limit of " + Words.number(most) + " " + things);
  }
}
