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

/** One finished run, as the plain scorer judges it. */
public record Attempt(
    Problem problem, Settings settings, Result result, Score score, Hardship hardship) {
  static final Comparator<Attempt> BEST_FIRST =
      Comparator.comparing(Attempt::score, Score.BEST_FIRST);

  public static Attempt of(Problem problem, Settings settings, Result result) {
    Timetable timetable = result.timetable();
    return new Attempt(
        problem,
        settings,
        result,
        Scorer.score(problem, timetable),
        Hardship.of(problem, timetable));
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
