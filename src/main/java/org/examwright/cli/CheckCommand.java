package org.examwright.cli;

import java.util.concurrent.Callable;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Score a timetable and list its violations.",
    footerHeading = "%nExamples:%n",
    footer = {"  examwright check winter.json", "  examwright check set1.exam set1.sln --json"})
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private TimetableInput input = new TimetableInput();

  @Mixin private NowOption now = new NowOption();

  @Option(names = "--all", description = "List every violation and every cost.")
  private boolean all;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    Project project = now.applyTo(input.open(console));
    Timetable timetable = project.timetable();
    ScoreReport verdict = ScoreReport.of(project.problem(), timetable);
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
