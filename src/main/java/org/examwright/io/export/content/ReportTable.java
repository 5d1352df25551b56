package org.examwright.io.export.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Rows and columns with no format of their own: the same table becomes CSV, a sheet or pages.
 *
 * @param name that of its sheet
 * @param caption on paper, a new caption starts a new group of rows; it may be empty
 * @param headingColumns in a grid, how many name the row, and so stay in view; 0 in a list
 */
public record ReportTable<T>(
    String name,
    List<ReportColumn<T>> columns,
    List<T> rows,
    Function<T, String> caption,
    int headingColumns)
    implements Block {

  @Override
  public int size() {
    return rows.size();
  }

  public static <T> ReportTable<T> of(String name, List<T> rows, List<ReportColumn<T>> columns) {
    return new ReportTable<>(name, columns, rows, row -> "", 0);
  }

  public ReportTable<T> captioned(Function<T, String> caption) {
    return new ReportTable<>(name, columns, rows, caption, headingColumns);
  }

  public ReportTable<T> headedBy(int headingColumns) {
    return new ReportTable<>(name, columns, rows, caption, headingColumns);
  }

  public List<ReportColumn<T>> columnsIn(Medium medium) {
    return columns.stream()
        .filter(column -> column.media().contains(medium))
        .filter(column -> medium == Medium.CSV || !column.optional() || !isBlank(column))
        .toList();
  }

  /** The headings, then the rows. */
  public List<List<?>> cells(Medium medium) {
    List<ReportColumn<T>> shown = columnsIn(medium);
    List<List<?>> cells = new ArrayList<>();
    cells.add(
        shown.stream()
            .map(medium == Medium.CSV ? ReportColumn::key : ReportColumn::heading)
            .toList());
    rows.forEach(row -> cells.add(shown.stream().map(column -> column.valueIn(row)).toList()));
    return cells;
  }

  private boolean isBlank(ReportColumn<T> column) {
    return rows.stream().map(column::valueIn).allMatch(""::equals);
  }
}
