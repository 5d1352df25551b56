package org.examwright.ui.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.examwright.model.Words;

/**
 * The window's text. The key {@code solve.stop} is in {@code solve.properties}, beside this class.
 * {@link Template} says how arguments and plurals are written.
 */
public final class Texts {
  private static volatile Bundles bundles = Bundles.english();

  private Texts() {}

  public static String get(String key, Object... arguments) {
    return Template.fill(
        bundles.pattern(key),
        Arrays.stream(arguments)
            .map(each -> each instanceof String text ? Words.embedded(text) : each)
            .toArray());
  }

  /** The text for a constant: {@code SAME_TIME} under {@code rules} is {@code rules.same-time}. */
  public static String of(String prefix, Enum<?> constant, Object... arguments) {
    return get(prefix + "." + Words.key(constant), arguments);
  }

  /**
   * Prefers the office's own files for this language, such as {@code solve_fr.properties}. Call it
   * before any view is made.
   *
   * @return whether the folder had any
   */
  public static boolean translate(Path folder, Locale language) throws IOException {
    bundles = Bundles.translated(folder, language);
    return bundles.isTranslated();
  }
}
