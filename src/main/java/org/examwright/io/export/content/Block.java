package org.examwright.io.export.content;

/** What a {@link PdfSection} is made of. */
public sealed interface Block permits ReportTable, Labels, Plot {
  /** Its rows or labels, by which progress is measured. */
  int size();
}
