package org.examwright.io.export.content;

/** What a {@link Section} is made of. */
public sealed interface Block permits Table, Labels {
  /** Its rows or labels, by which progress is measured. */
  int size();
}
