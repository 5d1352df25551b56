package org.examwright.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  @TempDir Path folder;

  private final Problem problem = SmallSeason.of("A 1 2", "=B 3", "C 4");
  private final Project project =
      Project.of("Winter", problem).withTimetable(SmallSeason.placing(problem, "0H 3L -"));

  @ParameterizedTest
  @ValueSource(strings = {"t.sln", "t.csv", "t.json", "T.JSON"})
  void aTimetableComesBackFromEveryFormat(String name) throws BadFileException {
    ProjectFiles.write(folder.resolve(name), project);
    assertThat(ProjectFiles.readTimetable(folder.resolve(name), problem).value())
        .isEqualTo(project.timetable());
  }

  @Test
  void aBackupOrAnInstanceOpensUnderAnyName() throws IOException, BadFileException {
    Path file = folder.resolve("w.json");
    ProjectFiles.write(file, project);
    ProjectFiles.write(file, project.withName("Later"));
    assertThat(ProjectFiles.open(folder.resolve("w.json.bak")).value()).isEqualTo(project);
    assertThat(
            ProjectFiles.open(Files.writeString(folder.resolve("i.txt"), Fixtures.INSTANCE))
                .value()
                .problem()
                .exams())
        .hasSize(5);
  }

  @Test
  void theWrongKindOfFileSaysWhatToDo() {
    assertThatThrownBy(() -> ProjectFiles.open(folder.resolve("e.xlsx")))
        .hasMessageContaining("Import it");
    assertThatThrownBy(() -> ProjectFiles.open(folder.resolve("s.sln")))
        .hasMessageContaining("Open its problem first");
    assertThatThrownBy(() -> ProjectFiles.requireTimetableTarget(folder.resolve("o.exam")))
        .hasMessageContaining(".sln, .json or .csv");
  }

  @Test
  void anotherProjectsTimetableIsMatchedByDateAndTimeNotByPeriodId() throws BadFileException {
    Path file = folder.resolve("old.json");
    ProjectFiles.write(file, project);
    Period tuesday = problem.period("3");
    Problem later =
        problem.withPeriods(List.of(new Period("0", tuesday.date(), tuesday.start(), 120, 0)));
    Loaded<Timetable> loaded = ProjectFiles.readTimetable(file, later);
    assertThat(loaded.value().placements()).isEqualTo(Map.of("=B", Placement.of("0", "L", 1)));
    assertThat(loaded.warnings()).singleElement().asString().endsWith("loses A");
    assertThatThrownBy(() -> ProjectFiles.readTimetable(file, SmallSeason.of("Z")))
        .hasMessageContaining("another season");
  }
}
