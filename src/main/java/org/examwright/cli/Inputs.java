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

/** Opens what a command is given. */
final class Inputs {
  static final String HELP =
      "An ITC 2007 .exam file, a project .json, sample:college or sample:university.";
  private static final String SAMPLE = "sample:";

  private Inputs() {}

  /** Takes text, since a sample's name is not a path on Windows. */
  static Project project(String input, Console console) throws BadFileException {
    if (input.startsWith(SAMPLE)) {
      List<String> known = Samples.all().stream().map(sample -> SAMPLE + sample.key()).toList();
      return Samples.withKey(input.substring(SAMPLE.length()))
          .orElseThrow(() -> new BadFileException(input, "The samples are " + Words.list(known)))
          .load();
    }
    try {
      Path file = Path.of(input);
      return console.accept(file, ProjectFiles.open(file));
    } catch (InvalidPathException e) {
      throw new BadFileException(input, "This system cannot open a file of that name");
    }
  }

  static Timetable timetable(Path file, Problem problem, Console console) throws BadFileException {
    return console.accept(file, ProjectFiles.readTimetable(file, problem));
  }
}
