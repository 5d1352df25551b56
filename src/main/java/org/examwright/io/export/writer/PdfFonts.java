package org.examwright.io.export.writer;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.jspecify.annotations.Nullable;

/** Sets text in our typeface, or in one of the computer's for a word that ours cannot print. */
final class PdfFonts {
  static final Color INK = new Color(0x1B1F24);
  static final Color ACCENT = new Color(0x1F3A5F);
  static final Color MUTED = new Color(0x59636E);
  static final Color RULE = new Color(0xC9CFD6);
  static final Color TINT = new Color(0xEDF1F6);

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final Pattern WORD_OR_GAP = Pattern.compile("[ -~\\n]+|[^ -~\\n]+");

  /** Their letters change shape or place with their neighbours, which the library cannot do. */
  private static final Set<UnicodeScript> UNSHAPED =
      EnumSet.of(
          UnicodeScript.BENGALI,
          UnicodeScript.DEVANAGARI,
          UnicodeScript.GUJARATI,
          UnicodeScript.GURMUKHI,
          UnicodeScript.KANNADA,
          UnicodeScript.KHMER,
          UnicodeScript.MALAYALAM,
          UnicodeScript.MONGOLIAN,
          UnicodeScript.MYANMAR,
          UnicodeScript.ORIYA,
          UnicodeScript.SINHALA,
          UnicodeScript.SYRIAC,
          UnicodeScript.TAMIL,
          UnicodeScript.TELUGU,
          UnicodeScript.TIBETAN);

  /** The library joins Arabic by exchanging each letter for one of these, so a font needs them. */
  private static final Map<Integer, List<Integer>> JOINED_FORMS =
      IntStream.concat(IntStream.rangeClosed(0xFB50, 0xFBB1), IntStream.rangeClosed(0xFE80, 0xFEF4))
          .boxed()
          .collect(
              Collectors.groupingBy(
                  form ->
                      Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC)
                          .codePointAt(0)));

  /** Text in one typeface: a borrowed one, or else ours. */
  private record FontRun(String text, @Nullable BaseFont borrowed) {}

  private final BaseFont regular = load("DejaVuSansCondensed.ttf");
  private final BaseFont bold = load("DejaVuSansCondensed-Bold.ttf");
  private final SystemFonts system;
  private final List<BaseFont> borrowed = new ArrayList<>();
  private final Map<String, List<FontRun>> runsByWord = new HashMap<>();
  private final Map<String, String> warningByKind = new TreeMap<>();

  PdfFonts(SystemFonts system) {
    this.system = system;
  }

  private static BaseFont load(String name) {
    try (InputStream in =
        Objects.requireNonNull(PdfFonts.class.getResourceAsStream(FOLDER + name))) {
      return BaseFont.createFont(
          name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
    } catch (IOException e) {
      throw new IllegalStateException("The font " + name + " is part of the program", e);
    }
  }

  Phrase phrase(String text, float size, boolean strong, Color colour) {
    Font own = new Font(strong ? bold : regular, size, Font.NORMAL, colour);
    Phrase phrase = new Phrase("", own);
    for (FontRun run : runs(text)) {
      phrase.add(
          new Chunk(
              run.text,
              run.borrowed == null
                  ? own
                  : new Font(run.borrowed, size, strong ? Font.BOLD : Font.NORMAL, colour)));
    }
    return phrase;
  }

  float width(String line, float size, boolean strong) {
    float width = 0;
    for (FontRun run : runs(line)) {
      width +=
          Objects.requireNonNullElse(run.borrowed, strong ? bold : regular)
              .getWidthPoint(run.text, size);
    }
    return width;
  }

  /** As much of the text as fits on one line. */
  String fitted(String text, float size, boolean strong, float width) {
    String line = text.indexOf('\n') < 0 ? text : text.replace('\n', ' ');
    if (width(line, size, strong) <= width) {
      return line;
    }
    int[] letters = line.codePoints().limit((long) Math.max(0, width)).toArray();
    int kept = letters.length;
    while (kept > 0 && width(new String(letters, 0, kept) + "…", size, strong) > width) {
      kept--;
    }
    return new String(letters, 0, kept) + "…";
  }

  private List<FontRun> runs(String text) {
    if (isPlain(text)) {
      return List.of(new FontRun(text, null));
    }
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\R", "\n");
    return WORD_OR_GAP
        .matcher(composed)
        .results()
        .map(found -> found.group())
        .flatMap(
            word ->
                isPlain(word)
                    ? Stream.of(new FontRun(word, null))
                    : runsByWord.computeIfAbsent(word, this::runsOf).stream())
        .toList();
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter != '\n' && (letter < ' ' || letter > '~')) {
        return false;
      }
    }
    return true;
  }

  /** A word keeps to one typeface if it can, so that its letters match and join. */
  private List<FontRun> runsOf(String given) {
    String word =
        given
            .replaceAll("\\p{Cc}", " ")
            .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F&&[^\\u200B-\\u200F\\u202A-\\u202E]]", "");
    Optional<FontRun> whole = inOneFont(word);
    if (whole.isEmpty()) {
      return word.codePoints()
          .mapToObj(
              letter ->
                  inOneFont(Character.toString(letter)).orElseGet(() -> missing(letter, word)))
          .toList();
    }
    word.codePoints()
        .filter(letter -> UNSHAPED.contains(UnicodeScript.of(letter)))
        .findFirst()
        .ifPresent(
            letter ->
                warn(
                    "A PDF prints " + kindOf(letter) + " one by one, not joined as they should be",
                    word));
    return List.of(whole.get());
  }

  private Optional<FontRun> inOneFont(String word) {
    if (covers(letter -> regular.charExists(letter) && bold.charExists(letter), word)) {
      return Optional.of(new FontRun(word, null));
    }
    Optional<BaseFont> font =
        borrowed.stream().filter(open -> covers(open::charExists, word)).findFirst();
    if (font.isEmpty()) {
      font = system.find(word, has -> covers(has, word));
      font.ifPresent(borrowed::add);
    }
    return font.map(found -> new FontRun(word, found));
  }

  private static boolean covers(IntPredicate has, String word) {
    return word.codePoints()
        .filter(letter -> Character.getType(letter) != Character.FORMAT)
        .allMatch(
            letter ->
                has.test(letter)
                    && JOINED_FORMS.getOrDefault(letter, List.of()).stream().allMatch(has::test));
  }

  /** A visible mark, since the letter would otherwise vanish. */
  private FontRun missing(int letter, String word) {
    warn(
        "No font on this computer has certain "
            + kindOf(letter)
            + ", so a question mark stands for each",
        word);
    return new FontRun("\uFFFD", null);
  }

  private static String kindOf(int letter) {
    UnicodeScript kind = UnicodeScript.of(letter);
    String script = kind.name();
    return kind != UnicodeScript.COMMON
            && kind != UnicodeScript.INHERITED
            && kind != UnicodeScript.UNKNOWN
        ? script.charAt(0)
            + script.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ')
            + " letters"
        : "special signs";
  }

  private void warn(String kind, String word) {
    warningByKind.putIfAbsent(
        kind, kind + ", as in " + BadFileException.quote(word) + "; xlsx and CSV keep them");
  }

  List<String> warnings() {
    return List.copyOf(warningByKind.values());
  }
}
