package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.examwright.SharedData;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorontoTest {
  private static final String BRIEFLY = " --iterations 20000 --threads 1";

  @TempDir Path folder;

  @BeforeEach
  void writeAnInstance() throws IOException {
    write("tiny.crs", "0001 2\r\n0002 3\r\n0003 2\r\n");
    write("tiny.stu", "0001 0002 \r\n\r\n0001 0002 0003\r\n2\t3\r\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  @Test
  void publishedSolutionsScoreAsPublished() throws IOException, BadFileException {
    List<String> rows = Files.readAllLines(SharedData.file("toronto/expected.csv"));
    assertThat(rows).hasSize(14);
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = List.of(row.split(",", -1));
      String name = "toronto/" + cells.get(0);
      Problem problem =
          ProjectFiles.openToronto(SharedData.file(name + ".stu"), Integer.parseInt(cells.get(1)))
              .value()
              .problem();
      Score score =
          Scorer.score(
              problem,
              ProjectFiles.readTimetable(SharedData.file(name + "-leite.sol"), problem).value());
      assertThat(score.feasible()).as(name).isTrue();
      assertThat(score.penalty()).as(name).isEqualTo(Long.parseLong(cells.get(3)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 0|2 1|3 3, 0, 52",
    "0003 7|0002 5|0001 0, 0, 18",
    "1 0|2 0|3 2, 1, 24",
    "1 0|2 1, 1, 32",
    "1 0|2 1|3 8, 1, 32"
  })
  void theCostHalvesWithEachPeriod(String lines, int exit, int penalty) throws IOException {
    write("t.sol", lines.replace('|', '\n'));
    JsonNode verdict = run("check ~/tiny.stu ~/t.sol --periods 8 --json").exiting(exit).json();
    assertThat(verdict.get("penalty").asInt()).isEqualTo(penalty);
  }

  @Test
  void solveFindsTheBestAndAProjectKeepsIt() throws IOException {
    // With exam 2 first, and the others 3 and 5 periods on: 2 * 4 + 2 * 1 + 8.
    assertThat(run("solve ~/tiny.stu --periods 6 -o ~/t.sol" + BRIEFLY).exiting(0).out())
        .startsWith("Feasible. Penalty 18, or 6.0000 a student.");
    assertThat(Files.readString(folder.resolve("t.sol"))).matches("(000\\d \\d\n){3}");
    run("solve ~/tiny.crs --periods 6 --from ~/t.sol -o ~/t.json" + BRIEFLY).exiting(0);
    assertThat(run("check ~/t.json ~/t.sol").exiting(0).out()).contains("Penalty 18,");
  }

  @Test
  void benchTakesPeriodsAndReferencesFromATable() throws IOException {
    write("known.csv", "instance,periods,reference,other\nbig,30,5,x\ntiny,6,15,y\n");
    String line = "bench ~/tiny.stu --references ~/known.csv --seeds 1 --keep ~/kept" + BRIEFLY;
    assertThat(run(line).exiting(0).out())
        .containsPattern("15 +20.00%")
        .contains("mean gap 20.00%; at or below the reference on 0 of 1");
    assertThat(folder.resolve("kept")).isDirectoryContaining("glob:**.sol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.sol | 1 0/1 2 | t.sol, line 2: Exam 0001 is listed twice",
        "t.sol | 9 0 | t.sol, line 1: There is no exam 9",
        "t.sol | 1 0 0 | line 1: Expected an exam's number and its period",
        "tiny.stu | 1 2/1 4 | tiny.stu, line 2: Exam 4 is not in tiny.crs",
        "tiny.stu | s1 1 | tiny.stu, line 1: Expected an exam's number",
        "tiny.stu | ,/, | It lists no students",
        "tiny.crs | 1 2/01 2 | tiny.crs, line 2: Exam 01 is listed twice"
      })
  void aFaultIsNamed(String file, String text, String message) throws IOException {
    write(file, text.replace('/', '\n'));
    assertThat(run("check ~/tiny.stu ~/t.sol --periods 6").exiting(2).err()).contains(message);
  }

  @Test
  void anItcFileOwnsUpToLosingTheFade() throws BadFileException {
    Project project = ProjectFiles.openToronto(folder.resolve("tiny.stu"), 6).value();
    assertThat(ProjectFiles.write(folder.resolve("tiny.exam"), project))
        .anyMatch(warning -> warning.contains("does not fade"));
  }

  @Test
  void studentsThatAreCutShortAreWarnedOf() throws IOException {
    write("tiny.stu", "1 2\n1 2 3\n");
    assertThat(run("analyse ~/tiny.stu --periods 6").err()).contains("disagree", "0002", "0003");
  }

  @Test
  void whatCannotWorkIsRefusedBeforeSolving() throws IOException {
    assertThat(run("solve ~/tiny.stu -o ~/t.sol").exiting(2).err()).contains("--periods N");
    assertThat(run("solve ~/tiny.stu --periods 6 -o ~/t.sln").exiting(2).err()).contains(".sol");
    assertThat(run("solve sample:college -o ~/t.sol").exiting(2).err()).contains("need no room");
    assertThat(run("analyse sample:college --periods 6").exiting(2).err()).contains("of its own");
    Files.delete(folder.resolve("tiny.crs"));
    assertThat(run("analyse ~/tiny.stu --periods 6").exiting(2).err()).contains("tiny.crs is not");
  }
}
