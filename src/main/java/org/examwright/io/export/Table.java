package org.examwright.io.export;

import java.util.List;
import java.util.function.Function;

/**
 * Rows and columns with no format of their own: the same table becomes CSV, a sheet or pages.
 *
 * @param name that of its sheet
 * @param caption on paper, a new caption starts a new section of the table; it may be empty
 * @param headingColumns in a grid, how many name the row, and so stay in view; 0 in a list
 */
record Table<T>(
    String name,
    List<Column<T>> columns,
    List<T> rows,
    Function<T, String> caption,
    int headingColumns) {

  static <T> Table<T> of(String name, List<T> rows, List<Column<T>> columns) {
    return new Table<>(name, columns, rows, row -> "", 0);
  }

  Table<T> captioned(Function<T, String> caption) {
    return new Table<>(name, columns, rows, caption, headingColumns);
  }

  Table<T> headedBy(int headingColumns) {
    return new Table<>(name, columns, rows, caption, headingColumns);
  }

  List<Column<T>> columnsIn(Format format) {
    return columns.stream()
        .filter(column -> column.formats().contains(format))
        .filter(column -> format == Format.CSV || !column.optional() || !isBlank(column))
        .toList();
  }

  private boolean isBlank(Column<T> column) {
    return rows.stream().map(column::of).allMatch(""::equals);
  }
}
