package org.examwright.ui.compare;

import java.util.Optional;
import org.examwright.model.Problem;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.score.hardship.Hardship;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Scored;

/**
 * A timetable in the comparison, scored against the problem as it is now.
 *
 * @param run empty for the project's own timetable
 */
record ComparedTimetable(String name, Optional<Run> run, Scored scored, Hardship hardship) {
  static final String CURRENT = Texts.get("compare.current-timetable");

  static ComparedTimetable of(Optional<Run> run, Problem problem, Timetable fitted) {
    return new ComparedTimetable(
        run.map(Run::name).orElse(CURRENT),
        run,
        Scored.of(problem, fitted),
        Hardship.of(problem, fitted));
  }
}
