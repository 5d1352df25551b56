package org.examwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.examwright.io.ProjectFiles;
import org.examwright.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class MainTest {
  @TempDir Path folder;

  @Test
  void withNoDisplayItPointsToHelp() throws Exception {
    Process main = ChildJava.of(Main.class).start();
    assertThat(main.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("no display", "--help")
        .hasLineCount(1);
    assertThat(main.waitFor()).isEqualTo(2);
  }

  @Test
  void aCommandLoadsNoJavaFx() throws Exception {
    ProcessBuilder builder = ChildJava.of(Main.class, "analyse", "sample:college");
    builder.command().add(1, "-verbose:class");
    Process main = builder.redirectErrorStream(true).start();
    assertThat(main.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("org.examwright.Main")
        .doesNotContain("] javafx.", "] org.examwright.ui.");
    assertThat(main.waitFor()).isZero();
  }

  /** SIGTERM takes the same path as Ctrl-C, and cannot have been ignored by a parent shell. */
  @Test
  void anInterruptedSolveWritesItsBest() throws Exception {
    Path out = folder.resolve("out.json");
    ProcessBuilder builder =
        ChildJava.of(
            Main.class,
            "solve",
            "sample:college",
            "--time",
            "600",
            "--threads",
            "1",
            "-o",
            out.toString());
    builder.command().add(1, "-verbose:class");
    Process main = builder.redirectErrorStream(true).start();
    try (BufferedReader said = main.inputReader()) {
      // Loading a move shows that the search is under way.
      assertThat(said.lines().anyMatch(line -> line.contains("org.examwright.solver.move.")))
          .isTrue();
      main.toHandle().destroy();
      assertThat(said.lines().collect(Collectors.joining("\n"))).contains("Interrupted", "Wrote ");
      Project project = ProjectFiles.open(out).value();
      assertThat(main.waitFor()).isEqualTo(project.runs().get(0).feasible() ? 0 : 1);
    } finally {
      main.destroyForcibly();
    }
  }
}
