package org.examwright.io.export.content;

import java.util.List;

/**
 * A part of a PDF that starts on a new page.
 *
 * @param name at the top of each of its pages, and in the bookmarks unless the last had it too
 * @param notes lines under the title
 * @param alerts sentences that the reader must not miss, without their full stops
 */
public record PdfSection(
    Style style,
    String name,
    String title,
    String subtitle,
    List<String> notes,
    List<? extends Block> blocks,
    List<String> alerts) {

  /** The shape of the page and the size of its type, in points. */
  public enum Style {
    LIST(false, 20, 11, 8.5f),
    WIDE(true, 20, 11, 8),
    LETTER(false, 20, 12, 10),
    /** A door sheet, in type large enough for a queue to read. Each is numbered on its own. */
    NOTICE(false, 34, 18, 10.5f),
    /** To be written on. */
    FORM(false, 16, 11, 9),
    /** The first page of a booklet, whose pages are numbered on their own. */
    COVER(false, 26, 15, 9.5f),
    /** A drawing of a room that is wider than it is deep. */
    PLAN(true, 14, 9, 8),
    /** A drawing of a room with more rows than a page on its side has room for. */
    DEEP_PLAN(false, 14, 9, 9);

    public final boolean landscape;
    public final float titleSize;
    public final float subtitleSize;
    public final float textSize;

    Style(boolean landscape, float titleSize, float subtitleSize, float textSize) {
      this.landscape = landscape;
      this.titleSize = titleSize;
      this.subtitleSize = subtitleSize;
      this.textSize = textSize;
    }
  }

  public PdfSection(
      Style style,
      String name,
      String title,
      String subtitle,
      List<String> notes,
      List<? extends Block> blocks) {
    this(style, name, title, subtitle, notes, blocks, List.of());
  }

  public PdfSection withAlerts(List<String> next) {
    return new PdfSection(style, name, title, subtitle, notes, blocks, next);
  }

  public static PdfSection of(
      Style style, String title, String subtitle, List<? extends Block> blocks) {
    return new PdfSection(style, title, title, subtitle, List.of(), blocks);
  }

  public int size() {
    return blocks.stream().mapToInt(Block::size).sum();
  }
}
