package org.examwright.io.export.writer;

import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.jspecify.annotations.Nullable;

/** The computer's own fonts, for letters that ours lacks. None is opened until one is needed. */
final class SystemFonts {
  static final SystemFonts INSTALLED =
      new SystemFonts(() -> new FontFileFinder().find().stream().map(Path::of).toList());

  /** Plain faces with many scripts, as Linux, Windows and macOS name their files. */
  private static final List<String> FAVOURITES =
      List.of(
          "notosanscjk",
          "sourcehansans",
          "msyh",
          "yugoth",
          "malgun",
          "arial unicode",
          "hiragino sans",
          "applesdgothic",
          "droidsansfallback",
          "wqy",
          "notosans",
          "arial",
          "tahoma",
          "segoeui",
          "nirmala");

  private static final Pattern USABLE =
      Pattern.compile("(?!.*(emoji|lastresort)).*\\.(ttf|otf|ttc)");
  private static final Pattern STYLED =
      Pattern.compile("bold|bd\\.|italic|oblique|light|thin|black|medium");
  private static final int LAST_LETTER = 0x3FFFF;

  private final Supplier<List<Path>> finder;
  private final Map<Path, BitSet> letters = new HashMap<>();
  private @Nullable List<Path> files;

  SystemFonts(Supplier<List<Path>> finder) {
    this.finder = finder;
  }

  /**
   * The first font that is good enough and that can be embedded.
   *
   * @param enough is told which letters a font has
   */
  synchronized Optional<BaseFont> find(String sample, Predicate<IntPredicate> enough) {
    if (files == null) {
      files =
          finder.get().stream()
              .filter(file -> USABLE.matcher(name(file)).matches())
              .sorted(
                  Comparator.comparing((Path file) -> STYLED.matcher(name(file)).find())
                      .thenComparing(SystemFonts::rank)
                      .thenComparing(SystemFonts::name))
              .toList();
    }
    for (Path file : files) {
      if (enough.test(letters.computeIfAbsent(file, SystemFonts::lettersOf)::get)) {
        if (open(file).filter(font -> prints(font, sample)).isPresent()) {
          return open(file);
        }
        letters.put(file, new BitSet());
      }
    }
    return Optional.empty();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static int rank(Path file) {
    return (int) FAVOURITES.stream().takeWhile(start -> !name(file).startsWith(start)).count();
  }

  private static BitSet lettersOf(Path file) {
    BitSet found = new BitSet();
    open(file)
        .ifPresent(
            font ->
                IntStream.rangeClosed(0, LAST_LETTER).filter(font::charExists).forEach(found::set));
    return found;
  }

  /** Empty if the font is damaged, or its licence forbids embedding. */
  private static Optional<BaseFont> open(Path file) {
    String face = file + (name(file).endsWith(".ttc") ? ",0" : "");
    try {
      return Optional.of(
          BaseFont.createFont(face, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, null, null));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A font with outlines of an unknown kind fails only when the document is closed. */
  private static boolean prints(BaseFont font, String sample) {
    try (Document trial = new Document()) {
      PdfWriter.getInstance(trial, OutputStream.nullOutputStream());
      trial.open();
      trial.add(new Paragraph(sample, new Font(font)));
    } catch (RuntimeException e) {
      return false;
    }
    return true;
  }
}
