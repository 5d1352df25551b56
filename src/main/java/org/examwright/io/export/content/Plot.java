package org.examwright.io.export.content;

import java.util.List;

/** A bar chart across a page. */
public record Plot(String caption, List<Bar> bars) implements Block {
  /** Its label may be empty, where bars are too many to name each. */
  public record Bar(String label, int value) {}

  @Override
  public int size() {
    return 1;
  }
}
