package org.examwright.io.export.content;

import java.util.List;

/** One report, which lays itself out for each of the formats that hold tables. */
public interface Publication {
  /** The one table that a CSV file has room for. */
  Table<?> mainTable();

  /** The sheets of its workbook. */
  default List<Table<?>> sheets() {
    return List.of(mainTable());
  }

  /** Its PDF: each section starts a page. */
  List<Section> sections();
}
