package org.examwright.io.export.writer;

import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.examwright.io.file.BadFileException;

/** The embedded typeface, and the letters that were asked of it in vain. */
final class PdfFonts {
  static final Color INK = new Color(0x1B1F24);
  static final Color ACCENT = new Color(0x1F3A5F);
  static final Color MUTED = new Color(0x59636E);
  static final Color RULE = new Color(0xC9CFD6);
  static final Color TINT = new Color(0xEDF1F6);

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final int REPLACEMENT = 0xFFFD;

  private final BaseFont regular = load("DejaVuSansCondensed.ttf");
  private final BaseFont bold = load("DejaVuSansCondensed-Bold.ttf");
  private final Map<String, String> exampleByScript = new TreeMap<>();

  private static BaseFont load(String name) {
    try (InputStream in =
        Objects.requireNonNull(PdfFonts.class.getResourceAsStream(FOLDER + name))) {
      return BaseFont.createFont(
          name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
    } catch (IOException e) {
      throw new IllegalStateException("The font " + name + " is part of the program", e);
    }
  }

  Font font(float size, boolean strong, Color colour) {
    return new Font(strong ? bold : regular, size, Font.NORMAL, colour);
  }

  float width(String line, float size, boolean strong) {
    return (strong ? bold : regular).getWidthPoint(line, size);
  }

  /** The text with a visible mark for each letter that the typeface lacks, which would vanish. */
  String printable(String text) {
    if (text.chars().allMatch(letter -> letter == '\n' || (letter >= ' ' && letter < 0x7F))) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("\\R", "\n")
        .codePoints()
        .forEach(letter -> shown.appendCodePoint(printable(letter, text)));
    return shown.toString();
  }

  private int printable(int letter, String text) {
    if (Character.isISOControl(letter)) {
      return letter == '\n' ? letter : ' ';
    }
    if (Character.isBmpCodePoint(letter) && regular.charExists(letter) && bold.charExists(letter)) {
      return letter;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(letter);
    String name =
        script.name().charAt(0)
            + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    exampleByScript.putIfAbsent(
        Character.isLetter(letter) ? name + " letters" : "special signs", text);
    return REPLACEMENT;
  }

  void warnOfMissingLetters(Progress progress) {
    exampleByScript.forEach(
        (letters, example) ->
            progress.warn(
                "The PDF's font lacks some "
                    + letters
                    + ", as in "
                    + BadFileException.quote(example)
                    + ", so a question mark stands for each; xlsx and CSV keep them"));
  }
}
