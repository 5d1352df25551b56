package org.examwright.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.solver.Progress;
import org.examwright.solver.Result;
import org.examwright.solver.Solver;

/**
 * Rounds of solver runs, made side by side. Call {@link #run} once; the rest may be called from any
 * thread.
 */
public abstract class Experiment<T> {
  /** What the threads that search are called, here and in the solver. */
  public static final String THREAD_NAME = "solver";

  /** A run to make. */
  record Entry(Problem problem, Timetable start, Settings settings, Promises promises) {
    Entry(Problem problem, Timetable start, Settings settings) {
      this(problem, start, settings, Promises.NONE);
    }
  }

  /** The round under way, and how many of like length come before and after it. */
  private record Round(List<Solver> solvers, int before, int after) {}

  /**
   * How far it has got.
   *
   * @param runs those under way
   * @param share of the whole, from 0 to 1
   */
  public record Status(List<Progress> runs, double share, OptionalDouble secondsLeft) {}

  private volatile Round round = new Round(List.of(), 0, 0);
  private volatile boolean stopped;

  Experiment() {}

  /** Blocks until it is done, or stopped. */
  public abstract T run();

  /** Ends it now, with what it has. */
  public final void stop() {
    stopped = true;
    round.solvers().forEach(Solver::stop);
  }

  public final Status status() {
    Round now = round;
    List<Progress> runs = now.solvers().stream().map(Solver::progress).toList();
    Optional<Progress> slowest = runs.stream().min(Comparator.comparingDouble(Progress::share));
    double part = slowest.map(Progress::share).orElse(0.0);
    return new Status(
        runs,
        (now.before() + part) / (now.before() + 1 + now.after()),
        part < 0.01
            ? OptionalDouble.empty()
            : OptionalDouble.of(slowest.orElseThrow().seconds() / part * (now.after() + 1 - part)));
  }

  /** How many threads are searching at once. */
  public abstract int threads();

  public final boolean isStopped() {
    return stopped;
  }

  final List<Solver> solvers() {
    return round.solvers();
  }

  /**
   * Makes the rounds in turn. One that is cut short is no match for whole ones, so it is left out
   * unless it is the first.
   */
  final List<List<Attempt>> inTurn(List<List<Entry>> rounds) {
    List<List<Attempt>> done = new ArrayList<>();
    while (done.size() < rounds.size() && (done.isEmpty() || !stopped)) {
      List<Entry> entries = rounds.get(done.size());
      List<Result> results = together(entries, done.size(), rounds.size() - done.size() - 1);
      if (done.isEmpty() || !stopped) {
        done.add(
            IntStream.range(0, entries.size())
                .mapToObj(
                    at ->
                        Attempt.of(
                            entries.get(at).problem(), entries.get(at).settings(), results.get(at)))
                .toList());
      }
    }
    return done;
  }

  final List<Result> together(List<Entry> entries, int before, int after) {
    List<Solver> solvers =
        entries.stream()
            .map(each -> new Solver(each.problem(), each.start(), each.settings(), each.promises()))
            .toList();
    round = new Round(solvers, before, after);
    if (stopped) {
      stop();
    }
    List<CompletableFuture<Result>> running =
        solvers.stream()
            .map(solver -> CompletableFuture.supplyAsync(solver::solve, Experiment::startThread))
            .toList();
    try {
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      stop();
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, THREAD_NAME);
    thread.setDaemon(true);
    thread.start();
  }
}
