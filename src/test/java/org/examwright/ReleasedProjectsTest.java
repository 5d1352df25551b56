package org.examwright;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.Edition;
import org.examwright.io.export.ExportMonitor;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Projects that release 1.0.0 solved and saved, in format 1, beside the students' lists that it
 * published from them. They have pins, runs, split exams and every rule of that release. One each
 * is in formats 2 and 3, with every feature of its format, beside its sittings. Never write them
 * again.
 */
class ReleasedProjectsTest {
  private static final Path SAVED = Path.of("src/test/resources/org/examwright/release");

  @TempDir Path folder;

  private static Loaded<Project> open(String name) throws BadFileException {
    return ProjectFiles.open(SAVED.resolve(name + ".json"));
  }

  private Path savedAgain(String name) throws BadFileException {
    Path file = folder.resolve("again.json");
    ProjectFiles.write(file, open(name).value());
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every-rule",
        "overlapping",
        "benchmark",
        "version-2",
        "version-3",
        "version-2-settings"
      })
  void everyValueSurvivesOpeningAndSaving(String name) throws BadFileException, IOException {
    ObjectMapper json = new ObjectMapper();
    Path again = savedAgain(name);
    JsonNode then = json.readTree(SAVED.resolve(name + ".json").toFile());
    if (name.equals("overlapping")) {
      // Its runs were called feasible, and cannot be sat.
      for (JsonNode run : then.get("runs")) {
        assertThat(run.get("feasible").asBoolean()).isTrue();
        ((ObjectNode) run).put("feasible", false).remove("penalty");
      }
    }
    assertHolds(json.readTree(again.toFile()), then, "");
    assertThat(ProjectFiles.open(again).value()).isEqualTo(open(name).value());
  }

  /** A later format may add fields, and pack an edition in other bytes. */
  private static void assertHolds(JsonNode now, JsonNode then, String path) {
    if (then.isObject()) {
      then.fieldNames()
          .forEachRemaining(key -> assertHolds(now.path(key), then.get(key), path + "/" + key));
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertHolds(now.path(i), then.get(i), path + "/" + i);
      }
    } else if (!path.equals("/version") && !path.endsWith("/packed")) {
      assertThat(now.toString()).as(path).isEqualTo(then.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"every-rule", "overlapping", "benchmark"})
  void keptRunsAreStillCurrent(String name) throws BadFileException {
    Project project = open(name).value();
    assertThat(project.runs()).hasSize(2).noneMatch(run -> run.predates(project.problem()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-2", "version-3"})
  void everyCandidateKeepsTheirTimeRoomAndSeat(String name) throws BadFileException, IOException {
    Project project = ProjectFiles.open(savedAgain(name)).value();
    assertThat(project.runs()).last().matches(run -> !run.predates(project.problem()));
    Path list = folder.resolve("sittings.csv");
    Exporter.export(
        ExportRequest.of(project, Report.SITTINGS, Format.CSV), list, ExportMonitor.NONE);
    assertThat(Files.readAllLines(list))
        .isEqualTo(Files.readAllLines(SAVED.resolve(name + "-sittings.csv")));
  }

  @Test
  void editionsStillSayWhatPeopleWereTold() throws BadFileException, IOException {
    Project project = ProjectFiles.open(savedAgain("version-3")).value();
    assertThat(project.editions())
        .map(PublishedEdition::name)
        .containsExactly("Draft 1", "Edition 2", "Edition 3");
    assertThat(project.edition(3).problem()).isEqualTo(project.problem());
    assertThat(project.edition(3).timetable()).isEqualTo(project.timetable());
    Path list = folder.resolve("changes.csv");
    Exporter.export(
        ExportRequest.of(project, Report.CHANGES, Format.CSV)
            .withEarlier(Edition.of(project.edition(1))),
        list,
        ExportMonitor.NONE);
    assertThat(Files.readAllLines(list))
        .isEqualTo(Files.readAllLines(SAVED.resolve("version-3-changes.csv")));
  }

  @Test
  void whatTheClockRevealsIsNamedOnOpening() throws BadFileException {
    assertThat(open("overlapping").warnings())
        .satisfiesExactly(
            clash ->
                assertThat(clash)
                    .contains("ALG ends at 12:00, and 3 of its students start BIO at 11:00"),
            room -> assertThat(room).contains("H has 6 seats but 9 candidates"));
  }

  /** The benchmark's periods overlap too, but it is scored by position. */
  @ParameterizedTest
  @CsvSource({"every-rule, 110", "benchmark, 31", "version-2, 397", "version-3, 420"})
  void aSoundTimetableScoresAsItDid(String name, long penalty) throws BadFileException {
    Loaded<Project> loaded = open(name);
    Score score = Scorer.score(loaded.value().problem(), loaded.value().timetable());
    assertThat(loaded.warnings()).isEmpty();
    assertThat(score.hardViolations()).isEmpty();
    assertThat(score.penalty()).isEqualTo(penalty);
  }

  @ParameterizedTest
  @ValueSource(strings = {"every-rule", "overlapping", "benchmark"})
  void studentsStayInTheRoomsThatWerePublished(String name) throws BadFileException, IOException {
    Project project = ProjectFiles.open(savedAgain(name)).value();
    Path list = folder.resolve("students.csv");
    Exporter.export(
        ExportRequest.of(project, Report.STUDENTS, Format.CSV), list, ExportMonitor.NONE);
    assertThat(Files.readAllLines(list))
        .isEqualTo(Files.readAllLines(SAVED.resolve(name + "-students.csv")));
  }
}
