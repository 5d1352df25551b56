package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private static final String BENCH =
      "bench sample:college --method sa --method hc,megd --iterations 500 -o ~/b.csv ";

  @TempDir Path folder;

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  @Test
  void aLongerBenchmarkResumesFromAShorterOneButNotFromOtherSettings() throws IOException {
    Invocation.in(folder, BENCH + "--seeds 1").exiting(0);
    List<String> first = lines("b-runs.csv");
    Invocation resumed =
        Invocation.in(folder, BENCH + "--seeds 2 --jobs 2 --keep ~/kept").exiting(0);
    assertThat(resumed.err()).contains("Taking 2 of 4 runs", "[2/2]");
    assertThat(resumed.out()).containsPattern("college +hc,megd +2 +100%");
    assertThat(lines("b-runs.csv")).hasSize(5).startsWith(first.toArray(String[]::new));
    assertThat(lines("b.csv")).hasSize(3);
    assertThat(folder.resolve("kept").toFile().list())
        .containsExactlyInAnyOrder("college-sa-seed-2.csv", "college-hc-megd-seed-2.csv");
    assertThat(Invocation.in(folder, BENCH + "--seeds 1 --moves paper").exiting(0).err())
        .doesNotContain("Taking");
  }

  @Test
  void aRunOfTheBenchmarkIsTheSameAsOneOfSolve() throws IOException {
    String flags = " sample:college --iterations 500 --seed 4 --threads 1 --json ";
    assertThat(Invocation.in(folder, "bench" + flags + "--seeds 1").json().at("/results/0/best"))
        .isEqualTo(Invocation.in(folder, "solve" + flags + "-o ~/t.sln").json().get("penalty"));
  }

  @Test
  void aProjectFindsItsReferenceWhateverItsExtension() throws IOException {
    Invocation.in(folder, "generate --exams 10 --plain -o ~/p.examwright").exiting(0);
    Files.writeString(folder.resolve("known.csv"), "instance,reference\np,77\n");
    String line = "bench ~/p.examwright --references ~/known.csv --seeds 1 --iterations 500 --json";
    assertThat(Invocation.in(folder, line).json().at("/results/0/reference").asInt()).isEqualTo(77);
  }

  @ParameterizedTest
  @CsvSource({
    "name;best/college;5, must name the columns",
    "instance;reference/college;many, Expected a whole number above 0",
    "instance;reference/college;5/college.json;6, is listed twice"
  })
  void aFaultyTableOfReferencesIsRefusedBeforeAnyRun(String rows, String message)
      throws IOException {
    Files.writeString(folder.resolve("known.csv"), rows.replace('/', '\n'));
    assertThat(Invocation.in(folder, BENCH + "--references ~/known.csv").exiting(2).err())
        .contains("known.csv", message);
    assertThat(folder.resolve("b-runs.csv")).doesNotExist();
  }

  @Test
  void statisticsCountOnlyFeasibleRuns() {
    BenchSummary summary =
        new BenchSummary(
            "set",
            "sa",
            List.of(run(true, 10), run(true, 20), run(true, 60), run(false, 1)),
            Optional.empty());
    assertThat(BenchSummary.json(List.of(summary)).text())
        .contains(
            "{\"instance\":\"set\",\"method\":\"sa\",\"runs\":4,\"feasible\":0.75,\"best\":10,\"mean\":30.0,"
                + "\"spread\":26.5,\"worst\":60,\"seconds\":2.0,\"iterations\":100}");
    assertThat(
            BenchSummary.table(
                    List.of(
                        new BenchSummary("set", "sa", List.of(run(false, 1)), Optional.empty())))
                .get(1))
        .containsPattern("0% +- +- +- +-");
  }

  private static Trial.Measurement run(boolean feasible, long penalty) {
    return new Trial.Measurement("set", new Trial.Key("", "sa", 1, ""), feasible, penalty, 2, 100);
  }
}
