package org.examwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Columns for a terminal: words to the left, then figures to the right. */
final class TextTable {
  private final int wordColumns;
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(int wordColumns) {
    this.wordColumns = wordColumns;
  }

  static String decimal(double value, int places) {
    return String.format(Locale.getDefault(Locale.Category.FORMAT), "%,." + places + "f", value);
  }

  TextTable row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private String line(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      String padding = " ".repeat(widths[column] - row.get(column).length());
      cells.add(column < wordColumns ? row.get(column) + padding : padding + row.get(column));
    }
    return String.join("  ", cells).stripTrailing();
  }
}
