package org.examwright.io.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.examwright.ChildJava;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sample.Samples;
import org.examwright.model.Project;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KilledSaveTest {
  private static final Project OLD = Samples.COLLEGE.load();
  private static final Project NEW = OLD.withName("Edited");

  @TempDir Path folder;

  /** The process to kill. It says when the moment has come. */
  static final class Saver {
    public static void main(String[] args) throws BadFileException {
      Path file = Path.of(args[0]);
      if (args[1].equals("stall")) {
        AtomicFiles.writeWithBackup(
            file,
            out -> {
              out.write("{\"format\": ".getBytes(StandardCharsets.UTF_8));
              out.flush();
              System.out.println("now");
              System.in.read();
            });
        return;
      }
      for (int round = 0; round < 100_000; round++) {
        ProjectFile.save(file, round % 2 == 0 ? NEW : OLD);
        if (round == 3) {
          System.out.println("now");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stall", "loop"})
  @Timeout(120)
  void aKilledSaveLeavesTheOldFileOrTheNew(String how) throws Exception {
    Path file = folder.resolve("w.json");
    ProjectFile.save(file, OLD);
    ProjectFile.save(file, OLD);
    Process saver = ChildJava.of(Saver.class, file.toString(), how).start();
    try (BufferedReader said = saver.inputReader()) {
      assertThat(said.readLine()).isEqualTo("now");
    } finally {
      saver.destroyForcibly().waitFor();
    }
    assertThat(ProjectFile.read(file).value()).isIn(OLD, NEW);
    assertThat(ProjectFile.read(AtomicFiles.backupOf(file)).value()).isIn(OLD, NEW);
  }
}
