package org.examwright.ui.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverySlotTest {
  private static final WatchedFile ORIGIN = new WatchedFile(Path.of("winter.json"), "3-abc");

  /** Stands for another window: autosaves, says so, and waits to be killed. */
  public static void main(String[] args) throws IOException, BadFileException {
    RecoverySlot slot = RecoverySlot.create(Path.of(args[0]));
    slot.write(Project.of("Other window", Problem.EMPTY), Optional.of(ORIGIN));
    System.out.println("saved");
    System.in.readAllBytes();
    slot.release();
  }

  @Test
  void anotherProcesssAutosaveIsOfferedOnlyOnceItHasDied(@TempDir Path folder) throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                RecoverySlotTest.class.getName(),
                folder.toString())
            .start();
    try {
      assertThat(
              new BufferedReader(
                      new InputStreamReader(other.getInputStream(), StandardCharsets.UTF_8))
                  .readLine())
          .isEqualTo("saved");
      assertThat(RecoverySlot.claimAbandoned(folder, Set.of())).isEmpty();
    } finally {
      other.destroyForcibly().waitFor();
    }
    RecoverySlot left = RecoverySlot.claimAbandoned(folder, Set.of()).orElseThrow();
    assertThat(ProjectFiles.open(left.projectFile()).value().name()).isEqualTo("Other window");
    assertThat(left.origin()).contains(ORIGIN);
    assertThat(RecoverySlot.claimAbandoned(folder, Set.of())).isEmpty();
    left.delete();
    assertThat(folder).isEmptyDirectory();
  }
}
