package org.examwright.ui;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.logging.Logger;
import javafx.application.Application;

/** The way into the window. It does not extend Application, so it starts from the class path. */
public final class Workbench {
  // Held, because the logging system forgets the settings of a logger that nobody refers to.
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Workbench() {}

  /** Opens the window, with the file that the arguments name if any, and returns when it closes. */
  public static void open(List<String> args) {
    // JavaFX warns of any launch from the class path, which is the one way we are launched.
    JAVAFX_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    // The chart measures text with AWT, which must not open a second toolkit.
    System.setProperty("java.awt.headless", "true");
    allowUnsafeMemory();
    Application.launch(WorkbenchApplication.class, args.toArray(String[]::new));
  }

  /**
   * From Java 24, JavaFX 21's way of drawing gets a warning. A flag would allow it, but a jar
   * cannot carry that flag, so the warning is marked as given.
   */
  private static void allowUnsafeMemory() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      // This Java has no such warning, or will print it.
    }
  }
}
