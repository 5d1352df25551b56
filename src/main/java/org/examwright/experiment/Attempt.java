package org.examwright.experiment;

import java.util.Comparator;
import org.examwright.model.Problem;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.hardship.Hardship;
import org.examwright.solver.Result;
import org.jspecify.annotations.Nullable;

/** One finished run, as the plain scorer judges it. */
public final class Attempt {
  static final Comparator<Attempt> BEST_FIRST =
      Comparator.comparing(Attempt::score, Score.BEST_FIRST);

  private final Problem problem;
  private final Settings settings;
  private final Result result;
  private final Score score;
  private @Nullable Hardship hardship;

  private Attempt(Problem problem, Settings settings, Result result) {
    this.problem = problem;
    this.settings = settings;
    this.result = result;
    score = Scorer.score(problem, result.timetable());
  }

  public static Attempt of(Problem problem, Settings settings, Result result) {
    return new Attempt(problem, settings, result);
  }

  public Problem problem() {
    return problem;
  }

  public Settings settings() {
    return settings;
  }

  public Result result() {
    return result;
  }

  public Score score() {
    return score;
  }

  /** Counted when first wanted, so that Stop need not wait for it. */
  public synchronized Hardship hardship() {
    if (hardship == null) {
      hardship = Hardship.of(problem, timetable());
    }
    return hardship;
  }

  public Timetable timetable() {
    return result.timetable();
  }

  /** Its places and pins, with the rota of this timetable and the desks of those who stay put. */
  public Timetable over(Timetable earlier) {
    return earlier
        .withPlacements(timetable().placements())
        .withPins(timetable().pins())
        .seated(problem);
  }

  public Run toRun(String name) {
    return result.toRun(name, problem, settings, score.feasible(), score.penalty());
  }
}
