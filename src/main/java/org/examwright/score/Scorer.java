package org.examwright.score;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/**
 * Scores a whole timetable from nothing, plainly. The solver's incremental score is tested against
 * it.
 */
public final class Scorer {
  private Scorer() {}

  /**
   * The timetable may name only the problem's periods and rooms: see {@link Timetable#fittedTo}.
   */
  public static Score score(Problem problem, Timetable timetable) {
    Layout layout = new Layout(problem, timetable);
    List<Violation> found = new ArrayList<>();
    new PlacementChecks(layout, found).run();
    new StudentChecks(layout, found).run();
    new RuleChecks(layout, found).run();
    return new Score(found);
  }
}
