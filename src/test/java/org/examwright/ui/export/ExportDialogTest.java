package org.examwright.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.StackPane;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.model.Project;
import org.examwright.ui.WindowTest;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportDialogTest extends WindowTest {
  @TempDir Path folder;

  @Override
  protected Parent view(Services services) {
    return new StackPane();
  }

  private void openDialog(Project project) {
    open(project);
    interact(() -> new ExportDialog(services, new Preferences(folder.resolve("settings"))).show());
  }

  private void export(Path to) {
    dialogs.willPick(to);
    clickOn("Export…");
    settle();
  }

  private String status() {
    return lookup("#export-status").queryLabeled().getText();
  }

  @Test
  void exportsOneDepartmentsStudentsAndThenEveryonesCalendars() throws IOException {
    openDialog(AwkwardSeason.project());
    ComboBox<String> department = lookup("#export-department").queryComboBox();
    clickOn("Student timetables").clickOn("CSV").interact(() -> department.setValue("Arts"));
    export(folder.resolve("arts.csv"));
    assertThat(Files.readString(folder.resolve("arts.csv")))
        .contains("S3,ART,2027-01-12,09:00,60,HALL")
        .doesNotContain("MATH");
    assertThat(status()).isEqualTo("Wrote arts.csv (8 rows)");

    clickOn("Student calendars").interact(() -> department.setValue(""));
    export(folder);
    assertThat(folder.resolve("Winter, 2027 student calendars/S12.ics")).exists();
  }

  @Test
  void writesASiteWithAPageForEachStudent() {
    openDialog(AwkwardSeason.project());
    clickOn("Web site").clickOn("A private page for each student");
    settle();
    screenshot("export-site");
    export(folder);
    assertThat(status()).endsWith("(20 pages)");
    clickOn("More reports").clickOn("Door sheets");
    settle();
    screenshot("export-all");
  }

  @Test
  void aTimetableWithAClashIsPublishedOnlyAfterAWarning() {
    openDialog(AwkwardSeason.withClash());
    Path file = folder.resolve("timetable.pdf");
    export(file);
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("breaks hard rules", "share 2 students");
    assertThat(file).doesNotExist();

    dialogs.willAnswer("Export anyway");
    export(file);
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void changesWaitForAnEarlierTimetable() throws Exception {
    Path earlier = folder.resolve("published.json");
    ProjectFiles.write(earlier, AwkwardSeason.withClash());
    openDialog(AwkwardSeason.project());
    clickOn("More reports").clickOn("Changes").clickOn("CSV");
    assertThat(lookup("Export…").queryButton().isDisabled()).isTrue();
    assertThat(status()).startsWith("Choose the earlier timetable");

    dialogs.willPick(earlier);
    clickOn("From a file…");
    settle();
    export(folder.resolve("changes.csv"));
    assertThat(Files.readAllLines(folder.resolve("changes.csv")))
        .hasSize(4)
        .anyMatch(line -> line.startsWith("007,,'=1+1,New time"));
  }
}
