package org.examwright.solver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.solver.control.Trace;
import org.jspecify.annotations.Nullable;

/**
 * One run of the three-phase method. Call {@link #solve} once; the rest may be called from any
 * thread.
 */
public final class Solver {
  private final Problem problem;
  private final Timetable start;
  private final Settings settings;
  private final Promises promises;
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private volatile @Nullable Course course;
  private volatile List<Trace> traces = List.of();

  /** Change is measured from the start. */
  public Solver(Problem problem, Timetable start, Settings settings) {
    this(problem, start, settings, Promises.NONE);
  }

  /** Change is measured from the promises, or from the start if there are none. */
  public Solver(Problem problem, Timetable start, Settings settings, Promises promises) {
    this.problem = problem;
    this.start = start;
    this.settings = settings;
    this.promises = promises;
  }

  /**
   * Blocks until the budget is used or {@link #stop} is called, and returns the best timetable
   * found. Unless the start is to be dropped, that is never worse than it.
   */
  public Result solve() {
    Crew crew = new Crew(MethodOptions.of(settings).threads(), settings, stopped::isDone);
    traces = crew.traces();
    Timetable fitted = start.fittedTo(problem);
    if (problem.exams().isEmpty()
        || problem.periods().isEmpty()
        || (problem.rooms().isEmpty() && problem.exams().stream().anyMatch(Exam::needsRoom))) {
      return new Result(fitted, 0, 0, List.of(), List.of());
    }
    Course own = new Course(problem, fitted, settings, promises, crew, stopped);
    course = own;
    try {
      return own.run();
    } catch (RuntimeException | Error e) {
      stop();
      throw e;
    }
  }

  /**
   * The best timetable of a moment ago, without desks or new second sittings. It is empty until
   * construction begins, and may have exams unplaced until that ends.
   */
  public Optional<Timetable> bestSoFar() {
    return Optional.ofNullable(course)
        .flatMap(Course::shown)
        .map(shown -> new Timetable(shown.placements(), start.pins()));
  }

  /**
   * Asks the run to end now, keeping its best. Until a large season has every exam placed, that is
   * the start as given.
   */
  public void stop() {
    stopped.complete(null);
  }

  public Progress progress() {
    return new RunHistory(traces).progress(problem.exams().size());
  }
}
