package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small seasons, each after a need that offices report. Its name says what must become of it. */
class SharedCasesTest {
  private static final Path CASES = Path.of("src/test/resources/org/examwright/cases");
  private static final String BRIEFLY = " --iterations 8000 --threads 1";

  @TempDir Path folder;

  /** The flags that import a folder's tables, but for a witness and for lists that come later. */
  static String tables(Path tables) throws IOException {
    try (Stream<Path> files = Files.list(tables)) {
      return files
          .filter(file -> !file.getFileName().toString().matches("witness.*|fresh-.*"))
          .map(file -> " --" + file.getFileName().toString().replace(".csv", " ") + file)
          .collect(Collectors.joining());
    }
  }

  static Stream<String> cases() throws IOException {
    try (Stream<Path> cases = Files.list(CASES)) {
      return cases.map(one -> one.getFileName().toString()).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachHasItsResult(String name) throws IOException {
    run("import -o ~/case.json" + tables(CASES.resolve(name))).exiting(0);
    Invocation solved = run("solve ~/case.json -o ~/solved.json" + BRIEFLY);
    if (name.startsWith("impossible-")) {
      assertThat(solved.exiting(1).out() + solved.err()).doesNotContain("longer run");
      return;
    }
    solved.exiting(0);
    run("analyse ~/case.json").exiting(0);
    JsonNode figures = run("check ~/solved.json --json").exiting(0).json().get("figures");
    assertThat(figures.get("studentsWithClash").asInt()).isZero();
    assertThat(figures.get("candidatesWithoutSeat").asInt()).isZero();
    assertThat(solved.out() + solved.err()).doesNotContain("earlier day");
    Path witness = CASES.resolve(name).resolve("witness.csv");
    if (Files.exists(witness)) {
      run("check ~/case.json " + witness).exiting(0);
      for (String how : List.of("--repair", "--max-moves 0")) {
        String line =
            "solve ~/case.json -o ~/again.json --json --from " + witness + " " + how + BRIEFLY;
        assertThat(run(line).exiting(0).json().at("/changed/students").asInt(-1)).isZero();
      }
      run("solve ~/case.json -o ~/again.json --from " + witness + BRIEFLY).exiting(0);
    }
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }
}
