package org.examwright.io.export.content;

import java.util.List;

/** A report made of tables, which lays itself out for each medium. */
public interface Publication extends Printout {
  /** The one table that a CSV file has room for. */
  ReportTable<?> mainTable();

  /** The sheets of its workbook. */
  default List<ReportTable<?>> sheets() {
    return List.of(mainTable());
  }

  @Override
  default List<PdfSection> sections() {
    ReportTable<?> table = mainTable();
    return List.of(PdfSection.of(PdfSection.Style.LIST, table.name(), "", List.of(table)));
  }
}
