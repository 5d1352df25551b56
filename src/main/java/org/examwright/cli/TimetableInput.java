package org.examwright.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads a problem and a timetable for it. */
final class TimetableInput {
  @Mixin private ProblemInput problem = new ProblemInput();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TIMETABLE",
      description = "An .sln, .sol, .csv or .json file. Default: the project's own.")
  private @Nullable Path file;

  /** The timetable's own file, if it has one. */
  @Nullable Path file() {
    return file;
  }

  /** The problem's file or sample, as it was typed. */
  String name() {
    return problem.name();
  }

  Project open(Console console) throws BadFileException {
    Project project = problem.open(console);
    if (file != null) {
      return project.withTimetable(Inputs.timetable(file, project.problem(), console));
    }
    String input = problem.name();
    if (input.toLowerCase(Locale.ROOT).endsWith(".exam")) {
      throw new BadFileException(input, "An ITC instance holds no timetable; name one after it");
    }
    if (Inputs.isToronto(input)) {
      throw new BadFileException(input, "A Toronto problem holds no timetable; name one after it");
    }
    return project;
  }
}
