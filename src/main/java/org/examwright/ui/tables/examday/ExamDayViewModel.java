package org.examwright.ui.tables.examday;

import java.time.ZoneId;
import java.util.Optional;
import org.examwright.model.ExamDay;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** Changes the exam-day settings, each as one undo step. */
record ExamDayViewModel(Workspace workspace) {

  ExamDay settings() {
    return workspace.problem().examDay();
  }

  void setZone(Optional<ZoneId> zone) {
    change(Texts.get("examday.zone.step"), settings().withZone(zone.orElse(null)));
  }

  void setSpacing(boolean spacing) {
    ExamDay now = settings();
    change(
        Texts.get("examday.spacing.step"),
        new ExamDay(now.zone(), spacing, now.reserves(), now.ownStaff()));
  }

  void setReserves(int reserves) {
    ExamDay now = settings();
    change(
        Texts.get("examday.reserves.step"),
        new ExamDay(now.zone(), now.spacing(), reserves, now.ownStaff()));
  }

  void setOwnStaff(ExamDay.OwnStaff ownStaff) {
    ExamDay now = settings();
    change(
        Texts.get("examday.own-staff.step"),
        new ExamDay(now.zone(), now.spacing(), now.reserves(), ownStaff));
  }

  private void change(String step, ExamDay next) {
    workspace.editProblem(step, problem -> problem.withExamDay(next));
  }
}
