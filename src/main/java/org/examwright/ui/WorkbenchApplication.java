package org.examwright.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.examwright.ui.common.WindowDialogs;
import org.examwright.ui.project.SettingsFolder;
import org.examwright.ui.shell.MainWindow;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;

/** Public only because JavaFX creates it by reflection: use {@link Workbench}. */
public final class WorkbenchApplication extends Application {
  @Override
  public void start(Stage stage) {
    MainWindow window =
        new MainWindow(
            stage,
            Services.of(new WindowDialogs(), Background.threads()),
            SettingsFolder.ofThisUser());
    Thread.setDefaultUncaughtExceptionHandler(window.errorHandler());
    window.show(getParameters().getRaw().stream().map(Path::of).toList());
  }
}
