package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solved season takes in a fresh list and is mended, and no bystander's sitting changes. */
class LateCasesTest {
  private static final Path CASES = Path.of("src/test/resources/org/examwright/late");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "withdrawal, enrolments, S1001, 0",
    "late-entry-to-a-lab-exam, enrolments, S0999, 0",
    "late-entry-to-a-pinned-exam, enrolments, S1003, 1",
    "need-withdrawn, students, nobody, 0",
    "extra-time-granted, students, S1001, 0"
  })
  void onlyTheOneConcernedIsTouched(String name, String role, String concerned, int exit)
      throws IOException, BadFileException {
    Path tables = CASES.resolve(name);
    run("import -o ~/p.json" + SharedCasesTest.tables(tables)).exiting(0);
    run("solve ~/p.json --iterations 2000 --threads 1 -o ~/p.json").exiting(0);
    Project before = open("p.json");
    run("import --into ~/p.json --" + role + " " + tables.resolve("fresh-" + role + ".csv"))
        .exiting(0);
    assertThat(others(open("p.json"), concerned)).isEqualTo(others(before, concerned));
    for (String how : List.of("--repair", "--max-moves 0")) {
      run("solve ~/p.json --iterations 2000 --threads 1 -o ~/q.json " + how).exiting(exit);
      Project after = open("q.json");
      assertThat(others(after, concerned)).isEqualTo(others(before, concerned));
      assertThat(after.timetable().pins()).isEqualTo(before.timetable().pins());
      assertThat(after.sittings().all().filter(own -> own.seat().isEmpty())).hasSize(exit);
    }
  }

  private static List<String> others(Project project, String concerned) {
    return project
        .sittings()
        .all()
        .filter(own -> !own.candidate().equals(concerned))
        .map(own -> String.join(" ", own.candidate(), own.start() + "", own.roomId(), own.seat()))
        .toList();
  }

  private Project open(String file) throws BadFileException {
    return ProjectFiles.open(folder.resolve(file)).value();
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }
}
