package org.examwright.io.export.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Rows and columns with no format of their own: the same table becomes CSV, a sheet or pages.
 *
 * @param name that of its sheet
 * @param caption on paper, a new caption starts a new section of the table; it may be empty
 * @param headingColumns in a grid, how many name the row, and so stay in view; 0 in a list
 */
public record Table<T>(
    String name,
    List<Column<T>> columns,
    List<T> rows,
    Function<T, String> caption,
    int headingColumns)
    implements Block {

  @Override
  public int size() {
    return rows.size();
  }

  public static <T> Table<T> of(String name, List<T> rows, List<Column<T>> columns) {
    return new Table<>(name, columns, rows, row -> "", 0);
  }

  public Table<T> captioned(Function<T, String> caption) {
    return new Table<>(name, columns, rows, caption, headingColumns);
  }

  public Table<T> headedBy(int headingColumns) {
    return new Table<>(name, columns, rows, caption, headingColumns);
  }

  public List<Column<T>> columnsIn(Medium format) {
    return columns.stream()
        .filter(column -> column.formats().contains(format))
        .filter(column -> format == Medium.CSV || !column.optional() || !isBlank(column))
        .toList();
  }

  /** The headings, then the rows. */
  public List<List<?>> cells(Medium medium) {
    List<Column<T>> shown = columnsIn(medium);
    List<List<?>> cells = new ArrayList<>();
    cells.add(shown.stream().map(medium == Medium.CSV ? Column::key : Column::heading).toList());
    rows.forEach(row -> cells.add(shown.stream().map(column -> column.of(row)).toList()));
    return cells;
  }

  private boolean isBlank(Column<T> column) {
    return rows.stream().map(column::of).allMatch(""::equals);
  }
}
