package org.examwright.ui.workspace;

import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;

/** A score with the very problem and timetable that it was computed from. */
public record Scored(Problem problem, Timetable timetable, Score score) {
  public static Scored of(Problem problem, Timetable timetable) {
    return new Scored(problem, timetable, Scorer.score(problem, timetable));
  }
}
