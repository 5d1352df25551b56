package org.examwright.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Run;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportViewModelTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final ImportViewModel model = new ImportViewModel(services, new Purpose.NewProject());

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(';', '\n'));
  }

  @BeforeEach
  void addASeason() throws IOException {
    model.add(
        List.of(
            file("e.csv", "student,exam;S1,AB101;S2,AB101;S2,CD202"),
            file("r.csv", "room,seats;Hall,60"),
            file("p.csv", "date,start,minutes;2027-01-11,09:00,120;2027-01-12,09:00,120")));
  }

  private ImportViewModel fresh(String name, String rows) throws IOException {
    ImportViewModel fresh =
        new ImportViewModel(services, new Purpose.LateLists(workspace.project()));
    fresh.add(List.of(file(name, rows)));
    return fresh;
  }

  @Test
  void aTableInDoubtIsShownAndHoldsUpTheImportUntilItIsAnswered() throws IOException {
    assertThat(model.isReady()).isTrue();
    model.add(List.of(file("x.csv", "Code,Name;D01,Arts;D02,Science;D03,Law")));
    assertThat(model.isReady()).isFalse();
    assertThat(model.plan()).map(plan -> plan.sheet().file()).hasValue("x.csv");
    model.answer(
        model.outcome().questions().get(0).answers().stream()
            .filter(answer -> answer.label().equals(Role.UNUSED.label()))
            .findFirst()
            .orElseThrow());
    assertThat(model.isReady()).isTrue();

    model.add(List.of(file("late.csv", "student,exam;S3,AB101")));
    assertThat(model.draft().plans()).extracting(Plan::role).containsOnlyOnce(Role.UNUSED);
    assertThat(model.newProject().problem().exam("AB101").size()).isEqualTo(3);
  }

  @Test
  void aFreshListKeepsTheTimetableAsItIsNow() throws IOException {
    workspace.open(model.newProject());
    ImportViewModel fresh = fresh("support.csv", "student,extra time;S1,25%");
    workspace.editTimetable("Place", now -> now.with("CD202", Placement.of("p2", "Hall", 1)));
    fresh.applyLateLists();
    assertThat(workspace.problem().arrangements()).containsOnlyKeys("S1");
    assertThat(workspace.timetable().placements()).containsOnlyKeys("CD202");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student,exam;S1,AB101;S2,AB101;S3,CD202|REPLACE|3",
        "student,exam;S3,AB101|ADD|4",
        "student,exam;S1,AB101|REMOVE|2",
        "student,exam,status;S1,AB101,Withdrawn|REMOVE|2",
        "exam,duration;AB101,90|ADD|3"
      })
  void theLikelyUseIsProposed(String rows, ListUse use, int enrolments) throws IOException {
    workspace.open(model.newProject());
    ImportViewModel late = fresh("late.csv", rows);

    assertThat(late.state.get().use()).isEqualTo(use);
    late.applyLateLists();
    assertThat(workspace.problem().exams()).flatExtracting(Exam::students).hasSize(enrolments);
  }

  @Test
  void aUseThatIsChosenStaysWhenFilesAreAdded() throws IOException {
    workspace.open(model.newProject());
    ImportViewModel late = fresh("late.csv", "student,exam;S3,AB101");

    late.use(ListUse.REPLACE);
    late.add(List.of(file("later.csv", "student,exam;S4,AB101")));

    assertThat(late.outcome().losses()).hasSize(1);
  }

  @Test
  void aCorrectionIsKeptByTheProjectAndCarriedByARecipe() throws IOException {
    model.add(List.of(file("x.csv", "K1,K2,K3;B1,10,20")));
    model.correct(
        (guesser, plan) ->
            guesser
                .withHeaderRow(guesser.withRole(plan, Role.ROOMS), 0)
                .withColumn(0, Field.ROOM)
                .withColumn(2, Field.SEATS)
                .withColumn(1, Field.IGNORED)
                .withAnswers(Answers::confirming));
    dialogs.willPick(folder.resolve("recipe.json"));
    model.saveRecipe();
    workspace.open(model.newProject());

    assertThat(fresh("y.csv", "K1,K2,K3;B2,30,40").outcome().project().problem().room("B2").seats())
        .isEqualTo(40);

    ImportViewModel other = new ImportViewModel(services, new Purpose.NewProject());
    other.add(List.of(folder, folder.resolve("recipe.json")));
    assertThat(other.newProject().problem().rooms())
        .extracting(Room::seats)
        .containsExactly(60, 20, 40);
  }

  @Test
  void aFreshTimetableReplacesTheProjectsInOneEdit() throws IOException {
    workspace.open(model.newProject());
    workspace.editTimetable("Place", now -> now.with("CD202", Placement.of("p1", "Hall", 1)));
    Project before = workspace.project();
    fresh("ours.csv", "Room,Mon 11 Jan 2027,Tue 12 Jan 2027;Hall,AB101,CD202").applyLateLists();
    assertThat(workspace.timetable().placementOf("CD202")).map(Placement::period).hasValue("p2");
    assertThat(workspace.project().runs())
        .extracting(Run::name)
        .containsExactly("Before the import", "Imported timetable");
    workspace.undo();
    assertThat(workspace.timetable()).isEqualTo(before.timetable());
  }
}
