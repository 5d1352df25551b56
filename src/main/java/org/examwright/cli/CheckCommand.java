package org.examwright.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Score a timetable and list its violations.",
    footerHeading = "%nExamples:%n",
    footer = {"  examwright check winter.json", "  examwright check set1.exam set1.sln --json"})
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "INPUT", description = Inputs.HELP)
  private String input = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TIMETABLE",
      description = "An .sln, .csv or .json file. Default: the project's own.")
  private @Nullable Path timetableFile;

  @Option(names = "--all", description = "List every violation and every cost.")
  private boolean all;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    Project project = Inputs.project(input, console);
    if (timetableFile == null && input.toLowerCase(Locale.ROOT).endsWith(".exam")) {
      throw new BadFileException(input, "An ITC instance holds no timetable; name one after it");
    }
    Timetable timetable =
        timetableFile == null
            ? project.timetable()
            : Inputs.timetable(timetableFile, project.problem(), console);
    Verdict verdict = Verdict.of(project.problem(), timetable);
    if (json) {
      console.print(verdict.json().text());
    } else if (timetable.placements().isEmpty() && !verdict.score().feasible()) {
      console.print("Not feasible: no exam is placed yet. 'examwright solve' builds a timetable.");
    } else {
      verdict.print(console, all);
      verdict.printCosts(console, all);
    }
    return ExitCode.of(verdict.score().feasible());
  }
}
