package org.examwright.io.export.content;

/**
 * A cell of a drawing, such as a desk.
 *
 * @param shade cells of one number look alike, and those of 0 are white
 */
public record Shaded(String text, int shade) {
  /** The shades that differ, from 1. */
  public static final int SHADES = 8;

  @Override
  public String toString() {
    return text;
  }
}
