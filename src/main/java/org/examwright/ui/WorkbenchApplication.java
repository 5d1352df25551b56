package org.examwright.ui;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Theme;
import org.kordamp.ikonli.feather.Feather;

/** Public only because JavaFX creates it by reflection: use {@link Workbench}. */
public final class WorkbenchApplication extends Application {
  @Override
  public void start(Stage stage) {
    Theme.setDark(false);
    Scene scene =
        new Scene(new EmptyState(Feather.CALENDAR, "Examwright", "No project is open."), 1280, 720);
    Theme.style(scene);
    stage.setScene(scene);
    stage.show();
  }
}
