package org.examwright.ui.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.score.Violation;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** What becomes of a finished run: it is kept, adopted if that loses no edit, and explained. */
final class Outcomes {
  private static final String COMBINE = "Use it with my edits";
  private static final int MOST_FAULTS_LISTED = 200;

  private final Workspace workspace;
  private final Dialogs dialogs;

  Outcomes(Services services) {
    workspace = services.workspace();
    dialogs = services.dialogs();
  }

  void keep(String step, List<Run> runs) {
    workspace.edit(step, project -> withRuns(project, runs));
  }

  private static Project withRuns(Project project, List<Run> runs) {
    return project.withRuns(Stream.concat(project.runs().stream(), runs.stream()).toList());
  }

  void adopt(String step, Project start, SolveTask.Finished finished) {
    Run run = finished.run();
    Project now = workspace.project();
    if (run.predates(now.problem())
        || !Adoption.touchedDuring(run.timetable(), start, now).isEmpty()) {
      offer(start, run);
      return;
    }
    workspace.edit(
        step,
        project -> withRuns(Adoption.adopted(run.timetable(), project, List.of()), List.of(run)));
    Scored scored = finished.scored();
    workspace.say(run.name() + " finished: penalty " + Words.number(run.penalty()));
    if (run.settings().start() == Settings.Start.REPAIR || run.settings().maxMoves() != null) {
      listMoves(start, scored, run);
    }
    if (!run.feasible()) {
      explainFaults(scored);
    }
  }

  private void offer(Project start, Run run) {
    keep("Keep " + run.name(), List.of(run));
    Project now = workspace.project();
    Set<String> touched = Adoption.touchedDuring(run.timetable(), start, now);
    List<String> details = new ArrayList<>();
    if (run.predates(now.problem())) {
      details.add(
          "The exams, rooms, periods, rules or weights have changed, and the solver did not see that.");
    }
    if (!touched.isEmpty()) {
      details.add("As you left them: " + Words.exams(List.copyOf(touched)) + ".");
    }
    String message =
        "You made changes while the solver was working. You can use its timetable with your changes on top, which may"
            + " break rules, or keep your own. Either way, "
            + run.name()
            + " stays in the list of runs.";
    if (dialogs
        .choose("Use the new timetable?", message, details, List.of(COMBINE, "Keep my timetable"))
        .filter(COMBINE::equals)
        .isPresent()) {
      workspace.edit(
          "Adopt " + run.name(), project -> Adoption.adopted(run.timetable(), project, touched));
    }
  }

  private void listMoves(Project start, Scored after, Run run) {
    List<String> moved = after.timetable().movedSince(start.timetable(), after.problem());
    if (moved.isEmpty()) {
      if (run.feasible()) {
        dialogs.inform(
            "Nothing moved", "The timetable breaks no rule, and stays as it was.", List.of());
      }
      return;
    }
    workspace
        .baselineProperty()
        .set(Optional.of(new Baseline("the timetable before " + run.name(), start.timetable())));
    dialogs.inform(
        Words.count(moved.size(), "exam") + " moved",
        "The grid marks what moved. Undo takes it all back.",
        moved.stream()
            .map(
                exam ->
                    SolveWords.move(exam, after.problem(), start.timetable(), after.timetable()))
            .toList());
  }

  private void explainFaults(Scored scored) {
    List<Violation> broken = scored.score().hardViolations();
    List<String> details =
        broken.stream()
            .limit(MOST_FAULTS_LISTED)
            .map(violation -> violation.message(scored.problem(), scored.timetable()))
            .collect(Collectors.toCollection(ArrayList::new));
    if (broken.size() > details.size()) {
      details.add("and " + Words.number((long) broken.size() - details.size()) + " more");
    }
    String message =
        "The best timetable found has "
            + SolveWords.faults(scored.score())
            + ". Checks shows whether something in the data makes a perfect one impossible. If nothing does, optimise for longer.";
    String checks = "Open Checks";
    dialogs
        .choose("The timetable still breaks rules", message, details, List.of(checks, "Stay here"))
        .filter(checks::equals)
        .ifPresent(choice -> workspace.show(Page.CHECKS));
  }
}
