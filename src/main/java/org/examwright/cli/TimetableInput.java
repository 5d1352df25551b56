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
  @Parameters(index = "0", paramLabel = "INPUT", description = Inputs.HELP)
  private String input = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TIMETABLE",
      description = "An .sln, .sol, .csv or .json file. Default: the project's own.")
  private @Nullable Path file;

  @Mixin private PeriodsOption periods = new PeriodsOption();

  /** The timetable's own file, if it has one. */
  @Nullable Path file() {
    return file;
  }

  Project open(Console console) throws BadFileException {
    Project project = Inputs.project(input, periods.count(), console);
    if (file != null) {
      return project.withTimetable(Inputs.timetable(file, project.problem(), console));
    }
    if (input.toLowerCase(Locale.ROOT).endsWith(".exam")) {
      throw new BadFileException(input, "An ITC instance holds no timetable; name one after it");
    }
    if (Inputs.isToronto(input)) {
      throw new BadFileException(input, "A Toronto problem holds no timetable; name one after it");
    }
    return project;
  }
}
