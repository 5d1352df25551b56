package org.examwright.solver.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.CurvePoint;
import org.examwright.model.Phase;
import org.examwright.model.Stage;
import org.examwright.solver.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** One thread's record of its phases and its curve. Other threads may read it at any time. */
public final class Trace {
  private static final int POINTS_PER_STAGE = 300;

  private final Budget budget;
  private final List<Phase> phases = new ArrayList<>();
  private final List<CurvePoint> earlier = new ArrayList<>();
  private List<CurvePoint> points = new ArrayList<>();
  private CurvePoint latest = new CurvePoint(Stage.PREPROCESSING, 0, 0, 0, 0, 0);
  private Stage stage = Stage.PREPROCESSING;
  private double share;
  private double stageSeconds;
  private long stageIterations;
  private long notes;
  private long stride = 1;
  private volatile long clashes;
  private volatile boolean wanted = true;
  private volatile @Nullable Snapshot shown;

  public Trace(Budget budget) {
    this.budget = budget;
  }

  /** Does nothing if another stage has begun. */
  public synchronized void endPreprocessing() {
    if (phases.isEmpty()) {
      end(0);
    }
  }

  /** A note must follow. */
  public synchronized void begin(Stage stage) {
    this.stage = stage;
    notes = 0;
    stride = 1;
  }

  /**
   * Called every few hundred moves. Keeps evenly spaced points, halving them when there are too
   * many.
   */
  public synchronized void note(
      CurvePoint.Quantity quantity, long current, long best, double control, long penalty) {
    latest =
        new CurvePoint(
            stage, budget.used(), budget.elapsed(), current, best, control, quantity, penalty);
    share = budget.share();
    if (notes++ % stride == 0) {
      points.add(latest);
    }
    if (points.size() >= POINTS_PER_STAGE) {
      List<CurvePoint> all = points;
      points =
          IntStream.range(0, all.size())
              .filter(i -> i % 2 == 0)
              .mapToObj(all::get)
              .collect(Collectors.toCollection(ArrayList::new));
      stride *= 2;
    }
  }

  /** The clashes left in the best timetable so far. */
  public void noteClashes(long left) {
    clashes = left;
  }

  public long clashes() {
    return clashes;
  }

  /**
   * Copies the timetable only if the last copy has been looked at, so that nobody pays for none.
   */
  public void showIfWanted(Supplier<Snapshot> timetable) {
    if (wanted) {
      wanted = false;
      shown = timetable.get().frozen();
    }
  }

  /** The timetable as it was just after the last call. */
  public Optional<Snapshot> shown() {
    wanted = true;
    return Optional.ofNullable(shown);
  }

  /** Closes the stage at its latest point. */
  public synchronized void end(long penalty) {
    double now = budget.elapsed();
    Phase phase = new Phase(stage, now - stageSeconds, budget.used() - stageIterations, penalty);
    // A stage that is taken up again at once is one phase.
    if (!phases.isEmpty() && phases.get(phases.size() - 1).stage() == stage && !stage.improves()) {
      Phase first = phases.remove(phases.size() - 1);
      phase =
          new Phase(
              stage,
              first.seconds() + phase.seconds(),
              first.iterations() + phase.iterations(),
              penalty);
    }
    phases.add(phase);
    if (points.isEmpty() || !points.get(points.size() - 1).equals(latest)) {
      points.add(latest);
    }
    earlier.addAll(points);
    points.clear();
    stageSeconds = now;
    stageIterations = budget.used();
  }

  public synchronized CurvePoint latest() {
    return latest;
  }

  public synchronized double share() {
    return share;
  }

  public synchronized List<Phase> phases() {
    return List.copyOf(phases);
  }

  public synchronized List<CurvePoint> curve() {
    return Stream.concat(earlier.stream(), points.stream()).toList();
  }
}
