package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.examwright.SharedData;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.score.hardship.Hardship;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real university's season, from its spreadsheets to its students' lists. */
class PublishNottinghamTest {
  @TempDir Path folder;
  private Problem problem;

  @BeforeEach
  void importSpreadsheets() throws IOException, BadFileException {
    StringBuilder line = new StringBuilder("import -o ~/n.json");
    for (String sheet : List.of("enrolments", "rooms", "periods", "exams", "rules")) {
      Files.copy(SharedData.file("nottingham/" + sheet + ".csv"), folder.resolve(sheet + ".csv"));
      line.append(" --").append(sheet).append(" ~/").append(sheet).append(".csv");
    }
    Invocation.in(folder, line.toString()).exiting(0);
    problem = ProjectFiles.open(folder.resolve("n.json")).value().problem();
  }

  /** The figures are those that an independent checker gives for the same timetable. */
  @Test
  void countsTheHardshipOfDealingTheExamsOutInTurn() {
    List<String> exams = problem.exams().stream().map(Exam::id).sorted().toList();
    Map<String, Placement> placements = new HashMap<>();
    for (int at = 0; at < exams.size(); at++) {
      placements.put(
          exams.get(at), Placement.of(problem.periods().get(at % 32).id(), "TRENT-HALL", 1));
    }
    assertThat(Hardship.of(problem, Timetable.of(placements)).counts().values())
        .containsExactly(709, 4638, 5577, 1763, 3616);
  }

  @Test
  void everyEnrolmentHasASeatAndNoRoomIsOverfull() throws IOException {
    Invocation.in(folder, "solve ~/n.json --iterations 30000 --threads 1 --seed 1 -o ~/n.json")
        .exiting(0);
    Invocation.in(folder, "export ~/n.json --report students -o ~/s.csv").exiting(0);
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("s.csv")).stream()
            .skip(1)
            .map(row -> List.of(row.split(",", -1)))
            .toList();

    assertThat(rows).hasSize(33_997);
    rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.get(5), row.get(2), row.get(3)), Collectors.counting()))
        .forEach(
            (door, candidates) ->
                assertThat(candidates)
                    .as("%s", door)
                    .isLessThanOrEqualTo(problem.room(door.get(0)).seats()));
  }
}
