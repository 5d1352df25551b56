package org.examwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.model.Duty;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaChange;
import org.examwright.rota.RotaSearch;
import org.examwright.score.Scorer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rota",
    description = {
      "Make or mend the invigilators' rota.",
      "For a project with no invigilators, say how many to hire."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright rota winter.json -o winter.json",
      "  examwright rota winter.json --fresh --seed 2 -o other.json"
    })
final class RotaCommand implements Callable<Integer> {
  private final Console console;
  private final Interruption interruption;

  @Parameters(paramLabel = "PROJECT", description = "A project .json that has a timetable.")
  private String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The project .json to write. Required if the project has invigilators.")
  private @Nullable Path output;

  @Option(
      names = "--time",
      paramLabel = "S",
      description = "The most seconds to search. Default 10, or no limit with --iterations.")
  private @Nullable Double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "A budget in moves. The same input and seed then give the same rota.")
  private @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
  private long seed = Settings.DEFAULT.seed();

  @Option(names = "--fresh", description = "Keep only the pinned duties.")
  private boolean fresh;

  @Mixin private NowOption now = new NowOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  RotaCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws BadFileException {
    Settings settings = settings();
    WatchedFile target = output == null ? null : watch(output);
    Project project = now.applyTo(Inputs.project(input, console));
    Problem problem = project.problem();
    if (project.timetable().placements().isEmpty()) {
      throw new BadFileException(
          input, "No exam is placed yet. 'examwright solve' builds a timetable");
    }
    boolean hasPeople = !problem.invigilators().isEmpty();
    if (hasPeople && target == null) {
      throw new BadFileException(input, "Name the project to write its rota to, with -o OUT.json");
    }
    boolean feasible = Scorer.score(problem, project.timetable()).feasible();
    if (!feasible) {
      console.warn(
          "The timetable is not feasible, so its needs may change. See 'examwright check'");
    }
    Rota old = Rota.of(problem, project.timetable());
    RotaSearch search = new RotaSearch(old, settings);
    interruption.onInterrupt(search::stop);
    List<Duty> duties = search.run();
    if (target != null) {
      ProjectFiles.write(target, project.withTimetable(project.timetable().withDuties(duties)));
    }
    Rota rota = old.with(duties);
    report(
        rota,
        old.isMade() ? RotaChange.between(old.duties(), duties) : List.of(),
        old.isMade(),
        feasible);
    return ExitCode.of(feasible && (!hasPeople || rota.isSound()));
  }

  private Settings settings() {
    Settings.Builder settings =
        Settings.DEFAULT.toBuilder()
            .seed(seed)
            .start(fresh ? Settings.Start.FRESH : Settings.Start.CONTINUE);
    if (seconds != null || iterations != null) {
      settings.seconds(seconds).iterations(iterations);
    }
    return settings.build();
  }

  private static WatchedFile watch(Path file) throws BadFileException {
    if (FileKind.of(file) != FileKind.PROJECT) {
      throw new BadFileException(
          file,
          "A rota is kept in a project, so the file must end in .json."
              + " 'examwright export --report duties' then writes it as a table");
    }
    ProjectFiles.requireTimetableTarget(file);
    return WatchedFile.of(file);
  }

  private void report(Rota rota, List<RotaChange> changes, boolean hadOne, boolean feasible) {
    RotaReport report = new RotaReport(rota);
    if (json) {
      console.print(
          report
              .json()
              .with("changes", changes.stream().map(report::json).toList())
              .with("hiring", rota.hiring().stream().map(RotaReport::json).toList())
              .with("feasible", feasible)
              .with("interrupted", interruption.happened())
              .text());
      return;
    }
    if (rota.problem().invigilators().isEmpty()) {
      report.printHiring(console);
      return;
    }
    console.print(report.summary());
    List<String> lines = changes.stream().map(change -> change.message(rota)).toList();
    console.section(
        Words.count(changes.size(), "change"), fresh ? Console.shortened(lines, 20) : lines);
    console.section("What is still wrong", report.faults());
    console.print("");
    if (rota.faults().stream().anyMatch(fault -> !fault.isShortfall())) {
      console.print(
          "Pinned duties are kept even when they are at fault. Unpin them in the workbench.");
    }
    if (hadOne && changes.isEmpty() && !fresh) {
      console.print("No duty changed. --fresh shares them all out again.");
    }
    console.print("Wrote " + output + ".");
  }
}
