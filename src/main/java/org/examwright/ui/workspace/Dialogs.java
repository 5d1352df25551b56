package org.examwright.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The questions that a view model may put to the officer. Each call waits for the answer. */
public interface Dialogs {
  /** A kind of file, with extensions such as {@code csv}. */
  record FileFilter(String description, List<String> extensions) {
    public static FileFilter of(String description, String... extensions) {
      return new FileFilter(description, List.of(extensions));
    }

    /** Going by its extension, in any letter case. */
    public boolean includes(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      return extensions.stream().anyMatch(end -> name.endsWith("." + end));
    }
  }

  void error(String headline, String message);

  /** Shows a message above a scrolling list of details, which may be empty. */
  void inform(String headline, String message, List<String> details);

  /**
   * Offers a button for each choice, the first being the default, and Cancel, which gives empty.
   */
  Optional<String> choose(
      String headline, String message, List<String> details, List<String> choices);

  /** Offers one action, named by a verb such as "Delete", and Cancel. */
  default boolean confirm(String headline, String message, String action) {
    return choose(headline, message, List.of(), List.of(action)).isPresent();
  }

  Optional<String> askText(String headline, String label, String initial);

  /** The next chooser of a file or a folder starts beside this file. */
  default void startBeside(Path file) {}

  Optional<Path> openFile(String title, List<FileFilter> kinds);

  List<Path> openFiles(String title, List<FileFilter> kinds);

  /** The answer ends in one of the kinds' extensions, and any overwriting has been agreed. */
  Optional<Path> saveFile(String title, String suggestedName, List<FileFilter> kinds);

  Optional<Path> chooseFolder(String title);
}
