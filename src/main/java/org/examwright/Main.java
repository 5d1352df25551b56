package org.examwright;

import java.util.List;
import java.util.Objects;
import org.examwright.cli.Commands;
import org.examwright.ui.StartupError;
import org.examwright.ui.Workbench;

/** Starts a command or the window. Only the window loads JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Commands.run(args, Main::openWindow, Main::alert));
  }

  private static void alert(String message) {
    StartupError.show(message);
  }

  private static void openWindow(List<String> files) throws Commands.NoWindowException {
    String system = System.getProperty("os.name", "");
    boolean usesX = !system.startsWith("Windows") && !system.startsWith("Mac");
    if (usesX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
      throw new Commands.NoWindowException("there is no display");
    }
    try {
      Workbench.open(files);
    } catch (UnsupportedOperationException | UnsatisfiedLinkError e) {
      // JavaFX's ways of saying that the display does not answer, or that GTK is missing.
      throw new Commands.NoWindowException(String.valueOf(e.getMessage()));
    }
  }
}
