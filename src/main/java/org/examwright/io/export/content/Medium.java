package org.examwright.io.export.content;

/** Where a table can end up. */
public enum Medium {
  CSV,
  XLSX,
  PDF
}
