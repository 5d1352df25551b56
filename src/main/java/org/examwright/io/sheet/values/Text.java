package org.examwright.io.sheet.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small jobs on the text of cells. */
public final class Text {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\x0B\\f]+");
  private static final Pattern WHITE = Pattern.compile("\\s+");
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** Without the padding, odd spaces and invisible marks that copying and pasting leave. */
  public static String tidy(String text) {
    if (isPlain(text)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
        .strip();
  }

  /** In lower case, without accents and with one kind of dash: for matching, never for keeping. */
  public static String fold(String text) {
    if (isPlain(text)) {
      return text.strip().toLowerCase(Locale.ROOT);
    }
    String bare =
        ACCENTS.matcher(Normalizer.normalize(tidy(text), Normalizer.Form.NFKD)).replaceAll("");
    return bare.toLowerCase(Locale.ROOT)
        .replace('ı', 'i')
        .replace('ł', 'l')
        .replace('ø', 'o')
        .replace('đ', 'd')
        .replace("ß", "ss")
        .replace('–', '-')
        .replace('—', '-')
        .replace('−', '-');
  }

  private static boolean isPlain(String text) {
    char before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return true;
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  public static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  public static boolean isDigits(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at > 0 && at == text.length();
  }

  /** A cell as a message shows it: in quotes, on one line and not too long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** The words of a list written with spaces between them. */
  public static List<String> words(String text) {
    return WHITE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
