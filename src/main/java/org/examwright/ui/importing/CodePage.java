package org.examwright.ui.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.ui.text.Texts;

/** The encodings in which Excel saves a plain CSV file, by the language of the computer. */
enum CodePage {
  WESTERN("windows-1252"),
  CENTRAL("windows-1250"),
  TURKISH("windows-1254"),
  BALTIC("windows-1257"),
  GREEK("windows-1253"),
  CYRILLIC("windows-1251"),
  ARABIC("windows-1256"),
  HEBREW("windows-1255"),
  THAI("x-windows-874"),
  VIETNAMESE("windows-1258"),
  SIMPLIFIED_CHINESE("GB18030"),
  TRADITIONAL_CHINESE("x-windows-950"),
  JAPANESE("windows-31j"),
  KOREAN("x-windows-949"),
  MAC("x-MacRoman");

  private final String charsetName;

  CodePage(String charsetName) {

    this.charsetName = charsetName;
  }

  /** A Java runtime need not have them all. */
  static List<CodePage> available() {
    return Stream.of(values()).filter(page -> Charset.isSupported(page.charsetName)).toList();
  }

  static Optional<CodePage> of(Charset charset) {
    return available().stream().filter(page -> page.charset().equals(charset)).findFirst();
  }

  String label() {
    return Texts.of("importing.code-page", this);
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }
}
