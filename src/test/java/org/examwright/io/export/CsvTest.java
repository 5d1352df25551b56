package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CsvTest {
  private static String written(List<?> row) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv.write(List.of(row), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Property(seed = "6", tries = 2000)
  void anyTextComesBackUnchangedAndIsNeverAFormula(
      @ForAll
          @Chars({'\'', '=', '+', '-', '@', '\t', '\r', '\n', ' ', ',', ';', '"', 'a', 'é'})
          @StringLength(max = 6)
          String text)
      throws IOException {
    assertThat(Csv.guard(text)).doesNotMatch("(?s)(\\s*[=+@-]|[\t\r]).*");
    assertThat(ReadBack.csv(written(List.of(text, text)))).containsExactly(List.of(text, text));
  }

  @Test
  void guardsOnlyWhatNeedsIt() throws IOException {
    assertThat(written(List.of("=1+1", "'=1+1", "'t Hart", "a;=b", -5)))
        .isEqualTo("'=1+1,''=1+1,'t Hart,\"a;=b\",-5\r\n");
    assertThat(Csv.unguard("'t Hart")).isEqualTo("'t Hart");
    assertThat(Csv.unguard("=1+1")).isEqualTo("=1+1");
  }

  @Test
  void marksTheEncodingOnlyWhenExcelNeedsIt() throws IOException {
    assertThat(written(List.of("Zoe"))).startsWith("Z");
    assertThat(written(List.of("Zoë"))).startsWith("\uFEFFZ");
  }
}
