package org.examwright.io.export;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The paper that reports are printed on, and whose they are.
 *
 * @param institution its name, which heads each page, or empty
 * @param logo a PNG or JPEG picture to stand beside the name
 */
public record Stationery(Paper paper, String institution, @Nullable Path logo) {
  public static final Stationery PLAIN = new Stationery(Paper.A4, "", null);

  /** The sizes of paper. */
  public enum Paper {
    A4,
    LETTER
  }
}
