package org.examwright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.examwright.io.FileKind;
import org.examwright.io.export.Csv;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.importing.SourceFiles;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Method;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = {
      "Run methods over instances and seeds, and compare them.",
      "Every run starts afresh. With -o or --runs, the same command resumes after an interruption."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright bench *.exam --method sa --method hc,megd --seeds 3 --time 10 -o results.csv",
      "  examwright bench *.stu --references references.csv --seeds 1 --time 10"
    })
final class BenchCommand implements Callable<Integer> {
  private static final int MOST_SEEDS = 1000;
  private static final int MOST_JOBS = 256;

  private final Console console;
  private final Interruption interruption;

  @Parameters(paramLabel = "FILES", arity = "1..*", description = Inputs.HELP)
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "M",
      description = SolverOptions.METHODS + " Repeat it for several.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds, counting up from --seed. Default ${DEFAULT-VALUE}.")
  private int seeds = 3;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs made side by side. Default ${DEFAULT-VALUE}.")
  private int jobs = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "CSV",
      description = "Also write the table to this file.")
  private @Nullable Path output;

  @Option(
      names = "--runs",
      paramLabel = "CSV",
      description =
          "Log each run here, and skip those already in it. Default with -o NAME.csv: NAME-runs.csv.")
  private @Nullable Path runs;

  @Option(
      names = "--keep",
      paramLabel = "FOLDER",
      description = "Save each run's timetable in this folder.")
  private @Nullable Path keep;

  @Option(
      names = "--references",
      paramLabel = "CSV",
      description =
          "Columns instance, periods (for Toronto files) and reference, the penalty to measure the gap from.")
  private @Nullable Path referenceFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private PeriodsOption periods = new PeriodsOption();
  @Mixin private ProblemOptions changes = new ProblemOptions();
  @Mixin private SolverOptions steering = new SolverOptions();

  BenchCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws BadFileException, InterruptedException, ExecutionException {
    if (seeds < 1 || seeds > MOST_SEEDS || jobs < 1 || jobs > MOST_JOBS) {
      throw new InvalidValueException(
          "--seeds must be from 1 to " + MOST_SEEDS + ", and --jobs from 1 to " + MOST_JOBS);
    }
    References references =
        referenceFile == null ? References.NONE : References.read(referenceFile);
    List<Trial> trials = trials(references);
    Path logFile = logFile();
    BenchLog log = new BenchLog(logFile);
    prepareKeep();
    List<Trial> waiting = waiting(trials, log);
    if (waiting.size() < trials.size()) {
      console.note(
          "Taking "
              + (trials.size() - waiting.size())
              + " of "
              + Words.count(trials.size(), "run")
              + " from "
              + logFile
              + "; delete it to run them again.");
    }
    BenchRunner runner = new BenchRunner(log, console, keep);
    interruption.onInterrupt(runner::stop);
    runner.run(waiting, jobs);
    List<BenchSummary> summaries = BenchSummary.of(trials, log, references);
    report(summaries);
    int left = waiting(trials, log).size();
    if (left > 0) {
      console.note(
          "Interrupted with "
              + Words.count(left, "run")
              + " to go."
              + (logFile == null ? "" : " The same command resumes."));
      return ExitCode.INTERRUPTED;
    }
    return ExitCode.of(summaries.stream().allMatch(BenchSummary::allFeasible));
  }

  private static List<Trial> waiting(List<Trial> trials, BenchLog log) {
    return trials.stream().filter(trial -> log.outcomeOf(trial).isEmpty()).toList();
  }

  /** Windows leaves a wildcard for the program to expand. */
  private Set<String> expandedInputs() throws BadFileException {
    Set<String> all = new LinkedHashSet<>();
    for (String input : inputs) {
      if (SourceFiles.isWildcard(input) && !new File(input).exists()) {
        SourceFiles.matching(input).forEach(file -> all.add(file.toString()));
      } else {
        all.add(input);
      }
    }
    return all;
  }

  /** Seed by seed, so that a benchmark stopped early still covers every instance and method. */
  private List<Trial> trials(References references) throws BadFileException {
    Settings common = steering.settings(1).start(Settings.Start.FRESH).build();
    List<Method> chosen =
        methods.isEmpty()
            ? List.of(Method.AUTO)
            : methods.stream().map(Method::parse).distinct().toList();
    Map<String, Project> instances = new LinkedHashMap<>();
    for (String input : expandedInputs()) {
      Integer count =
          periods.count() == null && Inputs.isToronto(input)
              ? references.periods(input).orElse(null)
              : periods.count();
      Project project = Inputs.project(input, count, console);
      String name = References.instanceName(input);
      if (referenceFile != null && references.penalty(input).isEmpty()) {
        console.warn(referenceFile + " has no reference for " + name);
      }
      instances.put(
          instances.containsKey(name) ? input : name,
          project.withProblem(changes.applyTo(project.problem())));
    }
    List<Trial> trials = new ArrayList<>();
    for (int offset = 0; offset < seeds; offset++) {
      Settings.Builder seeded = common.toBuilder().seed(common.seed() + offset);
      instances.forEach(
          (name, project) ->
              chosen.forEach(
                  method -> trials.add(new Trial(name, project, seeded.method(method).build()))));
    }
    return trials;
  }

  private @Nullable Path logFile() throws BadFileException {
    if (output == null) {
      return runs;
    }
    if (FileKind.of(output) != FileKind.CSV) {
      throw new BadFileException(output, "The table's file must end in .csv");
    }
    if (runs != null
        && runs.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw new BadFileException(output, "The table and the runs need a file each");
    }
    AtomicFiles.requireWritable(output);
    return Objects.requireNonNullElse(
        runs, output.resolveSibling(FileKind.stem(output) + "-runs.csv"));
  }

  private void prepareKeep() throws BadFileException {
    if (keep != null) {
      try {
        AtomicFiles.requireWritable(Files.createDirectories(keep).resolve("run.sln"));
      } catch (IOException e) {
        throw BadFileException.unwritable(keep, e);
      }
    }
  }

  private void report(List<BenchSummary> summaries) throws BadFileException {
    if (json) {
      console.print(BenchSummary.json(summaries).text());
    } else {
      BenchSummary.table(summaries).forEach(console::print);
    }
    if (output != null) {
      AtomicFiles.write(output, out -> Csv.write(BenchSummary.rows(summaries), out));
    }
  }
}
