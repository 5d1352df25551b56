package org.examwright.ui.common;

import javafx.scene.paint.Color;

/**
 * The theme's role colours, for drawing on a canvas. For a tint, use {@link #tint}.
 *
 * @param panel a background set slightly apart
 * @param muted secondary text
 */
public record Palette(
    Color background,
    Color panel,
    Color border,
    Color text,
    Color muted,
    Color accent,
    Color success,
    Color warning,
    Color danger) {
  static final Palette LIGHT =
      new Palette(
          Color.web("#ffffff"),
          Color.web("#f6f8fa"),
          Color.web("#d0d7de"),
          Color.web("#24292f"),
          Color.web("#57606a"),
          Color.web("#0969da"),
          Color.web("#1a7f37"),
          Color.web("#9a6700"),
          Color.web("#cf222e"));
  static final Palette DARK =
      new Palette(
          Color.web("#0d1117"),
          Color.web("#161b22"),
          Color.web("#30363d"),
          Color.web("#c9d1d9"),
          Color.web("#8b949e"),
          Color.web("#58a6ff"),
          Color.web("#3fb950"),
          Color.web("#d29922"),
          Color.web("#f85149"));

  /** The background with this share, from 0 to 1, of a colour mixed in. */
  public Color tint(Color colour, double share) {
    return background.interpolate(colour, share);
  }
}
