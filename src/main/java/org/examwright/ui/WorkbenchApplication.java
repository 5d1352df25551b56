package org.examwright.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import org.examwright.ui.common.WindowDialogs;
import org.examwright.ui.project.SettingsFolder;
import org.examwright.ui.shell.MainWindow;
import org.examwright.ui.solve.WarmUp;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Services;

/** Public only because JavaFX creates it by reflection: use {@link Workbench}. */
public final class WorkbenchApplication extends Application {
  private final FinderEvents finder = FinderEvents.listen();

  @Override
  public void start(Stage stage) {
    Optional<String> unread = chooseLanguage();
    Dialogs dialogs = new WindowDialogs();
    Services services = Services.of(dialogs, Background.threads());
    MainWindow window = new MainWindow(stage, services, SettingsFolder.ofThisUser());
    Thread.setDefaultUncaughtExceptionHandler(window.errorHandler());
    List<Path> given = getParameters().getRaw().stream().map(Path::of).toList();
    List<Path> clicked = finder.handOver(window::open);
    window.show(given.isEmpty() ? clicked : given);
    WarmUp.begin(services.workspace());
    unread.ifPresent(why -> dialogs.error(Texts.get("workspace.bad-translation"), why));
  }

  /** Gives the reason if the office's translation cannot be read. */
  private static Optional<String> chooseLanguage() {
    Optional<String> unread = Optional.empty();
    try {
      Path folder = SettingsFolder.ofThisUser().resolve("translations");
      if (Texts.translate(folder, Locale.getDefault(Locale.Category.DISPLAY))) {
        return unread;
      }
    } catch (IOException e) {
      unread = Optional.of(String.valueOf(e.getMessage()));
    }
    // The window is in English, so JavaFX's own buttons must be too. Numbers and dates stay local.
    Locale formats = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.ENGLISH);
    Locale.setDefault(Locale.Category.FORMAT, formats);
    return unread;
  }
}
