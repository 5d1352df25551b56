package org.examwright.io.export.content;

import java.util.List;

/** A report that exists only on paper. */
public interface Printout {
  /** Each starts a page. */
  List<PdfSection> sections();

  /** What the officer should know before relying on it. */
  default List<String> warnings(Medium medium) {
    return List.of();
  }
}
