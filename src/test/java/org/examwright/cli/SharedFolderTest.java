package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.model.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFolderTest {
  private static final String QUICK = " --iterations 2000 --threads 1 --quiet";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void generate() {
    Invocation.in(folder, "generate --exams 6 -o ~/p.json").exiting(0);
    file = folder.resolve("p.json");
  }

  @Test
  void aProjectThatChangedDuringAJobIsKeptWithTheResultBesideIt() throws BadFileException {
    WatchedFile watched = WatchedFile.of(file);
    Project project = ProjectFiles.open(file).value();
    ProjectFiles.write(file, project.withName("Theirs"));
    assertThatThrownBy(() -> ProjectFiles.write(watched, project.withName("Ours")))
        .hasMessageContaining("both versions are kept")
        .hasMessageEndingWith("p-2.json");
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Theirs");
    assertThat(ProjectFiles.open(folder.resolve("p-2.json")).value().name()).isEqualTo("Ours");
  }

  @Test
  void aResultThatCannotTakeItsNameGoesBesideIt() throws IOException, BadFileException {
    WatchedFile watched = WatchedFile.of(folder.resolve("t.csv"));
    Files.createDirectory(watched.path());
    assertThatThrownBy(() -> ProjectFiles.write(watched, ProjectFiles.open(file).value()))
        .hasMessageContaining("could not be replaced")
        .hasMessageEndingWith("t-2.csv");
    assertThat(folder.resolve("t-2.csv")).isNotEmptyFile();
  }

  @ParameterizedTest
  @EnabledOnOs(OS.WINDOWS)
  @CsvSource({
    "solve ~/p.json -o ~/p.json, p.json, p-2.json",
    "solve ~/p.json -o ~/t.csv, t.csv, t-2.csv",
    "bench ~/p.json --seeds 1 -o ~/t.csv, t-runs.csv, t-runs-2.csv"
  })
  void aRunOutlivesAFileThatAnotherProgramHolds(String command, String name, String beside)
      throws IOException {
    Invocation.in(folder, "bench ~/p.json --seeds 1 --iterations 1000 -o ~/t.csv").exiting(0);
    try (OutputStream held = new FileOutputStream(folder.resolve(name).toFile(), true)) {
      held.flush();
      assertThat(Invocation.in(folder, command + " --iterations 2000").exiting(2).err())
          .contains(beside);
    }
    assertThat(folder.resolve(beside)).isNotEmptyFile();
  }

  @Test
  void recoveringFromTheBackupKeepsIt() throws IOException {
    String sound = Files.readString(file);
    Files.move(file, folder.resolve("p.json.bak"));
    Files.writeString(file, sound.substring(0, 300));
    Invocation.in(folder, "solve ~/p.json.bak -o ~/p.json" + QUICK).exiting(0);
    assertThat(folder.resolve("p.json.bak")).hasContent(sound);
    assertThat(folder.resolve("p.json.damaged")).hasContent(sound.substring(0, 300));
    Invocation.in(folder, "check ~/p.json").exiting(0);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void calendarsStayPrivate() throws IOException {
    Invocation.in(folder, "solve ~/p.json -o ~/p.json" + QUICK).exiting(0);
    Invocation.in(folder, "export ~/p.json --report calendars -o ~/cal").exiting(0);
    Path calendar = folder.resolve("cal").toFile().listFiles()[0].toPath();
    Files.writeString(calendar, "old");
    Files.setPosixFilePermissions(calendar, PosixFilePermissions.fromString("rw-------"));
    Invocation.in(folder, "export ~/p.json --report calendars -o ~/cal").exiting(0);
    assertThat(calendar).content().startsWith("BEGIN:VCALENDAR");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(calendar)))
        .isEqualTo("rw-------");
  }
}
