package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.examwright.ChildJava;
import org.examwright.Main;
import org.examwright.io.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Turkish has its own capitals, German a decimal comma, and Egyptian Arabic its own digits. */
class LocaleTest {
  @TempDir Path folder;

  private List<String> outputsIn(Locale locale) throws IOException {
    Path place = Files.createDirectory(folder.resolve(locale.toLanguageTag()));
    Files.writeString(place.resolve("i.exam"), Fixtures.INSTANCE.toLowerCase(Locale.ROOT));
    Locale usual = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      String flags =
          " --iterations 500 --time 99.5 --threads 1 --construction DICTIONARY --moves KICK,KEMPE-CHAIN";
      for (String line :
          List.of(
              "generate --exams 24 --periods 12 -o ~/g.json",
              "generate --exams 24 --periods 12 -o ~/g.exam",
              "solve ~/g.json -o ~/t.csv" + flags,
              "solve ~/g.json --from ~/t.csv -o ~/s.json" + flags,
              "solve ~/i.exam -o ~/t.sln" + flags,
              "bench ~/i.exam --seeds 2 -o ~/b.csv" + flags)) {
        Invocation.in(place, line).exiting(0);
      }
      List<String> outputs =
          new ArrayList<>(List.of(Invocation.in(place, "check ~/s.json --json").out()));
      for (String name : List.of("g.json", "g.exam", "t.csv", "t.sln")) {
        outputs.add(Files.readString(place.resolve(name)));
      }
      // Without the seconds and iterations, which follow the clock.
      outputs.add(
          Files.readAllLines(place.resolve("b.csv")).get(1).replaceFirst(",[0-9.]+,\\d+$", ""));
      return outputs;
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void filesAndJsonAreTheSameInEveryLocale(String tag) throws IOException {
    assertThat(outputsIn(Locale.forLanguageTag(tag))).isEqualTo(outputsIn(Locale.UK));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoLocaleAnAccentedNameGetsAdvice() throws IOException, InterruptedException {
    ProcessBuilder builder = ChildJava.of(Main.class, "check").redirectErrorStream(true);
    // The shell makes the name, since this process may have no locale either.
    builder
        .command()
        .addAll(0, List.of("sh", "-c", "exec \"$@\" $(printf '\\303\\251.json')", "sh"));
    builder.environment().put("LC_ALL", "C");
    Process child = builder.start();
    assertThat(child.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("no locale is set", "LC_ALL=C.UTF-8");
    assertThat(child.waitFor()).isEqualTo(ExitCode.BAD_INPUT);
  }
}
