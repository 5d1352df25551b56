package org.examwright.ui.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.examwright.SmallSeason;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition.Status;
import org.examwright.model.Timetable;
import org.examwright.score.hardship.Impact;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The view models of publishing, of the list of changes and of the frozen past. */
class PublishingTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private Instant time = Instant.parse("2027-01-04T12:00:00Z");
  private final PublishViewModel publishing = new PublishViewModel(services, () -> time);
  private final FrozenPastViewModel past = new FrozenPastViewModel(services, () -> time);

  @BeforeEach
  void open() {
    Problem bare = SmallSeason.of("A s1 s2", "B s1 s3", "C s4");
    Problem problem = bare.withExamDay(bare.examDay().withZone(ZoneOffset.UTC));
    workspace.open(
        Project.of("Winter", problem)
            .withTimetable(SmallSeason.placing(problem, "0H 3H 4H").seated(problem)));
  }

  private void publish(Status status) {
    publishing.review(review -> publishing.publish(review, status, ""));
  }

  private void move(String exam, int period) {
    int size = workspace.problem().exam(exam).size();
    workspace.editTimetable(
        "Move " + exam, now -> now.with(exam, Placement.of("" + period, "H", size)));
  }

  private void letItBe(String instant) {
    time = Instant.parse(instant);
    past.tick();
  }

  @Test
  void aHardFaultIsPublishedOnlyIfTheOfficerInsists() {
    move("B", 0);
    publish(Status.FINAL);
    assertThat(workspace.project().editions()).isEmpty();
    dialogs.willAnswer("Publish anyway");
    publish(Status.FINAL);
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Publish Edition 1");
    workspace.undo();
    assertThat(workspace.sinceEditionProperty().get()).isEmpty();
  }

  @Test
  void changesAreShownSinceTheEditionOrForTheLastStep() {
    ChangesViewModel changes = new ChangesViewModel(services);
    changes.onShow.set(true);
    publish(Status.FINAL);
    move("C", 2);
    move("B", 1);
    ChangesViewModel.Shown shown = changes.shown.get().orElseThrow();
    assertThat(shown.headline()).isEqualTo("Changed since Edition 1: 3 students in 2 exams");
    assertThat(shown.impact().hardship()).contains(new Impact.Comparison("Back to back", 0, 1));
    changes.lastStep.set(true);
    assertThat(changes.shown.get().orElseThrow().headline())
        .isEqualTo("Changed by “Move B”: 2 students in 1 exam");
  }

  @Test
  void theClockFreezesThePastOnlyDuringASeasonWithAFinalEdition() {
    publish(Status.DRAFT);
    letItBe("2027-01-12T07:00:00Z");
    assertThat(past.time()).isEmpty();
    publish(Status.FINAL);
    assertThat(past.time()).contains(LocalDateTime.parse("2027-01-12T07:00"));
    letItBe("2027-01-12T09:01:00Z");
    assertThat(past.time()).contains(LocalDateTime.parse("2027-01-12T09:01"));
    letItBe("2027-02-01T09:00:00Z");
    assertThat(past.time()).isEmpty();
    past.set(Optional.empty());
    letItBe("2027-01-13T09:00:00Z");
    assertThat(past.time()).isEmpty();
  }

  @Test
  void noEditAltersThePastButAListOrACodeMayBeCorrected() {
    past.set(Optional.of(LocalDateTime.parse("2027-01-12T07:00")));
    Timetable before = workspace.timetable();
    move("A", 4);
    move("C", 1);
    workspace.editTimetable("Unplace", now -> now.without(List.of("A")));
    workspace.editProblem("Delete", now -> now.withPeriods(now.periods().subList(1, 5)));
    assertThat(workspace.timetable()).isEqualTo(before);
    assertThat(dialogs.shown()).hasSize(4).allMatch(text -> text.contains("The past is frozen"));

    List<Exam> exams = new ArrayList<>(workspace.problem().exams());
    exams.set(0, exams.get(0).withId("A1").withStudents(List.of("s1", "s9")));
    workspace.edit("Correct", project -> project.withEditedExams(exams));
    workspace.edit(
        "Rename",
        project ->
            project.withEditedRooms(
                project.problem().rooms().stream()
                    .map(room -> room.withId("x" + room.id()))
                    .toList()));
    assertThat(dialogs.shown()).hasSize(4);
    workspace.undo();
    assertThat(workspace.problem().hasExam("A1")).isTrue();
    assertThat(past.time()).isPresent();
  }
}
