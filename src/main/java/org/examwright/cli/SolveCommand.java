package org.examwright.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.examwright.experiment.WhatWouldHelp;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.json.Json;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.Phase;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Room;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.hardship.Impact;
import org.examwright.solver.Result;
import org.examwright.solver.Solver;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {"Build or improve a timetable.", "Ctrl-C writes the best timetable so far."},
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright solve sample:college --time 5 -o college.csv",
      "  examwright solve set1.exam --method mth4 --iterations 5000000 --threads 1 -o set1.sln",
      "  examwright solve hec-s-92.stu --periods 18 --time 10 -o hec-s-92.sol",
      "  examwright solve winter.json --avoid 3/27h --time 60 -o winter.json",
      "  examwright solve winter.json --change needed --now 2027-01-13T07:00 -o winter.json"
    })
final class SolveCommand implements Callable<Integer> {
  private final Console console;
  private final Interruption interruption;
  private volatile Runnable stop = () -> {};

  @Mixin private ProblemInput input = new ProblemInput();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "Required. An ITC .sln, a Toronto .sol, a .csv, or a project .json, which also keeps the run.")
  private Path output = Path.of("");

  @Mixin private StartOptions starting = new StartOptions();
  @Mixin private NowOption now = new NowOption();

  @Mixin private ProblemOptions changes = new ProblemOptions();
  @Mixin private RunOptions running = new RunOptions();

  SolveCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws BadFileException {
    Settings.Builder steering = running.settings(0);
    ProjectFiles.requireTimetableTarget(output);
    WatchedFile target = WatchedFile.of(output);
    Project opened = now.applyTo(input.open(console));
    Settings settings = starting.applyTo(steering, opened).build();
    Problem problem = changes.applyTo(opened.problem());
    Project project = opened.withProblem(problem);
    ProjectFiles.requireFormatSuits(output, problem);
    requireOutputCanSplit(problem);
    Timetable start = starting.timetable(project, console);
    if (!start.pins().isEmpty()) {
      Analysis.pinConflicts(problem, start).forEach(conflict -> console.warn(conflict.message()));
    }
    if (problem.now().isEmpty() && project.timeInSeason(Instant.now()).isPresent()) {
      console.warn("The season has begun. Without --now, exams that are over may move");
    }
    Result result = run(new Solver(problem, start, settings, project.promises()));
    // Only a project keeps seats, and the report is of what is written.
    boolean keepsSeats = FileKind.of(output) == FileKind.PROJECT;
    ScoreReport verdict =
        ScoreReport.of(
            problem, keepsSeats ? result.timetable() : result.timetable().withSeats(Map.of()));
    write(target, project, settings, result, verdict.score());
    report(project.withTimetable(start), settings, result, verdict);
    return ExitCode.of(verdict.score().feasible());
  }

  private void requireOutputCanSplit(Problem problem) throws BadFileException {
    int largest = problem.rooms().stream().mapToInt(Room::seats).max().orElse(Integer.MAX_VALUE);
    List<String> tooLarge =
        problem.exams().stream().filter(exam -> exam.size() > largest).map(Exam::id).toList();
    if (FileKind.of(output) == FileKind.ITC_SOLUTION
        && problem.splitting()
        && !tooLarge.isEmpty()) {
      throw new BadFileException(
          output,
          "An ITC solution has one room an exam, but no one room holds "
              + Words.exams(tooLarge)
              + "; write a .csv or .json file instead");
    }
  }

  private Result run(Solver solver) {
    stop = solver::stop;
    interruption.onInterrupt(() -> stop.run());
    return running.follow(solver::solve, () -> ProgressLine.describe(solver.progress()), console);
  }

  private void write(
      WatchedFile target, Project project, Settings settings, Result result, Score score)
      throws BadFileException {
    List<Run> runs = new ArrayList<>(project.runs());
    if (FileKind.of(output) == FileKind.PROJECT) {
      String name = project.unusedRunNames(List.of("Run")).get(0);
      runs.add(result.toRun(name, project.problem(), settings, score.feasible(), score.penalty()));
    }
    console.warnAbout(
        output,
        ProjectFiles.write(target, project.withTimetable(result.timetable()).withRuns(runs)));
  }

  private void report(Project before, Settings settings, Result result, ScoreReport verdict) {
    Timetable start = before.timetable();
    if (interruption.happened()) {
      console.note("Interrupted: this is the best timetable so far.");
    }
    Problem problem = verdict.problem();
    Optional<Analysis> analysis =
        verdict.score().feasible() || interruption.happened()
            ? Optional.empty()
            : Optional.of(Analysis.of(problem, start));
    List<Obstacle> obstacles = analysis.map(Analysis::obstacles).orElse(List.of());
    Optional<HelpReport> help =
        analysis
            .filter(found -> obstacles.isEmpty())
            .map(found -> help(before, settings, result, found));
    MovedExams moves = new MovedExams(problem, start, result.timetable());
    ImpactReport impact = impact(before, result.timetable());
    if (running.json()) {
      console.print(
          verdict
              .json()
              .with("iterations", result.iterations())
              .with("seconds", result.seconds())
              .with("phases", result.phases().stream().map(SolveCommand::json).toList())
              .with("interrupted", interruption.happened())
              .with("problems", ObstacleReport.json(obstacles))
              .with("help", help.map(HelpReport::json).orElse(null))
              .with("moved", moves.json())
              .with("changed", impact.json())
              .with("hardshipChange", impact.hardshipJson())
              .text());
      return;
    }
    verdict.print(console, false);
    ObstacleReport.print(obstacles, console);
    help.ifPresent(found -> found.print(console));
    // Candidates can move though no exam does, and "0 exams moved" would then mislead.
    boolean listsMoves =
        starting.limitsMoves()
            && (!moves.exams().isEmpty() || impact.impact().changes().moves().isEmpty());
    if (listsMoves) {
      moves.print(console);
    }
    if (!start.placements().isEmpty() || !before.editions().isEmpty()) {
      impact.print(console);
    }
    if (starting.limitsMoves() || settings.change() != Settings.Change.FREELY) {
      impact.printExams(console, listsMoves ? moves.exams() : List.of());
    }
    console.print("");

    console.print(
        "Wrote "
            + output
            + " after "
            + TextTable.decimal(result.seconds(), 1)
            + " s and "
            + Words.count(result.iterations(), "iteration")
            + ".");
  }

  private HelpReport help(Project before, Settings settings, Result result, Analysis analysis) {
    WhatWouldHelp trials =
        new WhatWouldHelp(
            before.withTimetable(result.timetable()), settings, result.iterations(), analysis);
    stop = trials::stop;
    return new HelpReport(running.follow(trials::run, () -> "Trying what would help", console));
  }

  private static ImpactReport impact(Project before, Timetable after) {
    Optional<PublishedEdition> edition = before.latestEdition();
    Sittings was = edition.map(PublishedEdition::sittings).orElseGet(before::sittings);
    // A first timetable changes nothing, and listing every candidate as added takes seconds.
    Sittings is =
        was.timetable().placements().isEmpty() ? was : Sittings.of(before.problem(), after);
    return new ImpactReport(
        Impact.of(Changes.between(was, is)),
        edition.map(PublishedEdition::name).orElse("the start"));
  }

  private static Json json(Phase phase) {
    return new Json()
        .with("name", phase.stage().key())
        .with("seconds", phase.seconds())
        .with("iterations", phase.iterations())
        .with("penalty", phase.penalty());
  }
}
