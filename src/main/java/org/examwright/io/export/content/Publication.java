package org.examwright.io.export.content;

import java.util.List;

/** A report made of tables, which lays itself out for each medium. */
public interface Publication extends Printout {
  /** The one table that a CSV file has room for. */
  Table<?> mainTable();

  /** The sheets of its workbook. */
  default List<Table<?>> sheets() {
    return List.of(mainTable());
  }

  @Override
  default List<Section> sections() {
    Table<?> table = mainTable();
    return List.of(Section.of(Section.Style.LIST, table.name(), "", List.of(table)));
  }
}
