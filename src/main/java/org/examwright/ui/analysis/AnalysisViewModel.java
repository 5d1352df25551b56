package org.examwright.ui.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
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

  private record ToCheck(Problem problem, Timetable timetable) {}

  /** Whether to list the implied rules that only pass a clash on through a same-time group. */
  final BooleanProperty routineShown = new SimpleBooleanProperty();

  private final Workspace workspace;
  private final Latest<Checked> checking;
  private final ReadOnlyObjectWrapper<Optional<Checked>> checked =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private @Nullable ToCheck asked;

  AnalysisViewModel(Services services) {
    workspace = services.workspace();
    checking = new Latest<>(services.background(), answer -> checked.set(Optional.of(answer)));
    workspace.projectProperty().addListener((property, was, now) -> check());
    workspace.pageProperty().addListener((property, was, now) -> check());
    check();
  }

  /** Empty while the checks are running. */
  ReadOnlyObjectProperty<Optional<Checked>> checkedProperty() {
    return checked.getReadOnlyProperty();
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
    ToCheck question = new ToCheck(workspace.problem(), workspace.timetable());
    if (workspace.pageProperty().get() == Page.CHECKS && !question.equals(asked)) {
      asked = question;
      checked.set(Optional.empty());
      checking.request(
          () ->
              new Checked(
                  question.problem(), Analysis.of(question.problem(), question.timetable())));
    }
  }
}
