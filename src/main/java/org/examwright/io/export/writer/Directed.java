package org.examwright.io.export.writer;

import com.lowagie.text.pdf.PdfWriter;
import java.text.Bidi;
import java.util.regex.Pattern;

/**
 * Text with the direction that it is read in. Each line, and each part between dots, takes the
 * direction of its own first letter, as the Unicode bidirectional algorithm has it for a paragraph.
 *
 * @param direction one of the library's {@code RUN_DIRECTION} constants
 */
record Directed(String text, int direction) {
  private static final Pattern PART = Pattern.compile("[^\\n·\\s](?:[^\\n·]*[^\\n·\\s])?");
  private static final String LEFT_MARK = "\u200E";
  private static final char FROM_THE_RIGHT = 0x202B;
  private static final char END = 0x202C;

  static Directed of(String text) {
    if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      return new Directed(text, PdfWriter.RUN_DIRECTION_NO_BIDI);
    }
    if (PART.matcher(text).results().allMatch(part -> startsRight(part.group()))) {
      return new Directed(text, PdfWriter.RUN_DIRECTION_RTL);
    }
    String marked =
        PART.matcher(text)
            .replaceAll(
                part -> startsRight(part.group()) ? FROM_THE_RIGHT + "$0" + END + LEFT_MARK : "$0");
    return new Directed(marked, PdfWriter.RUN_DIRECTION_LTR);
  }

  private static boolean startsRight(String part) {
    return !new Bidi(part, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }
}
