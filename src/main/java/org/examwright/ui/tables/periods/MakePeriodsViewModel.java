package org.examwright.ui.tables.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.examwright.model.Project;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** What a plan of periods would do to the project, and doing it. */
record MakePeriodsViewModel(Workspace workspace) {

  /** "There will be 20 periods, 4 of them new. 3 exams will be unplaced". */
  String outcome(PeriodPlan plan, boolean removeOthers) {
    Project before = workspace.project();
    Project after = applied(before, plan, removeOthers);
    List<Period> periods = after.problem().periods();
    long added = periods.stream().filter(p -> !before.problem().hasPeriod(p.id())).count();
    int unplaced = before.timetable().placements().size() - after.timetable().placements().size();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        added == periods.size()
            ? Texts.get("periods.make.total", periods.size())
            : Texts.get("periods.make.total-and-new", periods.size(), added));
    if (IntStream.range(1, periods.size())
        .anyMatch(i -> periods.get(i - 1).endsAt().isAfter(periods.get(i).startsAt()))) {
      sentences.add(Texts.get("periods.make.overlap"));
    }
    if (unplaced > 0) {
      sentences.add(Texts.get("periods.make.unplaced", unplaced));
    }
    return String.join(". ", sentences);
  }

  void make(PeriodPlan plan, boolean removeOthers) {
    workspace.edit(Texts.get("periods.make.title"), now -> applied(now, plan, removeOthers));
  }

  private static Project applied(Project project, PeriodPlan plan, boolean removeOthers) {
    List<Period> periods =
        plan.addedTo(project.problem().periods()).stream()
            .filter(period -> !removeOthers || plan.includes(period))
            .toList();
    return project.withProblem(project.problem().withPeriods(periods));
  }
}
