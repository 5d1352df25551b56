package org.examwright.ui.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.examwright.experiment.Help;
import org.examwright.experiment.WhatWouldHelp;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the analysis current, off the window's thread and only while the Checks page is on show.
 */
final class AnalysisViewModel {

  /** An analysis with the very problem that it is of. */
  record Checked(Problem problem, Analysis analysis) {
    /** Why the rule follows, on one line. */
    String reasons(ImpliedRule rule) {
      return String.join("; ", Clause.words(rule.reasons(), problem));
    }
  }

  private record ToCheck(Problem problem, Timetable timetable, List<Run> runs) {}

  /** Whether to list the implied rules that only pass a clash on through a same-time group. */
  final BooleanProperty routineShown = new SimpleBooleanProperty();

  private final Workspace workspace;
  private final Latest<Checked> checking;
  private final ReadOnlyObjectWrapper<Optional<Checked>> checked =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Latest<Help> helping;
  private final ReadOnlyObjectWrapper<Optional<Help>> help =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private @Nullable ToCheck asked;
  private @Nullable WhatWouldHelp trials;

  AnalysisViewModel(Services services) {
    workspace = services.workspace();
    checking = new Latest<>(services.background(), this::show);
    helping = new Latest<>(services.background(), this::showHelp);
    workspace.projectProperty().addListener((property, was, now) -> check());
    workspace.pageProperty().addListener((property, was, now) -> check());
    check();
  }

  /** Empty while the checks are running. */
  ReadOnlyObjectProperty<Optional<Checked>> checkedProperty() {
    return checked.getReadOnlyProperty();
  }

  /** Empty while the trials are running, and when there are none. */
  ReadOnlyObjectProperty<Optional<Help>> helpProperty() {
    return help.getReadOnlyProperty();
  }

  /** Whether the last run left faults that no obstacle explains. */
  boolean needsHelp() {
    return trials != null;
  }

  void apply(Help.Remedy remedy) {
    workspace.edit(remedy.relaxation().words(), remedy::applyTo);
    workspace.say(Texts.get("checks.applied"));
  }

  void removeExams(List<String> ids) {
    Set<String> going = Set.copyOf(ids);
    workspace.editProblem(
        Texts.get("checks.remove", ids.size()),
        problem ->
            problem.withExams(
                problem.exams().stream().filter(exam -> !going.contains(exam.id())).toList()));
    workspace.say(Texts.get("checks.removed", ids.size()));
  }

  /**
   * The implied rules that name an exam whose code contains the find text, routine ones last.
   * Without a search, those are left out until they are asked for.
   */
  List<ImpliedRule> impliedRules() {
    String sought = workspace.findProperty().get().strip().toLowerCase(Locale.ROOT);
    Predicate<String> matches = exam -> exam.toLowerCase(Locale.ROOT).contains(sought);
    return allImplied()
        .filter(
            rule ->
                sought.isEmpty()
                    ? routineShown.get() || !rule.isRoutine()
                    : matches.test(rule.first()) || matches.test(rule.second()))
        .sorted(Comparator.comparing(ImpliedRule::isRoutine))
        .toList();
  }

  long implied(boolean routine) {
    return allImplied().filter(rule -> rule.isRoutine() == routine).count();
  }

  private Stream<ImpliedRule> allImplied() {
    return checked.get().stream().flatMap(now -> now.analysis().impliedRules().stream());
  }

  /** The page on which the obstacle's remedy is most likely made. */
  static Page pageFor(Obstacle obstacle) {
    return switch (obstacle.kind()) {
      case NO_PERIODS, TOO_LONG, TOO_FEW_PERIODS -> Page.PERIODS;
      case NO_ROOMS -> Page.ROOMS;
      case TOO_FEW_SEATS -> obstacle.rules().isEmpty() ? Page.ROOMS : Page.RULES;
      case TIME_RULES -> obstacle.rules().isEmpty() ? Page.PERIODS : Page.RULES;
      case ROOM_RULES -> Page.RULES;
      case PINS -> Page.TIMETABLE;
    };
  }

  void goToRemedy(Obstacle obstacle) {
    Page page = pageFor(obstacle);
    if (page == Page.TIMETABLE) {
      workspace.showExams(obstacle.exams());
    } else {
      workspace.show(page);
    }
  }

  private void check() {
    ToCheck question =
        new ToCheck(workspace.problem(), workspace.timetable(), workspace.project().runs());
    boolean showing = workspace.pageProperty().get() == Page.CHECKS;
    if (trials != null && (!question.equals(asked) || (!showing && help.get().isEmpty()))) {
      trials.stop();
      trials = null;
      asked = null;
      help.set(Optional.empty());
    }
    if (showing && !question.equals(asked)) {
      asked = question;
      checked.set(Optional.empty());
      checking.request(
          () ->
              new Checked(
                  question.problem(), Analysis.of(question.problem(), question.timetable())));
    }
  }

  private void show(Checked answer) {
    Project project = workspace.project();
    Optional<Run> failed =
        project.runs().stream()
            .reduce((earlier, later) -> later)
            .filter(run -> !run.feasible() && !run.predates(project.problem()))
            .filter(run -> run.timetable().placements().equals(project.timetable().placements()));
    if (failed.isPresent()
        && answer.analysis().obstacles().isEmpty()
        && workspace.pageProperty().get() == Page.CHECKS) {
      trials =
          new WhatWouldHelp(
              project, failed.get().settings(), failed.get().iterations(), answer.analysis());
      helping.request(trials::run);
    }
    checked.set(Optional.of(answer));
  }

  private void showHelp(Help found) {
    if (trials != null) {
      help.set(Optional.of(found));
    }
  }
}
