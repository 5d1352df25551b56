package org.examwright.ui.tables.sheet;

import org.examwright.model.Project;
import org.examwright.ui.text.Texts;

/** What an edit cost besides the rows that it removed. */
final class SideEffects {
  private SideEffects() {}

  /** Sentences to follow a notice, such as ". 3 exams lost their place"; or nothing. */
  static String between(Project before, Project after) {
    long unplaced =
        before.timetable().placements().keySet().stream()
            .filter(exam -> after.problem().hasExam(exam))
            .filter(exam -> after.timetable().placementOf(exam).isEmpty())
            .count();
    boolean shrank =
        after.problem().exams().size() < before.problem().exams().size()
            || after.problem().rooms().size() < before.problem().rooms().size();
    int rules = shrank ? before.problem().rules().size() - after.problem().rules().size() : 0;
    int duties = before.timetable().duties().size() - after.timetable().duties().size();
    return (unplaced == 0 ? "" : ". " + Texts.get("tables.now-unplaced", unplaced))
        + (rules == 0 ? "" : ". " + Texts.get("tables.rules-went", rules))
        + (duties == 0 ? "" : ". " + Texts.get("tables.duties-went", duties));
  }
}
