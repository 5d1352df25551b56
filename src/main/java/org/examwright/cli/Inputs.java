package org.examwright.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sample.Samples;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Opens what a command is given. */
final class Inputs {
  static final String HELP =
      "A project .json, an ITC 2007 .exam file, a Toronto .stu file, sample:college or sample:university.";
  private static final String SAMPLE = "sample:";

  private Inputs() {}

  static Project project(String input, Console console) throws BadFileException {
    return project(input, null, console);
  }

  /**
   * Takes text, since a sample's name is not a path on Windows.
   *
   * @param periods how many a Toronto problem has, and null for any other
   */
  static Project project(String input, @Nullable Integer periods, Console console)
      throws BadFileException {
    if (isToronto(input) != (periods != null)) {
      throw new BadFileException(
          input,
          periods == null
              ? "A Toronto problem's files do not say how many periods it has; give --periods N"
              : "It has periods of its own; --periods is for a Toronto .stu file");
    }
    if (input.startsWith(SAMPLE)) {
      List<String> known = Samples.all().stream().map(sample -> SAMPLE + sample.key()).toList();
      return Samples.withKey(input.substring(SAMPLE.length()))
          .orElseThrow(() -> new BadFileException(input, "The samples are " + Words.list(known)))
          .load();
    }
    try {
      Path file = Path.of(input);
      return console.accept(
          file,
          periods == null ? ProjectFiles.open(file) : ProjectFiles.openToronto(file, periods));
    } catch (InvalidPathException e) {
      throw new BadFileException(input, "This system cannot open a file of that name");
    }
  }

  static boolean isToronto(String input) {
    return input.matches("(?is).*\\.(stu|crs)");
  }

  static Timetable timetable(Path file, Problem problem, Console console) throws BadFileException {
    return console.accept(file, ProjectFiles.readTimetable(file, problem));
  }
}
