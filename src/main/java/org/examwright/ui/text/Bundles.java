package org.examwright.ui.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The English text of each feature, under whatever an office has translated. */
final class Bundles {
  private final Map<String, ResourceBundle> english = new ConcurrentHashMap<>();
  private final Map<String, String> translation;

  private Bundles(Map<String, String> translation) {
    this.translation = translation;
  }

  static Bundles english() {
    return new Bundles(Map.of());
  }

  /** A country's file, such as {@code solve_fr_CA.properties}, goes before its language's. */
  static Bundles translated(Path folder, Locale locale) throws IOException {
    Map<String, String> translation = new HashMap<>();
    if (Files.isDirectory(folder)) {
      String language = locale.getLanguage();
      for (String suffix : List.of(language, language + "_" + locale.getCountry())) {
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(folder, "*_" + suffix + ".properties")) {
          for (Path file : files) {
            read(file, translation);
          }
        }
      }
    }
    return new Bundles(translation);
  }

  private static void read(Path file, Map<String, String> into) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      ResourceBundle bundle = new PropertyResourceBundle(in);
      // Some editors start a UTF-8 file with a byte order mark.
      bundle.keySet().forEach(key -> into.put(key.replace("\uFEFF", ""), bundle.getString(key)));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  boolean isTranslated() {
    return !translation.isEmpty();
  }

  String pattern(String key) {
    String translated = translation.getOrDefault(key, "");
    return translated.isBlank()
        ? english.computeIfAbsent(key.substring(0, key.indexOf('.')), Bundles::load).getString(key)
        : translated;
  }

  private static ResourceBundle load(String feature) {
    try (InputStream in = Bundles.class.getResourceAsStream(feature + ".properties")) {
      if (in == null) {
        throw new IllegalArgumentException("There is no text for " + feature);
      }
      return new PropertyResourceBundle(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
