package org.examwright.ui.solve;

import java.time.LocalDate;
import java.util.Map;
import org.examwright.experiment.Attempt;
import org.examwright.experiment.Experiment;
import org.examwright.experiment.SingleRun;
import org.examwright.io.sample.Season;
import org.examwright.io.sample.SeasonGenerator;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Scorer;
import org.examwright.score.hardship.Hardship;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A short run on an invented season while the window is idle, so that Java has compiled the solver
 * before the officer's first run. A real run ends it.
 */
public final class WarmUp {
  private static final Season SEASON = new Season(200, 2_500, 24, 10, LocalDate.of(2027, 5, 3), 1);
  private static final double SECONDS = 3;
  private static final int SCORINGS = 60;

  /** The window has the processor to itself while it opens. */
  private static final long DELAY_MILLIS = 1_000;

  private volatile boolean abandoned;
  private volatile @Nullable SingleRun run;

  private WarmUp() {}

  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on the priority being honoured.
  public static void begin(Workspace workspace) {
    WarmUp warmUp = new WarmUp();
    workspace.solvingProperty().addListener((property, was, now) -> warmUp.abandon());
    Thread thread = new Thread(warmUp::solveAndScore, Experiment.THREAD_NAME);
    thread.setDaemon(true);
    // The solver's threads inherit it.
    thread.setPriority(Thread.MIN_PRIORITY);
    thread.start();
  }

  private void abandon() {
    abandoned = true;
    SingleRun started = run;
    if (started != null) {
      started.stop();
    }
  }

  private void solveAndScore() {
    try {
      Thread.sleep(DELAY_MILLIS);
    } catch (InterruptedException e) {
      return;
    }
    SingleRun mine =
        new SingleRun(
            Project.of("Warm-up", SeasonGenerator.generateInFull(SEASON).problem()),
            Settings.DEFAULT.toBuilder().seconds(SECONDS).threads(1).build());
    run = mine;
    if (abandoned) {
      return;
    }
    Attempt found = mine.run();

    // What watching a run needs, and what stands between Stop and its answer.
    for (int round = 0; round < SCORINGS && !abandoned; round++) {
      Timetable seated = found.timetable().withSeats(Map.of()).seated(found.problem());
      Scorer.score(found.problem(), seated);
      Hardship.of(found.problem(), seated).office();
    }
  }
}
