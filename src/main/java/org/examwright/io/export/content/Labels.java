package org.examwright.io.export.content;

import java.util.List;

/**
 * Cards for sheets of sticky labels, which have no title, head or foot.
 *
 * @param batches each starts a new row of the sheet, so that it can be cut off
 */
public record Labels(List<List<Card>> batches) implements Block {
  /** Two words in large type, left and right, above a few lines in small. */
  public record Card(String left, String right, List<String> lines) {}

  @Override
  public int size() {
    return batches.stream().mapToInt(List::size).sum();
  }
}
