package org.examwright.solver;

import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.run.Settings;
import org.examwright.model.run.Stage;

/**
 * One run of the three-phase method. Call {@link #solve} once; the rest may be called from any
 * thread.
 */
public final class Solver {
  public Solver(Problem problem, Timetable start, Settings settings) {}

  /**
   * Blocks until the budget is used or {@link #stop} is called, and returns the best timetable
   * found.
   */
  public Result solve() {
    throw new UnsupportedOperationException();
  }

  /** Asks the run to end now, keeping its best. */
  public void stop() {}

  public Progress progress() {
    return new Progress(Stage.PREPROCESSING, 0, 0, 0, 0, 0, List.of());
  }
}
