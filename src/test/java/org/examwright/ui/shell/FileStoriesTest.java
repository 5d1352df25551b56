package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import org.examwright.ui.common.Theme;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class FileStoriesTest extends MainWindowStory {
  @Test
  void savesAndReopensIdentically() {
    openSample();
    optimise();
    Project before = project();
    dialogs.willPick(folder.resolve("winter.json"));
    shortcut(KeyCode.S);
    settle();
    assertThat(stage.getTitle()).isEqualTo("winter.json – Examwright");
    shortcut(KeyCode.W);
    settle();
    assertThat(project().problem().exams()).isEmpty();
    clickOn("winter.json");
    settle();
    assertThat(project()).isEqualTo(before);
    assertThat(dialogs.shown()).isEmpty();
  }

  @Test
  void recoversAfterACrash() throws IOException {
    openSample();
    optimise();
    Project lost = project();
    Path recovery = settings().resolve("recovery");
    waitUntil(() -> autosaved(recovery).contains(lost));
    // What a killed process leaves: the same files, with no lock held on them.
    Path afterCrash = Files.createDirectories(folder.resolve("after/recovery"));
    for (File file : recovery.toFile().listFiles()) {
      Files.copy(file.toPath(), afterCrash.resolve(file.getName()));
    }
    Services next = Services.of(dialogs, services.background());
    Stage second = onWindow(Stage::new);
    dialogs.willAnswer("Recover");
    interact(() -> new MainWindow(second, next, afterCrash.getParent()).show(List.of()));
    settle();
    assertThat(onWindow(next.workspace()::project)).isEqualTo(lost);
    assertThat(second.getTitle()).contains("(edited)");
  }

  private static List<Project> autosaved(Path recovery) {
    List<Project> found = new ArrayList<>();
    for (File file :
        Objects.requireNonNullElse(
            recovery.toFile().listFiles((parent, name) -> name.endsWith(".json")), new File[0])) {
      try {
        found.add(ProjectFiles.open(file.toPath()).value());
      } catch (BadFileException e) {
        throw new AssertionError(e);
      }
    }
    return found;
  }

  @Test
  void anUnexpectedErrorGetsALogAnAutosaveAndOneDialog() {
    openSample();
    RuntimeException error = new IllegalStateException("Boom");
    window.errorHandler().uncaughtException(Thread.currentThread(), error);
    window.errorHandler().uncaughtException(Thread.currentThread(), error);
    settle();
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("Something went wrong", "errors.log");
    assertThat(settings().resolve("errors.log"))
        .content()
        .contains("FileStoriesTest")
        .doesNotContain("Boom");
    assertThat(autosaved(settings().resolve("recovery"))).containsExactly(project());

    shortcut(KeyCode.Q);
    assertThat(stage.isShowing()).isTrue();
    dialogs.willAnswer("Don't save");
    interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    settle();
    assertThat(stage.isShowing()).isFalse();
    assertThat(settings().resolve("recovery")).isEmptyDirectory();
  }

  @Test
  void anEmptyProjectSaysWhatItNeeds() {
    settle();
    clickOn("#new");
    optimise();
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("Add exams, rooms and periods first");
  }

  @Test
  void theThemeIsRemembered() {
    clickOn("_View").clickOn("Dark theme");
    assertThat(Theme.darkProperty().get()).isTrue();
    assertThat(new Preferences(settings()).dark()).isTrue();
  }
}
