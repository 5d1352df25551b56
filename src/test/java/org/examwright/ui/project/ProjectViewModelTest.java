package org.examwright.ui.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Deque<Runnable> queue = new ArrayDeque<>();
  private final Services services = Services.of(dialogs, new Background(queue::add, Runnable::run));
  private final Workspace workspace = services.workspace();
  @TempDir Path folder;
  private ProjectViewModel files;
  private Path file;

  @BeforeEach
  void openAndEdit() throws BadFileException {
    file = folder.resolve("winter.json");
    ProjectFiles.write(file, Samples.COLLEGE.load());
    files = new ProjectViewModel(services, new Preferences(folder));
    files.open(file);
    finish();
    rename("Edited");
  }

  private void rename(String name) {
    workspace.edit("Rename", project -> project.withName(name));
  }

  private void finish() {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
  }

  @Test
  void undoingBackToTheSavedProjectLeavesNothingUnsaved() {
    assertThat(files.title().getValue()).startsWith("winter.json (edited)");
    workspace.undo();
    assertThat(files.unsavedProperty().get()).isFalse();
  }

  @Test
  void aTorontoProblemAsksForItsPeriods() throws IOException {
    workspace.undo();
    Files.writeString(folder.resolve("tiny.crs"), "1 1\n2 1\n");
    Path students = Files.writeString(folder.resolve("tiny.stu"), "1 2\n");
    dialogs.willAnswer("many");
    files.open(students);
    assertThat(dialogs.shown()).singleElement().asString().contains("whole number");
    dialogs.willAnswer(" 7");
    files.open(students);
    finish();
    assertThat(workspace.problem().periods()).hasSize(7);
    assertThat(files.file()).isEmpty();
  }

  @Test
  void closingAsksAndCancelKeepsTheProject() throws BadFileException {
    files.close();
    assertThat(files.closedProperty().get()).isFalse();
    dialogs.willAnswer("Save");
    files.close();
    finish();
    assertThat(files.closedProperty().get()).isTrue();
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Edited");
  }

  @Test
  void anEditMadeDuringASaveIsStillUnsaved() {
    files.save();
    rename("Later");
    finish();
    assertThat(files.unsavedProperty().get()).isTrue();
  }

  @Test
  void anEditMadeWhileAnotherFileIsReadIsAskedAbout() {
    dialogs.willAnswer("Don't save");
    files.openSample(Samples.COLLEGE);
    rename("Later");
    finish();
    assertThat(dialogs.shown()).hasSize(2);
    assertThat(workspace.project().name()).isEqualTo("Later");
  }

  @Test
  void aFailedSaveDoesNotClose() throws IOException {
    Files.delete(file);
    Files.setLastModifiedTime(Files.createDirectory(file), FileTime.fromMillis(0));
    dialogs.willAnswer("Save");
    files.close();
    finish();
    assertThat(dialogs.shown())
        .last()
        .asString()
        .contains("The project was not saved", "it is a folder");
    assertThat(files.unsavedProperty().get()).isTrue();
  }

  @Test
  void aDamagedFileLeavesTheOpenProject() throws IOException {
    dialogs.willAnswer("Don't save");
    files.open(Files.writeString(folder.resolve("bad.json"), "{\"format\""));
    finish();
    assertThat(dialogs.shown()).last().asString().contains("The file was not opened", "bad.json");
    assertThat(workspace.project().name()).isEqualTo("Edited");
  }

  @Test
  void anotherWindowsSaveIsNotOverwrittenUnasked() throws IOException, BadFileException {
    ProjectFiles.write(file, workspace.project().withName("Theirs"));
    // The other computer's clock is behind.
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    files.save();
    finish();
    assertThat(dialogs.shown()).singleElement().asString().contains("changed elsewhere");
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Theirs");
  }

  @Test
  void keepingBothGoesOnInAFileBesideTheirs() throws BadFileException {
    ProjectFiles.write(file, workspace.project().withName("Theirs"));
    dialogs.willAnswer("Keep both");
    files.save();
    finish();
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Theirs");
    assertThat(ProjectFiles.open(folder.resolve("winter-2.json")).value().name())
        .isEqualTo("Edited");
    assertThat(files.title().getValue()).isEqualTo("winter-2.json – Examwright");
    assertThat(dialogs.shown()).last().asString().contains("saved as winter-2.json");
  }

  @Test
  void overwritingKeepsTheirsAsTheBackup() throws BadFileException {
    ProjectFiles.write(file, workspace.project().withName("Theirs"));
    dialogs.willAnswer("Overwrite");
    files.save();
    finish();
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Edited");
    assertThat(ProjectFiles.open(AtomicFiles.backupOf(file)).value().name()).isEqualTo("Theirs");
  }

  @Test
  void aWindowsOwnSavesAreNoConflict() throws BadFileException {
    files.save();
    rename("Later");
    files.save();
    finish();
    assertThat(dialogs.shown()).isEmpty();
    assertThat(ProjectFiles.open(file).value().name()).isEqualTo("Later");
  }

  @ParameterizedTest
  @ValueSource(strings = {"timetable.csv", "timetable.sln"})
  void aSavedTimetableOpensAgain(String name) {
    Problem problem = workspace.problem();
    Timetable placed =
        Timetable.of(
            problem.exams().stream()
                .collect(
                    Collectors.toMap(
                        Exam::id,
                        exam ->
                            Placement.of(
                                problem.periods().get(1).id(),
                                problem.rooms().get(0).id(),
                                exam.size()))));
    workspace.editTimetable("Place", empty -> placed);
    ExchangeViewModel exchange = new ExchangeViewModel(services, files);
    dialogs.willPick(folder.resolve(name));
    exchange.saveTimetable();
    finish();
    workspace.undo();
    exchange.openTimetable(folder.resolve(name));
    finish();
    assertThat(workspace.timetable()).isEqualTo(placed);
  }

  @Test
  void exportingToItcSaysWhatIsLost() {
    dialogs.willPick(folder.resolve("winter.exam"));
    new ExchangeViewModel(services, files).exportInstance();
    finish();
    assertThat(folder.resolve("winter.exam")).isNotEmptyFile();
    assertThat(dialogs.shown()).singleElement().asString().contains("cannot hold everything");
  }
}
