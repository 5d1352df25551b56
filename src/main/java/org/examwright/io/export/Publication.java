package org.examwright.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One report, which lays itself out for each of the formats that hold tables. */
interface Publication {
  /** The one table that a CSV file has room for. */
  Table<?> mainTable();

  /** The sheets of its workbook. */
  default List<Table<?>> sheets() {
    return List.of(mainTable());
  }

  /** Its PDF: each chapter starts a page. */
  List<Chapter> chapters();

  default void writeCsv(OutputStream out, Job job) throws IOException {
    List<List<?>> rows = cells(mainTable());
    job.expect(rows.size());
    Csv.write(rows, out, job::step);
    job.wrote(rows.size() - 1L, "row");
  }

  private static <T> List<List<?>> cells(Table<T> table) {
    List<Column<T>> columns = table.columnsIn(Format.CSV);
    List<List<?>> rows = new ArrayList<>();
    rows.add(columns.stream().map(Column::key).toList());
    table.rows().forEach(row -> rows.add(columns.stream().map(column -> column.of(row)).toList()));
    return rows;
  }
}
