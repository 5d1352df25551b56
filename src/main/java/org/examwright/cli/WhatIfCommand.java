package org.examwright.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.examwright.experiment.Attempt;
import org.examwright.experiment.Scenario;
import org.examwright.experiment.SeedSpread;
import org.examwright.experiment.WhatIf;
import org.examwright.experiment.WhatIfAnswer;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.json.Json;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "what-if",
    description = {
      "Say what a day, a period, a room or a rule is worth.",
      "Solves a copy without it, beside runs of the same length with nothing changed."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright what-if winter.json --time 30 --without-day 2027-01-22",
      "  examwright what-if winter.json --without-room HALL --without-rule 4 -o smaller.json"
    })
final class WhatIfCommand implements Callable<Integer> {
  private final Console console;
  private final Interruption interruption;

  @Mixin private ProblemInput input = new ProblemInput();
  @Mixin private OmissionOptions without = new OmissionOptions();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Runs on each side, each with the whole --time. Default 3.")
  private int seeds = WhatIf.USUAL_SEEDS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the scenario with its best timetable, as a project .json or a .csv.")
  private @Nullable Path output;

  @Mixin private NowOption now = new NowOption();

  @Mixin private RunOptions running = new RunOptions();

  WhatIfCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws BadFileException {
    Settings settings = running.settings(1).build();
    WatchedFile target = output == null ? null : watch(output);
    Project project = now.applyTo(input.open(console));
    WhatIfAnswer answer =
        run(new WhatIf(new Scenario(project, without.in(project.problem())), settings, seeds));
    if (target != null) {
      console.warnAbout(target.path(), ProjectFiles.write(target, answer.adoptedBy(project)));
    }
    if (interruption.happened()) {
      console.note("Interrupted: this is the answer so far.");
    }
    if (running.json()) {
      console.print(json(answer).text());
    } else {
      print(answer);
    }
    return ExitCode.of(answer.feasible());
  }

  private static WatchedFile watch(Path file) throws BadFileException {
    // A benchmark's solution gives periods and rooms by position, and a scenario renumbers them.
    if (FileKind.of(file) != FileKind.PROJECT && FileKind.of(file) != FileKind.CSV) {
      throw new BadFileException(file, "A scenario's file must end in .json, .examwright or .csv");
    }
    ProjectFiles.requireTimetableTarget(file);
    return WatchedFile.of(file);
  }

  private WhatIfAnswer run(WhatIf question) {
    interruption.onInterrupt(question::stop);
    return running.follow(
        question::run,
        () -> (int) (100 * question.status().share()) + "%  Solving with and without",
        console);
  }

  private void print(WhatIfAnswer answer) {
    console.print(answer.headline());
    console.print(answer.summary());
    TextTable table = new TextTable(1).row("", "As it is", "Without", "Change");
    for (WhatIfAnswer.Row row : answer.rows()) {
      boolean chance =
          answer.comparable() && row.difference() == SeedSpread.Difference.WITHIN_SPREAD;
      table.row(
          row.label(),
          text(row.baseline()),
          text(row.scenario()),
          row.signedChange(),
          chance ? "within the spread" : "");
    }
    int made = answer.changed().count();
    console.section(
        made == 1 ? "One run of each" : "Means of " + made + " seeds, with the lowest and highest",
        table.lines());
    console.section("Also", answer.scenario().sideEffects());
    ObstacleReport.print(answer.obstacles(), console);
    if (output != null) {
      console.print("");
      console.print("Wrote " + output + ".");
    }
  }

  private static String text(SeedSpread spread) {
    String range = " (" + Words.number(spread.least()) + " to " + Words.number(spread.most()) + ")";
    return Words.number(spread.rounded()) + (spread.least() == spread.most() ? "" : range);
  }

  private Json json(WhatIfAnswer answer) {
    Json differences = new Json();
    for (WhatIfAnswer.Row row : answer.rows()) {
      differences.with(
          row.key(),
          new Json()
              .with("baseline", json(row.baseline()))
              .with("scenario", json(row.scenario()))
              .with("difference", Words.key(row.difference())));
    }
    return new Json()
        .with("message", answer.headline() + " " + answer.summary())
        .with("baseline", checked(answer.baseline().best(), answer))
        .with("scenario", checked(answer.changed().best(), answer))
        .with("seeds", answer.changed().count())
        .with("comparable", answer.comparable())
        .with("differences", differences)
        .with("notes", answer.scenario().sideEffects())
        .with("problems", ObstacleReport.json(answer.obstacles()))
        .with("interrupted", interruption.happened());
  }

  private static Json checked(Attempt run, WhatIfAnswer answer) {
    return ScoreReport.of(run.problem(), run.over(answer.scenario().original().timetable())).json();
  }

  private static Json json(SeedSpread spread) {
    return new Json()
        .with("mean", spread.mean())
        .with("least", spread.least())
        .with("most", spread.most());
  }
}
