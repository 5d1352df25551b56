package org.examwright.io.export;

import java.util.List;

/**
 * A part of a PDF that starts on a new page.
 *
 * @param name in the bookmarks, and at the top of each of its pages
 * @param notes lines under the title
 */
record Chapter(
    Style style,
    String name,
    String title,
    String subtitle,
    List<String> notes,
    List<Table<?>> tables) {
  /** The shape of the page and the size of its type, in points. */
  enum Style {
    LIST(false, 20, 11, 8.5f),
    WIDE(true, 20, 11, 8),
    LETTER(false, 20, 12, 10),
    /** To be read from a step or two away. */
    NOTICE(false, 34, 18, 10.5f);

    final boolean landscape;
    final float titleSize;
    final float subtitleSize;
    final float textSize;

    Style(boolean landscape, float titleSize, float subtitleSize, float textSize) {
      this.landscape = landscape;
      this.titleSize = titleSize;
      this.subtitleSize = subtitleSize;
      this.textSize = textSize;
    }
  }

  static Chapter of(Style style, String title, String subtitle, List<Table<?>> tables) {
    return new Chapter(style, title, title, subtitle, List.of(), tables);
  }

  int rows() {
    return tables.stream().mapToInt(table -> table.rows().size()).sum();
  }
}
