package org.examwright.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Parameter;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.solver.construct.Construction;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.improve.Chain;
import org.examwright.solver.improve.Team;
import org.examwright.solver.improve.Worker;
import org.examwright.solver.preprocess.ConflictWeights;
import org.examwright.solver.preprocess.temporal.PeriodNarrowing;
import org.examwright.solver.state.Best;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.State;
import org.jspecify.annotations.Nullable;

/**
 * One run of the three-phase method. Call {@link #solve} once; the rest may be called from any
 * thread.
 */
public final class Solver {
  /** The share of the time after which conflict weighting stops early. */
  private static final double WEIGHTING_SHARE = 0.1;

  /** So few are placed in a moment, even after a stop. More would keep the caller waiting. */
  private static final int FEW_EXAMS = 100;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Prepared(SetAside part, State first, int[] order) {}

  private final Problem problem;
  private final Timetable start;
  private final Settings settings;

  @SuppressWarnings("UnusedVariable")
  private final Promises promises;

  private final MethodOptions options;
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private volatile @Nullable SetAside searched;
  private volatile List<Trace> traces = List.of();

  /** Change is measured from the start. */
  public Solver(Problem problem, Timetable start, Settings settings) {
    this(problem, start, settings, Promises.NONE);
  }

  /** Change is measured from the promises, or from the start if there are none. */
  public Solver(Problem problem, Timetable start, Settings settings, Promises promises) {
    this.promises = promises;
    this.problem = problem;
    this.start = start;
    this.settings = settings;
    options = MethodOptions.of(settings);
  }

  /**
   * Blocks until the budget is used or {@link #stop} is called, and returns the best timetable
   * found.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Disbanding cannot fail.
  public Result solve() {
    long started = System.nanoTime();
    List<Budget> budgets =
        IntStream.range(0, options.threads()).mapToObj(member -> budget(member, started)).toList();
    traces = budgets.stream().map(Trace::new).toList();
    Timetable fitted = start.fittedTo(problem);
    if (problem.exams().isEmpty()
        || problem.periods().isEmpty()
        || (problem.rooms().isEmpty() && problem.exams().stream().anyMatch(Exam::needsRoom))) {
      return new Result(fitted, 0, 0, List.of(), List.of());
    }
    Dice dice = new Dice(settings.seed());
    CompletableFuture<Prepared> preparing =
        CompletableFuture.supplyAsync(
            () -> prepare(fitted, dice, budgets.get(0)), Solver::startThread);
    CompletableFuture.anyOf(preparing, stopped).handle((value, failure) -> true).join();
    if (stopped.isDone() && problem.exams().size() > FEW_EXAMS) {
      return new Result(fitted, budgets.get(0).elapsed(), 0, List.of(), List.of());
    }
    Prepared prepared = joined(preparing);
    searched = prepared.part();
    Team team = new Team(budgets.size());
    // After a stop, the meetings that remain would only keep the caller waiting.
    stopped.thenRun(team::disband);
    List<Supplier<Best>> searches = new ArrayList<>();
    for (Budget budget : budgets) {
      int member = searches.size();
      long seed = dice.next();
      // Each further thread makes its own state and dice, so that two never write to one cache
      // line.
      searches.add(
          () ->
              search(
                  team,
                  () ->
                      new Worker(
                          member,
                          team,
                          member == 0 ? prepared.first() : new State(prepared.first().instance()),
                          new Dice(seed),
                          budget,
                          traces.get(member)),
                  prepared.order()));
    }
    Best best = runTogether(searches);
    RunHistory history = new RunHistory(traces);
    return new Result(
        finished(fitted.withPlacements(prepared.part().restored(best.snapshot().toTimetable()))),
        budgets.get(0).elapsed(),
        history.iterations(),
        history.phases(),
        history.curve());
  }

  private Prepared prepare(Timetable fitted, Dice dice, Budget budget) {
    boolean anchored = settings.start() == Settings.Start.REPAIR || settings.maxMoves() != null;
    SetAside part = new SetAside(problem, fitted, anchored);
    List<BitSet> narrowed =
        options.pathConsistency()
            ? List.of(PeriodNarrowing.allowedPeriods(part.problem(), stopped::isDone))
            : List.of();
    Instance instance = new Instance(part.problem(), part.start(), anchored, narrowed);
    int[] order =
        ConflictWeights.order(
            instance,
            options.weighting(),
            (int) settings.parameter(Parameter.WEIGHTING_CYCLES, 8),
            dice,
            () -> budget.timeShare() > WEIGHTING_SHARE);
    // A large state takes long enough to make that a stop should not wait for it.
    return new Prepared(part, new State(instance), order);
  }

  /** Callers tell running out of memory from a fault, so neither comes wrapped. */
  private static <T> T joined(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** With second sittings where they are allowed, and with desks unless it is a benchmark's. */
  private Timetable finished(Timetable found) {
    Timetable timetable =
        problem.policies().has(RuleKind.SECOND_SITTINGS)
            ? SecondSittings.addedTo(found, problem)
            : found;
    return problem.byClock() ? timetable.seated(problem) : timetable.fittedTo(problem);
  }

  /**
   * The best timetable of a moment ago, without desks or new second sittings. It is empty until
   * construction begins, and may have exams unplaced until that ends.
   */
  public Optional<Timetable> bestSoFar() {
    SetAside part = searched;
    return part == null
        ? Optional.empty()
        : traces
            .get(0)
            .shown()
            .map(shown -> new Timetable(part.restored(shown.toTimetable()), start.pins()));
  }

  /**
   * Asks the run to end now, keeping its best. In pre-processing, that may be the start as given.
   */
  public void stop() {
    stopped.complete(null);
  }

  public Progress progress() {
    return new RunHistory(traces).progress(problem.exams().size());
  }

  /** The threads share the iterations out evenly. */
  private Budget budget(int member, long started) {
    Long all = settings.iterations();
    long iterations =
        all == null
            ? Long.MAX_VALUE
            : all / options.threads() + (member < all % options.threads() ? 1 : 0);
    return new Budget(
        started,
        Objects.requireNonNullElse(settings.seconds(), Double.POSITIVE_INFINITY),
        iterations,
        stopped::isDone);
  }

  private static Best runTogether(List<Supplier<Best>> searches) {
    List<CompletableFuture<Best>> others =
        searches.stream()
            .skip(1)
            .map(search -> CompletableFuture.supplyAsync(search, Solver::startThread))
            .toList();
    Best best = searches.get(0).get();
    for (CompletableFuture<Best> other : others) {
      best = other.join().merit() < best.merit() ? other.join() : best;
    }
    return best;
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "solver");
    thread.setDaemon(true);
    thread.start();
  }

  private Best search(Team team, Supplier<Worker> hire, int[] order) {
    try {
      Worker worker = hire.get();
      State state = worker.state();
      state.limitDisplacement(Objects.requireNonNullElse(settings.maxMoves(), Integer.MAX_VALUE));
      if (settings.start() == Settings.Start.REPAIR) {
        state.minimiseDisplacement();
      }
      state.rooms().priceDisplacementAt(Costs.DISPLACEMENT);
      worker.trace().end(0);
      boolean warm =
          new Construction(state, settings, worker.dice(), worker.budget(), worker.trace(), order)
              .run();
      new Chain(worker, settings, options.moves()).run(warm);
      return state.best();
    } catch (RuntimeException | Error e) {
      stop();
      team.disband();
      throw e;
    }
  }
}
