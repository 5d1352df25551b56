package org.examwright.cli;

import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads one problem. */
final class ProblemInput {
  @Parameters(index = "0", paramLabel = "INPUT", description = Inputs.HELP)
  private String name = "";

  @Mixin private PeriodsOption periods = new PeriodsOption();

  /** That of a file or a sample, as it was typed. */
  String name() {
    return name;
  }

  Project open(Console console) throws BadFileException {
    return Inputs.project(name, periods.count(), console);
  }
}
