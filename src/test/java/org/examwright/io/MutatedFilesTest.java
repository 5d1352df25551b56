package org.examwright.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.examwright.io.file.BadFileException;
import org.examwright.io.itc.ItcInstance;
import org.examwright.io.itc.ItcSolution;
import org.examwright.io.project.ProjectFile;
import org.examwright.model.Project;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;

/** A damaged file is read into something that can be scored, or refused in a line. */
class MutatedFilesTest {
  private static final int MUTATIONS = 3000;

  private interface Reader {
    Project read(String text) throws BadFileException;
  }

  private static void mutate(String sound, Reader reader) {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < MUTATIONS; round++) {
      String text = Fixtures.mutated(sound, random);
      try {
        Project project = reader.read(text);
        Scorer.score(project.problem(), project.timetable());
      } catch (BadFileException e) {
        assertThat(e.getMessage()).as(text).startsWith("file").doesNotContain("Exception", "\n");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(refused).isBetween(MUTATIONS / 2, MUTATIONS - 1);
  }

  @Test
  void instance() {
    mutate(Fixtures.INSTANCE, text -> Project.of("", ItcInstance.parse("file", text).value()));
  }

  @Test
  void solution() throws BadFileException {
    Project project = Project.of("", ItcInstance.parse("file", Fixtures.INSTANCE).value());
    mutate(
        Fixtures.SOLUTION,
        text -> project.withTimetable(ItcSolution.parse("file", text, project.problem())));
  }

  @Test
  void project() {
    mutate(
        Fixtures.PROJECT,
        text -> ProjectFile.parse("file", text.getBytes(StandardCharsets.UTF_8)).value());
  }
}
