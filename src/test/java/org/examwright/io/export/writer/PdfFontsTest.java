package org.examwright.io.export.writer;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.Chunk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PdfFontsTest {
  /** A technical sign that DejaVu Sans Mono has, and our own typeface has not. */
  private static final String SIGN = "\u2336";

  private static List<String> faces(PdfFonts fonts, String text) {
    return fonts.phrase(text, 10, false, PdfFonts.INK).stream()
        .map(Chunk.class::cast)
        .map(
            chunk ->
                chunk.getFont().getBaseFont().getPostscriptFontName() + ":" + chunk.getContent())
        .toList();
  }

  @Test
  void aLetterThatOurFontLacksComesFromTheFirstSoundFontThatHasIt() throws IOException {
    // Not a temporary folder: the library maps a font into memory, and Windows then keeps the file.
    Path folder = Files.createDirectories(Path.of("target/test-fonts"));
    Path damaged = Files.writeString(folder.resolve("arial.ttf"), "not a font");
    Path mono = folder.resolve("mono.ttf");
    try (InputStream in =
        getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
      Files.write(mono, in.readAllBytes());
    }
    PdfFonts fonts = new PdfFonts(new SystemFonts(() -> List.of(damaged, mono)));
    assertThat(faces(fonts, "Zoë " + SIGN))
        .contains("DejaVuSansCondensed:Zoë", "DejaVuSansMono:" + SIGN);
    assertThat(fonts.warnings()).isEmpty();
  }

  @Test
  void aLetterThatNoFontHasIsMarkedAndItsScriptNamed() {
    PdfFonts fonts = new PdfFonts(new SystemFonts(List::of));
    assertThat(faces(fonts, "数学 I")).containsExactly("DejaVuSansCondensed:\uFFFD\uFFFD I");
    assertThat(fonts.warnings()).singleElement().asString().contains("Han letters", "数学");
  }
}
