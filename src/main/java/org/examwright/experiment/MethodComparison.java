package org.examwright.experiment;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.examwright.model.CurvePoint;
import org.examwright.model.Method;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.solver.Result;

/**
 * The paper's four methods with the same start, seeds and number of moves. Equal time would favour
 * whichever got most of a shared core, so a short trial turns the time into moves.
 */
public final class MethodComparison extends Experiment<List<Repeats>> {
  public static final List<Method> METHODS = List.of(Method.HC, Method.SA, Method.EGD, Method.MEGD);

  private static final int SEEDS = 3;
  private static final double TRIAL_SHARE = 0.15;
  private static final double LONGEST_TRIAL_SECONDS = 4;

  /** A run of fewer misjudges its method, so each has these even if that overruns the time. */
  private static final long LEAST_MOVES_AN_EXAM = 125;

  /** With a budget in moves, each seed has it whole, and a larger one is not made three times. */
  private static final long MOST_MOVES_REPEATED = 2_000_000;

  private final Project project;
  private final Settings settings;
  private volatile boolean timing;

  public MethodComparison(Project project, Settings settings) {
    this.project = project;
    this.settings = settings;
  }

  /** The runs of each of {@link #METHODS}, or nothing if it is stopped before they begin. */
  @Override
  public List<Repeats> run() {
    Double seconds = settings.seconds();
    long moves = Objects.requireNonNullElse(settings.iterations(), Long.MAX_VALUE);
    int seeds = moves <= MOST_MOVES_REPEATED ? SEEDS : 1;
    if (seconds != null) {
      long affordable = movesIn(seconds);
      long least = Math.min(moves, LEAST_MOVES_AN_EXAM * project.problem().exams().size());
      seeds = affordable / SEEDS >= least ? SEEDS : 1;
      moves = Math.min(moves, Math.max(least, affordable / seeds));
    }
    if (isStopped()) {
      return List.of();
    }
    Settings.Builder each = settings.toBuilder().seconds(null).iterations(moves);
    return Repeats.bySide(
        inTurn(
            IntStream.range(0, seeds)
                .mapToObj(more -> entries(each.seed(settings.seed() + more)))
                .toList()));
  }

  @Override
  public int threads() {
    return METHODS.size();
  }

  /** Whether the runs under way are only the trial. */
  public boolean isTiming() {
    return timing;
  }

  /** The moves that each can make in what the trial leaves of this time. */
  private long movesIn(double seconds) {
    double trial = Math.min(LONGEST_TRIAL_SECONDS, TRIAL_SHARE * seconds);
    timing = true;
    List<Result> results =
        together(entries(settings.toBuilder().seconds(trial).iterations(null)), 0, 0);
    timing = false;
    double rate = results.stream().mapToDouble(MethodComparison::lateRate).average().orElseThrow();
    return (long) (rate * (seconds - trial));
  }

  /** Moves a second in the later half of improvement, when Java has warmed up a little. */
  private static double lateRate(Result result) {
    List<CurvePoint> points =
        result.curve().stream().filter(point -> point.stage().improves()).toList();
    if (points.isEmpty()) {
      return 0;
    }
    CurvePoint from = points.get(points.size() / 2);
    CurvePoint to = points.get(points.size() - 1);
    double seconds = to.seconds() - from.seconds();
    return seconds > 0 ? (double) (to.iteration() - from.iteration()) / seconds : 0;
  }

  private List<Entry> entries(Settings.Builder shared) {
    return METHODS.stream()
        .map(
            method ->
                new Entry(
                    project.problem(),
                    project.timetable(),
                    shared.method(method).threads(1).build()))
        .toList();
  }
}
