package org.examwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.toronto.TorontoSolution;
import org.examwright.model.Method;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.solver.Result;
import org.examwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Makes a benchmark's runs, several at a time, and logs each as it ends. */
final class BenchRunner {
  private static final double WARM_UP_SECONDS = 4;

  /** Very short runs are not worth the whole wait. */
  private static final int WARM_UP_RUNS = 4;

  private final BenchLog log;
  private final Console console;
  private final @Nullable Path keep;
  private final Map<Solver, Trial> running = new ConcurrentHashMap<>();
  private final AtomicInteger finished = new AtomicInteger();
  private volatile boolean stopped;

  /** Each run's timetable goes in the folder {@code keep}, if there is one. */
  BenchRunner(BenchLog log, Console console, @Nullable Path keep) {
    this.log = log;
    this.console = console;
    this.keep = keep;
  }

  void run(List<Trial> trials, int jobs) throws InterruptedException, ExecutionException {
    warmUp(trials);
    List<Callable<Boolean>> tasks = new ArrayList<>();
    trials.forEach(trial -> tasks.add(() -> runOrStopAll(trial, trials.size())));
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    ProgressLine line = new ProgressLine(console, () -> status(trials.size()));
    try (line) {
      for (Future<Boolean> task : pool.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  /** Java is slow until it has compiled the search, which would count against each first run. */
  private void warmUp(List<Trial> trials) {
    Set<Method> warm = new HashSet<>();
    for (Trial trial : trials) {
      Double seconds = trial.settings().seconds();
      if (seconds != null && !stopped && warm.add(trial.settings().method())) {
        Settings brief =
            trial.settings().toBuilder()
                .seconds(Math.min(WARM_UP_RUNS * seconds, WARM_UP_SECONDS))
                .threads(1)
                .build();
        new Solver(trial.project().problem(), trial.project().timetable(), brief).solve();
      }
    }
  }

  /** Runs that are cut short are not logged, as their penalties would mislead. */
  void stop() {
    stopped = true;
    running.keySet().forEach(Solver::stop);
  }

  private boolean runOrStopAll(Trial trial, int total) throws BadFileException {
    boolean done = false;
    try {
      done = !stopped && runOne(trial, total);
      return done;
    } finally {
      if (!done) {
        stop();
      }
    }
  }

  private boolean runOne(Trial trial, int total) throws BadFileException {
    Project project = trial.project();
    Solver solver = new Solver(project.problem(), project.timetable(), trial.settings());
    running.put(solver, trial);
    if (stopped) {
      solver.stop();
    }
    Result result = solver.solve();
    running.remove(solver);
    if (stopped) {
      return false;
    }
    Score score = Scorer.score(project.problem(), result.timetable());
    if (keep != null) {
      String name = trial.label().replaceAll("[^\\p{L}\\p{N}_]+", "-");
      Path file = keep.resolve(name + extension(project.problem()));
      console.warnAbout(
          file,
          ProjectFiles.write(WatchedFile.of(file), project.withTimetable(result.timetable())));
    }
    double seconds = Math.round(1000 * result.seconds()) / 1000.0;
    log.add(
        new Trial.Measurement(
            trial.instance(),
            trial.key(),
            score.feasible(),
            score.penalty(),
            seconds,
            result.iterations()));
    console.note(
        "["
            + finished.incrementAndGet()
            + "/"
            + total
            + "] "
            + trial.label()
            + ": "
            + (score.feasible() ? Words.number(score.penalty()) : "not feasible"));
    return true;
  }

  private static String extension(Problem problem) {
    if (TorontoSolution.suits(problem)) {
      return ".sol";
    }
    return problem.splitting() ? ".csv" : ".sln";
  }

  private String status(int total) {
    return finished.get()
        + " of "
        + total
        + " done; "
        + running.entrySet().stream()
            .map(
                run ->
                    run.getValue().label()
                        + " "
                        + (int) (100 * run.getKey().progress().share())
                        + "%")
            .sorted()
            .collect(Collectors.joining(", "));
  }
}
