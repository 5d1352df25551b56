package org.examwright.ui.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.experiment.Attempt;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** What becomes of a finished run: it is kept, adopted if that loses no edit, and explained. */
final class FinishedRuns {
  private static final String COMBINE = Texts.get("solve.use-it-with-my-edits");
  private static final int MOST_FAULTS_LISTED = 200;

  private final Workspace workspace;
  private final Dialogs dialogs;

  private final Runnable optimise;

  /**
   * @param optimise starts another run, for an officer who takes up a remedy
   */
  FinishedRuns(Services services, Runnable optimise) {
    this.optimise = optimise;
    workspace = services.workspace();
    dialogs = services.dialogs();
  }

  void keep(String step, List<Run> runs) {
    workspace.edit(step, project -> withRuns(project, runs));
  }

  private static Project withRuns(Project project, List<Run> runs) {
    return project.withRuns(Stream.concat(project.runs().stream(), runs.stream()).toList());
  }

  void adopt(String step, Project start, String name, Attempt found) {
    Run run = found.toRun(name);
    Project now = workspace.project();
    boolean undisturbed =
        now.problem().equals(start.problem()) && now.timetable().equals(start.timetable());
    if (!undisturbed
        && (run.predates(now.problem())
            || !Adoption.touchedDuring(run.timetable(), start, now).isEmpty())) {
      offer(start, run);
      return;
    }
    // The solver has kept the desks and duties that it began with.
    Project adopted =
        undisturbed
            ? now.withTimetable(found.timetable())
            : Adoption.adopted(run.timetable(), now, List.of());
    workspace.edit(step, project -> withRuns(adopted, List.of(run)));
    Scored scored = new Scored(found.problem(), found.timetable(), found.score());
    workspace.offerScore(scored);
    workspace.say(
        Stream.concat(
                Stream.of(Texts.get("solve.run-finished", run.name(), run.penalty())),
                found.score().warnings().stream())
            .collect(Collectors.joining(". ")));
    if (!start.timetable().placements().isEmpty()) {
      showChanges(start, run);
    }
    if (!run.feasible()) {
      explainFaults(scored);
    }
  }

  private void offer(Project start, Run run) {
    keep(Texts.get("solve.keep-step", run.name()), List.of(run));
    Project now = workspace.project();
    Set<String> touched = Adoption.touchedDuring(run.timetable(), start, now);
    List<String> details = new ArrayList<>();
    if (run.predates(now.problem())) {
      details.add(Texts.get("solve.problem-changed"));
    }
    if (!touched.isEmpty()) {
      details.add(Texts.get("solve.as-left", Words.exams(List.copyOf(touched))));
    }
    String message = Texts.get("solve.edited-meanwhile", run.name());
    if (dialogs
        .choose(
            Texts.get("solve.use-new-timetable"),
            message,
            details,
            List.of(COMBINE, Texts.get("solve.keep-my-timetable")))
        .filter(COMBINE::equals)
        .isPresent()) {
      workspace.edit(
          Texts.get("solve.adopt-step", run.name()),
          project -> Adoption.adopted(run.timetable(), project, touched));
      workspace.showChanges();
    }
  }

  private void showChanges(Project start, Run run) {
    // The grid marks what moved, unless the run was free to move nearly everything.
    Baseline before =
        start
            .latestEdition()
            .map(edition -> new Baseline(edition.name(), edition.timetable()))
            .orElseGet(
                () ->
                    new Baseline(
                        Texts.get("solve.timetable-before", run.name()), start.timetable()));
    if (run.settings().change() != Settings.Change.FREELY
        && !workspace.timetable().movedSince(before.timetable(), workspace.problem()).isEmpty()) {
      workspace.baselineProperty().set(Optional.of(before));
    }
    workspace.showChanges();
    workspace.announce(Page.TIMETABLE);
  }

  private void explainFaults(Scored scored) {
    List<Violation> broken = scored.score().hardViolations();
    List<String> details =
        broken.stream()
            .limit(MOST_FAULTS_LISTED)
            .map(violation -> violation.message(scored.problem(), scored.timetable()))
            .collect(Collectors.toCollection(ArrayList::new));
    if (broken.size() > details.size()) {
      details.add(Texts.get("solve.and-more", broken.size() - details.size()));
    }
    String message = Texts.get("solve.still-broken-advice", SolveWords.faults(scored.score()));
    String checks = Texts.get("solve.open-checks");
    String second = Texts.get("solve.allow-second-sittings");
    List<String> choices = new ArrayList<>(List.of(checks, Texts.get("solve.stay-here")));
    if (scored.score().total(Term.CONFLICTS) > 0
        && !scored.problem().policies().has(RuleKind.SECOND_SITTINGS)) {
      choices.add(1, second);
      message += "\n\n" + Texts.get("solve.second-sittings-advice");
    }
    String choice =
        dialogs.choose(Texts.get("solve.still-broken"), message, details, choices).orElse("");
    if (choice.equals(checks)) {
      workspace.show(Page.CHECKS);
    } else if (choice.equals(second)) {
      Stream<Rule> added = Stream.of(Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0));
      workspace.editProblem(
          second,
          problem -> problem.withRules(Stream.concat(problem.rules().stream(), added).toList()));
      optimise.run();
    }
  }
}
