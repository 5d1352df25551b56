package org.examwright.io.itc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItcSolutionTest {
  private final Problem problem = SmallSeason.of("A 1 2 3", "B 4");

  @ParameterizedTest
  @ValueSource(strings = {"0, 2\n4, 1\n", "0,2\r\n\r\n04,1", " 0 2\n4\t1\n"})
  void readsPositions(String text) throws BadFileException {
    assertThat(ItcSolution.parse("f", text, problem))
        .isEqualTo(SmallSeason.placing(problem, "0X 4L"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0, 0 | 1 | places 1 exam, but the problem has 2",
        "0, 0;0, 0;0, 0 | 3 | another problem",
        "0, 0;5, 0 | 2 | There is no period \"5\"",
        "0, 3;0, 0 | 1 | There is no room \"3\"",
        "0, 0;-1, 0 | 2 | Expected the period's number",
        "0, 0;1 | 2 | Expected \"period, room\""
      })
  void aFaultIsNamedWithItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> ItcSolution.parse("f", text.replace(';', '\n'), problem))
        .hasMessageStartingWith("f, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void splitAndUnplacedExamsAreWrittenWithWarnings(@TempDir Path folder) throws BadFileException {
    Timetable timetable =
        Timetable.of(
            Map.of("A", new Placement("3", List.of(new Seating("L", 1), new Seating("X", 2)))));
    Path file = folder.resolve("t.sln");
    assertThat(ItcSolution.write(file, problem, timetable)).hasSize(2);
    assertThat(file).hasContent("3, 2\n-1, -1\n");
  }
}
