package org.examwright.ui.timetable;

import org.examwright.score.Violation;
import org.examwright.ui.workspace.Scored;

/** A violation with the timetable that it was found in. */
record ScoredViolation(Scored scored, Violation violation) {
  String message() {
    return violation.message(scored.problem(), scored.timetable());
  }
}
