package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.Fixtures;
import org.examwright.io.export.Report;
import org.examwright.model.Parameter;
import org.examwright.score.Term;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("i.exam"), Fixtures.INSTANCE);
    Files.writeString(folder.resolve("good.sln"), Fixtures.SOLUTION);
    Files.writeString(folder.resolve("bad.sln"), "1, 1\n".repeat(5));
    Files.writeString(folder.resolve("cut.exam"), Fixtures.INSTANCE.substring(0, 30));
    Files.writeString(
        folder.resolve("big.exam"),
        Fixtures.INSTANCE.replace("120, 1, 2, 3", "120, 1, 2, 3, 8, 9"));
    Files.writeString(folder.resolve("p.json"), Fixtures.PROJECT);
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  @Test
  void withoutACommandTheWindowOpens() {
    assertThat(run("").exiting(0).windows()).containsExactly(List.of());
    assertThat(run("~/p.json").windows())
        .containsExactly(List.of(folder.resolve("p.json").toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "solve",
        "check",
        "analyse",
        "what-if",
        "rota",
        "import",
        "export",
        "bench",
        "generate"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    Invocation help = run(command + " --help").exiting(0);
    assertThat(help.out()).contains("Usage: examwright " + command, "Example");
    assertThat(help.err()).isEmpty();
    assertThat(run(command + " --version").exiting(0).out()).startsWith("Examwright ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "what-if", "bench"})
  void everyCommandThatSolvesHasAFlagForEachParameter(String command) {
    String help = run(command + " --help").out();
    assertThat(Parameter.values()).allMatch(parameter -> help.contains("--" + parameter.key()));
    assertThat(help).contains("--method", "--periods", "--json");
  }

  @Test
  void theHelpOfExportListsEveryReport() {
    String help = run("export --help").out();
    assertThat(Report.values())
        .allMatch(report -> help.contains("  " + report.key() + "  "))
        .allMatch(report -> help.contains(report.description()));
  }

  @Test
  void checkGivesEveryTermAndHardshipFigure() throws IOException {
    JsonNode json = run("check ~/i.exam ~/good.sln --json").exiting(0).json();
    assertThat(json.get("feasible").asBoolean()).isTrue();
    assertThat(json.get("penalty").asLong()).isEqualTo(33);
    for (Term term : Term.values()) {
      assertThat(json.get(term.isHard() ? "hard" : "soft").get(term.key()).isIntegralNumber())
          .isTrue();
    }
    assertThat(json.at("/soft/twoInARow").asLong()).isEqualTo(7);
    assertThat(json.get("hardship").toString())
        .isEqualTo(
            "{\"studentsWithClash\":0,\"studentsWithBackToBack\":1,\"studentsWithTwoInADay\":1,"
                + "\"studentsWithThreeInADay\":0,\"studentsWithThreeIn27Hours\":0}");
  }

  @Test
  void checkNamesWhatIsBrokenAndWhoClashes() throws IOException {
    assertThat(run("check ~/i.exam ~/bad.sln --json").exiting(1).json().get("hard").toString())
        .isEqualTo(
            "{\"conflicts\":1,\"roomOccupancy\":1,\"periodUtilisation\":1,\"periodRelated\":2,"
                + "\"roomRelated\":1,\"unplaced\":0,\"seatCount\":0,\"studentRules\":0,"
                + "\"unavailable\":0,\"unsuitableRoom\":0,\"staffClash\":0,\"laterSitting\":0}");
    assertThat(run("check ~/i.exam ~/bad.sln").exiting(1).out())
        .contains("Not feasible: 6 hard violations", "Exam 0 and Exam 1 share 1 student")
        .containsPattern("Students with a clash\\R  3  Exam [01] and Exam [01]");
  }

  @Test
  void checkTakesAProjectsOwnTimetable() {
    assertThat(run("check ~/p.json").exiting(1).out())
        .contains("LAW1 is not placed", "Three in 27 hours");
  }

  @Test
  void analyseGivesSizesAndImpliedRules() throws IOException {
    JsonNode json = run("analyse ~/i.exam --json").exiting(0).json();
    assertThat(
            Stream.of("exams", "students", "enrolments", "periods", "rooms")
                .map(key -> json.get(key).asInt()))
        .containsExactly(5, 7, 8, 4, 2);
    assertThat(json.get("problems")).isEmpty();
    assertThat(json.get("impliedRules"))
        .singleElement()
        .satisfies(
            rule -> {
              assertThat(List.of(rule.get("first").textValue(), rule.get("second").textValue()))
                  .containsExactlyInAnyOrder("3", "4");
              assertThat(rule.get("relation").toString()).isEqualTo("[\"B\",\"Bi\"]");
            });
  }

  @Test
  void analyseGivesItsVerdictFirstAndRoutineRulesOnRequest() {
    assertThat(run("analyse ~/i.exam").out())
        .containsSubsequence("Nothing was found", "1 implied rule", "--all")
        .doesNotContain("because");
    assertThat(run("analyse ~/i.exam --all").out()).contains("different times", "because");
  }

  @Test
  void analyseNamesWhatIsImpossible() throws IOException {
    assertThat(
            run("analyse ~/big.exam --json").exiting(1).json().at("/problems/0/exams").toString())
        .isEqualTo("[\"0\"]");
    assertThat(run("analyse ~/big.exam").exiting(1).out()).contains("Exam 0", "Remedy: ");
    run("analyse ~/big.exam --split").exiting(0);
  }

  @Test
  void generateWritesASeasonThatOpens() throws IOException {
    run("generate --exams 30 --periods 12 --plain -o ~/g.json").exiting(0);
    assertThat(run("analyse ~/g.json --json").exiting(0).json().get("students").asInt())
        .isEqualTo(450);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove ~/i.exam | no command or file called slove",
        "solve ~/i.exam | --output",
        "solve ~/i.exam -o ~/o.sln --tmie 3 | --tmie",
        "solve ~/none.exam -o ~/o.sln | no such file",
        "solve ~/cut.exam -o ~/o.sln | cut.exam, line 1: The header declares 5 exams",
        "solve sample:school -o ~/o.sln | The samples are sample:college and sample:university",
        "solve ~/i.exam -o ~/none/o.sln --time 9999 | there is no folder",
        "solve ~/i.exam -o ~/i.exam | must end in .sln, .json or .csv",
        "solve ~/big.exam -o ~/o.sln --split | no one room holds Exam 0",
        "solve ~/i.exam -o ~/o.sln --time 0 | above 0 seconds",
        "solve ~/i.exam -o ~/o.sln --time NaN | above 0 seconds",
        "solve ~/i.exam -o ~/o.sln --method best | \"best\" is not a method",
        "solve ~/i.exam -o ~/o.sln --moves some | \"some\" is not a move",
        "solve ~/i.exam -o ~/o.sln --megd-decay 2 | Decay rate must be",
        "solve ~/i.exam -o ~/o.sln --avoid 3in27 | such as 3/27h",
        "solve ~/i.exam -o ~/o.sln --avoid 1/27h | from 2 to",
        "solve ~/i.exam -o ~/o.sln --pin 1 | name one with --from",
        "solve ~/i.exam -o ~/o.sln --max-moves 1 | name one with --from",
        "solve ~/i.exam -o ~/o.sln --from ~/good.sln --pin 1,9 | There is no exam called 9",
        "solve ~/p.json -o ~/o.json --pin LAW1 | LAW1 cannot be pinned",
        "solve ~/p.json -o ~/o.json --fresh --repair | --fresh cannot go with",
        "check ~/i.exam | holds no timetable",
        "check sample:college ~/good.sln | another problem",
        "bench ~/i.exam --seeds 0 | --seeds must be",
        "bench ~/i.exam ~/cut.exam -o ~/o.csv | cut.exam, line 1",
        "bench ~/i.exam --runs ~/good.sln | not a file of benchmark runs",
        "generate --periods 2 -o ~/o.json | periods must be from 6"
      })
  void badInputGetsAMessageAndWritesNothing(String line, String message) {
    String[] before = folder.toFile().list();
    Invocation refused = run(line).exiting(2);
    assertThat(refused.err())
        .contains("examwright: ", message)
        .doesNotContain("Exception", "\tat ");
    assertThat(refused.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void aTerminalsStatusLineIsRedrawnAndClearedBeforeOtherText() {
    StringWriter screen = new StringWriter();
    PrintWriter writer = new PrintWriter(screen);
    Console console = new Console(writer, writer, true);
    console.status("long");
    console.status("ab");
    console.print("done");
    assertThat(screen.toString()).isEqualToIgnoringNewLines("\rlong\rab  \r  \rdone");
  }
}
