package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.examwright.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** In each small case, the cheap timetable is one that cannot be sat. */
class SharedCasesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachImportsAndSolves() throws IOException {
    try (Stream<Path> cases = Files.list(SharedData.file("cases"))) {
      return cases.sorted().toList().stream()
          .map(
              tables ->
                  DynamicTest.dynamicTest(tables.getFileName().toString(), () -> solve(tables)));
    }
  }

  private void solve(Path tables) throws IOException {
    StringBuilder line = new StringBuilder("import -o ~/case.json");
    try (Stream<Path> files = Files.list(tables)) {
      files.forEach(
          file -> line.append(" --" + file.getFileName().toString().replace(".csv", " ") + file));
    }
    Invocation.in(folder, line.toString()).exiting(0);
    Invocation.in(folder, "analyse ~/case.json").exiting(0);
    Invocation.in(folder, "solve ~/case.json --iterations 2000 --threads 1 -o ~/solved.json")
        .exiting(0);

    JsonNode figures =
        Invocation.in(folder, "check ~/solved.json --json").exiting(0).json().get("figures");
    assertThat(figures.get("studentsWithClash").asInt()).isZero();
    assertThat(figures.get("candidatesWithoutSeat").asInt()).isZero();
  }
}
