package org.examwright.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.file.ErrorDetails;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;

/** Meets an unexpected error with a log entry, an autosave and a dialog. */
public final class ErrorReport implements Thread.UncaughtExceptionHandler {
  private static final long LONGEST_LOG = 1 << 20;

  private final Services services;
  private final Autosave autosave;
  private final Path folder;
  private final Set<String> told = new HashSet<>();
  private boolean showing;

  public ErrorReport(Services services, Autosave autosave, Path settingsFolder) {
    this.services = services;
    this.autosave = autosave;
    folder = settingsFolder;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable error) {
    String logged = log(error);
    services.background().onWindow(() -> tell(error, logged));
  }

  private synchronized String log(Throwable error) {
    Path file = folder.resolve("errors.log");
    String entry = ErrorDetails.of(error);
    try {
      SettingsFolder.createPrivate(folder);
      if (file.toFile().length() > LONGEST_LOG) {
        Files.move(file, folder.resolve("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(
          file,
          Instant.now() + " " + entry + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      return Texts.get("project.logged", file);
    } catch (IOException e) {
      System.err.print(entry);
      return Texts.get("project.not-logged", file);
    }
  }

  private void tell(Throwable error, String logged) {
    // An error in drawing comes again with every frame, and must not bury the window in dialogs.
    String where = error + " " + Arrays.stream(error.getStackTrace()).limit(3).toList();
    if (showing || !told.add(where)) {
      services.workspace().say(Texts.get("project.error-again", logged));
      return;
    }
    showing = true;
    try {
      autosave.now();
      boolean memory =
          Stream.iterate(error, Objects::nonNull, Throwable::getCause)
              .limit(10)
              .anyMatch(OutOfMemoryError.class::isInstance);
      services
          .dialogs()
          .error(
              memory ? Texts.get("project.out-of-memory") : Texts.get("project.error"),
              Texts.get("project.error-why", logged));
    } finally {
      showing = false;
    }
  }
}
