package org.examwright.experiment;

import java.util.List;
import java.util.Optional;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.solver.Solver;

/** One run on the project as it is. */
public final class SingleRun extends Experiment<Attempt> {
  private static final long COPYING_MILLIS = 20;

  private final Entry entry;

  public SingleRun(Project project, Settings settings) {
    entry = new Entry(project.problem(), project.timetable(), settings, project.promises());
  }

  @Override
  public Attempt run() {
    return inTurn(List.of(List.of(entry))).get(0).get(0);
  }

  @Override
  public int threads() {
    int asked = entry.settings().threads();
    return asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
  }

  /** The best timetable of a moment ago, once there is one. It takes a moment itself. */
  public Optional<Timetable> bestSoFar() throws InterruptedException {
    Optional<Solver> solver = solvers().stream().findFirst();
    // The solver copies its timetable only after it is asked, so the first answer is an old one.
    solver.ifPresent(Solver::bestSoFar);
    Thread.sleep(COPYING_MILLIS);
    return solver.flatMap(Solver::bestSoFar);
  }
}
