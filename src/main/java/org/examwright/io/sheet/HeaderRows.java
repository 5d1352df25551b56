package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.List;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Text;

/** Finds a table's row of headings, below any title, or else its first row of data. */
final class HeaderRows {
  private static final int MOST_ABOVE = 30;
  private static final int SAMPLE = 60;

  private final Sheet sheet;
  private final int[] rows;
  private final int usualWidth;

  private HeaderRows(Sheet sheet) {
    this.sheet = sheet;
    rows = sheet.rowsFrom(0).limit(SAMPLE).toArray();
    int[] widths = Arrays.stream(rows).map(row -> sheet.filled(row).size()).sorted().toArray();
    usualWidth = widths[widths.length * 2 / 3];
  }

  /** A plan with its rows found and no column given a use. */
  static Plan find(Sheet sheet, Role role) {
    HeaderRows finder = new HeaderRows(sheet);
    int header = finder.header();
    return Plan.blank(
        sheet, role, header, header == Plan.NO_HEADER ? finder.firstData() : header + 1);
  }

  static Plan without(Sheet sheet, Role role) {
    return Plan.blank(sheet, role, Plan.NO_HEADER, new HeaderRows(sheet).firstData());
  }

  private int header() {
    int best = Plan.NO_HEADER;
    int bestScore = 0;
    int dataRows = 0;
    for (int i = 0; i < Math.min(rows.length, MOST_ABOVE) && dataRows < 2; i++) {
      int score = score(i, best == Plan.NO_HEADER && dataRows == 0);
      if (score > bestScore) {
        best = rows[i];
        bestScore = score;
      }
      dataRows += score == 0 && !isTitle(rows[i]) ? 1 : 0;
    }
    return best;
  }

  /** 0 unless the row could be the header. */
  private int score(int i, boolean first) {
    List<String> cells = sheet.filled(rows[i]);
    if (isTitle(rows[i]) && cells.size() == 1 && usualWidth > 1) {
      return 0;
    }
    int known = 0;
    int unlike = 0;
    for (int column = 0; column < Math.min(sheet.row(rows[i]).size(), SAMPLE); column++) {
      String cell = sheet.cell(rows[i], column);
      if (isValue(cell, column) || (Text.hasDigit(cell) && isLikeThoseBelow(i, column))) {
        return 0;
      }
      known += Heading.of(cell).isKnown() && !isLikeThoseBelow(i, column) ? 1 : 0;
      unlike +=
          !cell.isEmpty() && !Text.hasDigit(cell) && below(i, column).mostly(Text::hasDigit)
              ? 1
              : 0;
    }
    boolean wordsOnly = cells.stream().noneMatch(Text::hasDigit);
    if (known > 0
        && (wordsOnly
            || cells.stream().filter(Text::hasDigit).allMatch(cell -> Heading.of(cell).isKnown())
            || known > 1)) {
      return 4 * known + Math.min(cells.size(), 3);
    }
    // In a language that we do not know, words above a column of numbers are still headings.
    return first && wordsOnly && unlike > 0 && cells.size() >= Math.min(2, usualWidth) ? 1 : 0;
  }

  private static boolean isValue(String cell, int column) {
    return (Text.hasDigit(cell)
            && (Durations.isDuration(cell) || Times.isPlainlyTime(cell) || !Text.hasLetter(cell)))
        // "Travel" and "turnaround" may head a column too.
        || RuleWords.kind(cell).filter(kind -> column == 0 || !kind.isPolicy()).isPresent();
  }

  /** "Student 1" above "Student 2" is data, and so is "Main Hall" above "Sports Hall". */
  private boolean isLikeThoseBelow(int i, int column) {
    String cell = sheet.cell(rows[i], column);
    ColumnSample below = below(i, column);
    if (!Text.hasDigit(cell)) {
      return Heading.of(cell).strange() > 0
          && below.share(other -> Heading.of(other).topics().equals(Heading.of(cell).topics()))
              > 0.3;
    }
    String letters = cell.replaceAll("\\d+", "9");
    return below.share(other -> other.replaceAll("\\d+", "9").equals(letters)) > 0
        || (!Heading.of(cell).isKnown()
            && below.share(other -> Ids.pattern(other).equals(Ids.pattern(cell))) > 0);
  }

  private ColumnSample below(int i, int column) {
    List<String> cells =
        Arrays.stream(rows)
            .skip(i + 1L)
            .limit(20)
            .mapToObj(row -> sheet.cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return new ColumnSample(column, "", Heading.of(""), cells, cells.size());
  }

  /** A line of words that is narrower than the table, or a label and its value. */
  private boolean isTitle(int row) {
    List<String> cells = sheet.filled(row);
    String first = cells.get(0);
    boolean wordy =
        Text.words(first).size() > 2
            || !Text.hasDigit(first)
            || first.matches(".* (19|20)\\d\\d\\b.*");
    return first.endsWith(":")
        || first.startsWith("# ")
        || (wordy && cells.size() == 1 && (usualWidth > 1 || Text.words(first).size() > 2))
        || (Text.words(first).size() > 3 && cells.size() < usualWidth);
  }

  private int firstData() {
    return Arrays.stream(rows)
        .limit(MOST_ABOVE)
        .filter(row -> !isTitle(row))
        .findFirst()
        .orElse(rows[0]);
  }
}
