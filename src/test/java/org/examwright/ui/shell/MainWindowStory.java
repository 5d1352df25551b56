package org.examwright.ui.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.apache.commons.io.FileUtils;
import org.assertj.core.util.Files;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.WindowTest;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.project.WindowLayout;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.AfterEach;

/** The whole window, with a settings folder of its own. */
abstract class MainWindowStory extends WindowTest {
  private static final long ITERATIONS = 20_000;

  final Path folder = Files.newTemporaryFolder().toPath();

  MainWindow window;

  @Override
  public void start(Stage primary) {
    stage = new Stage();
    Preferences preferences = new Preferences(settings());
    preferences.setLayout(new WindowLayout(0, 0, 1280, 720, false, 0.66));
    window = new MainWindow(stage, services, settings());
    window.show(List.of());
  }

  @Override
  protected Parent view(Services unused) {
    throw new UnsupportedOperationException("The window makes its own scene");
  }

  /** Windows keeps the lock of an autosave, which a story leaves behind as a crash would. */
  @AfterEach
  void deleteWhatCanBe() {
    FileUtils.deleteQuietly(folder.toFile());
  }

  Path settings() {
    return folder.resolve("settings");
  }

  /** Opens the small sample, with a budget in iterations so that every run is the same. */
  void openSample() {
    settle();
    clickOn("#sample-college");
    settle();
    budget(ITERATIONS);
  }

  void budget(long iterations) {
    interact(
        () ->
            workspace.edit(
                "Budget",
                project ->
                    project.withSettings(
                        project.settings().toBuilder()
                            .seconds(null)
                            .iterations(iterations)
                            .threads(1)
                            .build())));
  }

  void optimise() {
    clickOn("#optimise > .label");
    settle();
  }

  /** In the side list, or else under More. */
  void press(Page page) {
    Node listed = lookup("#page-" + Words.key(page)).query();
    if (listed.isVisible()) {
      clickOn(listed);
    } else {
      clickOn("#more-pages")
          .clickOn(
              (Node node) ->
                  node instanceof Label item
                      && item.getText() != null
                      && item.getText().startsWith(page.label() + ": "));
    }
    settle();
  }

  Project project() {
    return onWindow(workspace::project);
  }

  String text(String query) {
    return onWindow(() -> lookup(query).queryLabeled().getText());
  }

  void shortcut(KeyCode key) {
    push(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN));
  }
}
