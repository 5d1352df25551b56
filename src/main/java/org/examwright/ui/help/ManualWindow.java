package org.examwright.ui.help;

import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.jspecify.annotations.Nullable;

/** The manual in a window of its own, to be read beside the workbench. It needs no network. */
public final class ManualWindow {
  private final Stage workbench;
  private final Stage stage = new Stage();
  private @Nullable ManualView view;

  public ManualWindow(Stage workbench) {
    this.workbench = workbench;
    workbench.showingProperty().addListener((property, was, showing) -> stage.hide());
  }

  public void showTutorial() {
    show(Chapter.FIRST_TIMETABLE);
  }

  public void showAbout(Page page) {
    show(Chapter.about(page));
  }

  private void show(Chapter chapter) {
    if (view == null) {
      view = new ManualView();
      Rectangle2D screen = Screen.getPrimary().getVisualBounds();
      Scene scene =
          new Scene(
              view, Math.min(1120, screen.getWidth() - 60), Math.min(820, screen.getHeight() - 60));
      Theme.style(scene);
      // A filter, since a list would keep Escape to itself.
      scene.addEventFilter(
          KeyEvent.KEY_PRESSED,
          event -> {
            if (event.getCode() == KeyCode.ESCAPE
                || KeyCombination.valueOf("Shortcut+W").match(event)) {
              stage.hide();
            }
          });
      Theme.keepDialogsOff(stage);
      stage.setScene(scene);
      stage.setTitle(Texts.get("help.title"));
      stage.getIcons().setAll(workbench.getIcons());
    }
    stage.show();
    stage.setIconified(false);
    stage.toFront();
    view.open(Bookmark.top(chapter));
  }
}
