package org.examwright.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.examwright.model.PublishedEdition.Status.DRAFT;
import static org.examwright.model.PublishedEdition.Status.FINAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.io.file.BadFileException;
import org.examwright.io.project.ProjectFile;
import org.examwright.io.sample.Season;
import org.examwright.io.sample.SeasonGenerator;
import org.examwright.model.SittingChange.Kind;
import org.junit.jupiter.api.Test;

class EditionsTest {
  private static final Problem PROBLEM = SmallSeason.of("A s1 s2", "B s1 s3", "C s4");
  private static final Project PUBLISHED =
      Project.of("Winter", PROBLEM)
          .withTimetable(SmallSeason.placing(PROBLEM, "0H 1H 2H"))
          .publishing(FINAL, "", Instant.EPOCH);

  private static Changes sinceFirst(Project project) {
    return project.editions().get(0).changesIn(project.sittings());
  }

  @Test
  void eachCandidateCountsOnceAsTheWorstThatBefellThem() {
    Timetable moved = SmallSeason.placing(PROBLEM, "3L 1L -");
    Changes changes =
        sinceFirst(
            PUBLISHED.withTimetable(PUBLISHED.timetable().withPlacements(moved.placements())));
    assertThat(changes.candidates(Kind.NEW_TIME)).isEqualTo(2);
    assertThat(changes.candidates(Kind.NEW_ROOM)).isEqualTo(2);
    assertThat(changes.candidates(Kind.REMOVED)).isEqualTo(1);
    assertThat(changes.moves().exams()).containsExactly("A", "B");
    assertThat(changes.moves().students()).isEqualTo(3);
  }

  @Test
  void aLateEntryAndAWithdrawalAreListedAndMoveNobody() {
    Exam late = PROBLEM.exam("A").withStudents(List.of("s2", "s9"));
    Changes changes =
        sinceFirst(PUBLISHED.withEditedExams(List.of(late, PROBLEM.exam("B"), PROBLEM.exam("C"))));
    assertThat(changes.all())
        .map(change -> change.sitting().student() + " " + change.kind())
        .containsExactly("s9 ADDED", "s1 REMOVED");
  }

  @Test
  void anEditionOutlivesItsExamsRoomsAndPeriods() throws IOException, BadFileException {
    Project emptied = reopened(PUBLISHED.withProblem(Problem.EMPTY));
    assertThat(emptied.editions()).isEqualTo(PUBLISHED.editions());
    assertThat(sinceFirst(emptied).candidates(Kind.REMOVED)).isEqualTo(5);
  }

  @Test
  void aNewCodeMovesNobodyEvenIfADeletedExamHadIt() {
    Project renamed =
        PUBLISHED
            .withProblem(PROBLEM.withExams(PROBLEM.exams().subList(0, 2)))
            .withEditedExams(List.of(PROBLEM.exam("A").withId("C"), PROBLEM.exam("B")))
            .withEditedRooms(
                PROBLEM.rooms().stream().map(old -> old.withId("x" + old.id())).toList());
    assertThat(sinceFirst(renamed).all())
        .map(change -> change.sitting().exam().id() + " " + change.kind())
        .containsExactly("C (former) REMOVED");
  }

  @Test
  void changesAreToldFromTheLatestEditionThatDiffers() {
    assertThat(PUBLISHED.lastDifferentEdition()).isEmpty();
    Project again =
        PUBLISHED
            .withTimetable(SmallSeason.placing(PROBLEM, "3H 1H 2H"))
            .publishing(DRAFT, "", Instant.EPOCH);
    assertThat(again.lastDifferentEdition().map(PublishedEdition::name)).contains("Edition 1");
    assertThat(again.latestEdition().map(PublishedEdition::name)).contains("Draft 2");
    assertThat(again.usualChange()).isEqualTo(Settings.Change.LITTLE);
  }

  @Test
  void tenEditionsComeBackWholeAndDoNotDoubleTheFile() throws IOException, BadFileException {
    SeasonGenerator.Generated season =
        SeasonGenerator.generateInFull(new Season(36, 400, 15, 5, LocalDate.of(2027, 1, 11), 1));
    Project project =
        Project.of("Winter", season.problem())
            .withTimetable(season.witness().seated(season.problem()));
    int before = bytes(project).length;
    for (Exam exam : season.problem().exams().subList(0, 10)) {
      project =
          project
              .withTimetable(project.timetable().without(List.of(exam.id())))
              .publishing(FINAL, "Without " + exam.id(), Instant.EPOCH);
    }
    assertThat(reopened(project)).isEqualTo(project);
    assertThat(bytes(project).length).isLessThan(before * 3 / 2);
  }

  @Test
  void aDamagedEditionIsNamedWithItsLine() throws IOException {
    byte[] damaged =
        new String(bytes(PUBLISHED), UTF_8)
            .replaceFirst("(\"packed\":\".{40})....", "$1")
            .getBytes(UTF_8);
    assertThatThrownBy(() -> ProjectFile.parse("f", damaged))
        .hasMessageMatching("f, line \\d+: Edition 1 is damaged");
  }

  private static Project reopened(Project project) throws IOException, BadFileException {
    return ProjectFile.parse("f", bytes(project)).value();
  }

  private static byte[] bytes(Project project) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project, out);
    return out.toByteArray();
  }
}
