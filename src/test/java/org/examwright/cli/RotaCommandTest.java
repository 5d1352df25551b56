package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.io.ProjectFiles;
import org.examwright.model.Duty;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.rota.Staffed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RotaCommandTest {
  private static final Problem SEASON = SmallSeason.of("A 1 2", "B 3", "C 4");

  @TempDir private Path folder;

  private void save(String places, List<Duty> duties, String... people) throws Exception {
    Problem problem = SEASON.withInvigilators(Staffed.people(people));
    ProjectFiles.write(
        folder.resolve("p.json"),
        Project.of("", problem)
            .withTimetable(SmallSeason.placing(problem, places).withDuties(duties)));
  }

  private List<Duty> saved() throws Exception {
    return ProjectFiles.open(folder.resolve("p.json")).value().timetable().duties();
  }

  private Invocation run(String line, int code) {
    return Invocation.in(folder, line).exiting(code);
  }

  @Test
  void makesARotaThatCheckDistrustsOnceAnExamMovesAndThenMendsIt() throws Exception {
    save("0H 0X 3H", List.of(), "ann", "bob");
    assertThat(run("check ~/p.json --json", 0).json().get("rota").isNull()).isTrue();
    assertThat(run("rota ~/p.json -o ~/p.json", 0).out()).startsWith("The rota is sound: 3 duties");
    assertThat(run("check ~/p.json --json", 0).json().at("/rota/sound").asBoolean()).isTrue();

    save("0H 0X 3X", saved(), "ann", "bob");
    assertThat(run("check ~/p.json", 0).out())
        .startsWith("Feasible")
        .contains("The rota does not fit the timetable", "where no exam is held");
    JsonNode checked = run("check ~/p.json --json", 0).json();
    assertThat(checked.at("/rota/sound").asBoolean(true)).isFalse();
    assertThat(checked.at("/rota/faults").findValuesAsText("kind"))
        .containsExactly("no-candidates", "short");

    JsonNode changes = run("rota ~/p.json -o ~/p.json --json", 0).json().get("changes");
    assertThat(changes.findValuesAsText("room")).containsExactly("H", "X");
    assertThat(run("rota ~/p.json -o ~/p.json", 0).out()).contains("No duty changed");
  }

  @Test
  void aLateEnrolmentThatOpensARoomSaysWhichAndThatTheRotaNeedsMending() throws Exception {
    Problem problem =
        SmallSeason.of("A s1 s2")
            .withRooms(List.of(Room.of("H", 2), Room.of("X", 2)))
            .withSplitting(true)
            .withInvigilators(Staffed.people("ann", "bob"));
    ProjectFiles.write(
        folder.resolve("p.json"),
        Project.of("", problem).withTimetable(SmallSeason.placing(problem, "0H").seated(problem)));
    run("rota ~/p.json -o ~/p.json", 0);
    Files.writeString(folder.resolve("late.csv"), "student,exam\ns0,A\ns1,A\ns2,A\n");

    assertThat(run("import --enrolments ~/late.csv --into ~/p.json", 0).out())
        .contains("A now also uses X.", "The rota does not fit the timetable");
    assertThat(run("rota ~/p.json -o ~/p.json", 0).out()).contains("1 change", "new duty in X");
  }

  @Test
  void fillsWhatItCanAndNamesEachShortfall() throws Exception {
    save("0H 0X 3H", List.of(), "ann");
    assertThat(run("rota ~/p.json -o ~/p.json", 1).out())
        .contains("2 duties of 3", "Short of 1 of 1 invigilator in ");
    assertThat(saved()).hasSize(2);
    assertThat(run("rota ~/p.json -o ~/p.json --fresh", 1).out()).doesNotContain("--fresh");
  }

  @Test
  void withoutPeopleSaysHowManyToHire() throws Exception {
    save("0H 0X 3H", List.of());
    assertThat(run("rota ~/p.json", 0).out()).contains("Hire at least 2 invigilators");
    assertThat(run("rota ~/p.json -o ~/q.json --json", 0).json().findValuesAsText("atOnce"))
        .containsExactly("2", "1");
  }

  @Test
  void refusesWhatItCannotUse() throws Exception {
    save("- - -", List.of(), "ann");
    assertThat(run("rota ~/p.json -o ~/q.json", 2).err()).contains("No exam is placed");
    save("0H - -", List.of(), "ann");
    assertThat(run("rota ~/p.json -o ~/q.csv", 2).err()).contains("must end in .json");
    assertThat(run("rota ~/p.json", 2).err()).contains("-o OUT.json");
    assertThat(run("rota ~/p.json -o ~/q.json --time 0", 2).err()).contains("above 0");
    assertThat(folder.resolve("q.json")).doesNotExist();
    assertThat(run("rota ~/p.json -o ~/q.json", 1).err()).contains("not feasible");
  }
}
