package org.examwright.solver.preprocess;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.model.Timetable;
import org.examwright.solver.Result;
import org.examwright.solver.Solver;

/** Times Stop ever later in a run on each file given, until construction has begun. */
public final class StopBenchmark {
  private StopBenchmark() {}

  public static void main(String[] files) throws BadFileException, InterruptedException {
    Settings settings =
        Settings.DEFAULT.toBuilder()
            .seconds(60.0)
            .pathConsistency(true)
            .weighting(Settings.Weighting.ACO)
            .build();
    for (String file : files) {
      Problem problem = ProjectFiles.open(Path.of(file)).value().problem();
      boolean constructing = false;
      for (int wait = 10; !constructing; wait *= 2) {
        Solver solver = new Solver(problem, Timetable.EMPTY, settings);
        CompletableFuture<Result> run = CompletableFuture.supplyAsync(solver::solve);
        Thread.sleep(wait);
        constructing = solver.progress().stage() != Stage.PREPROCESSING || run.isDone();
        long asked = System.nanoTime();
        solver.stop();
        int placed = run.join().timetable().placements().size();
        System.out.printf(
            "%s: stopped after %d ms, in %s; answered in %d ms with %d exams placed%n",
            Path.of(file).getFileName(),
            wait,
            constructing ? "construction" : "pre-processing",
            (System.nanoTime() - asked) / 1_000_000,
            placed);
        // What a stopped run leaves to finish by itself would slow the next.
        Thread.sleep(1_500);
      }
    }
  }
}
