package org.examwright.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportViewModelTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final ImportViewModel model = new ImportViewModel(services, null);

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
    ImportViewModel fresh = new ImportViewModel(services, workspace.project());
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
    fresh.applyFreshLists();
    assertThat(workspace.problem().arrangements()).containsOnlyKeys("S1");
    assertThat(workspace.timetable().placements()).containsOnlyKeys("CD202");
  }

  @Test
  void aFreshTimetableReplacesTheProjectsInOneEdit() throws IOException {
    workspace.open(model.newProject());
    workspace.editTimetable("Place", now -> now.with("CD202", Placement.of("p1", "Hall", 1)));
    Project before = workspace.project();
    fresh("ours.csv", "Room,Mon 11 Jan 2027,Tue 12 Jan 2027;Hall,AB101,CD202").applyFreshLists();
    assertThat(workspace.timetable().placementOf("CD202")).map(Placement::period).hasValue("p2");
    assertThat(workspace.project().runs())
        .extracting(Run::name)
        .containsExactly("Before the import", "Imported timetable");
    workspace.undo();
    assertThat(workspace.timetable()).isEqualTo(before.timetable());
  }
}
