package org.examwright.ui.shell;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;

/** Which pages the side list offers, and what the officer should do next. */
final class NavigationViewModel {
  /** The steps from spreadsheets to a timetable that people have been given. */
  enum Step {
    IMPORT,
    CHECK,
    OPTIMISE,
    PUBLISH
  }

  /** Those that the project uses, and any other that has been visited since it was opened. */
  final ObjectProperty<Set<Page>> listed = new SimpleObjectProperty<>(Set.of());

  /** Empty when there is nothing to do but wait, or nothing left to do. */
  final ObjectProperty<Optional<Step>> next = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Set<Page> visited = EnumSet.noneOf(Page.class);

  NavigationViewModel(Workspace workspace) {
    this.workspace = workspace;
    Stream.of(
            workspace.pageProperty(),
            workspace.projectProperty(),
            workspace.scoredProperty(),
            workspace.sinceEditionProperty(),
            workspace.solvingProperty())
        .forEach(input -> input.addListener((property, was, now) -> update()));
    workspace.onOpen(
        project -> {
          visited.clear();
          update();
        });
    update();
  }

  private void update() {
    visited.add(workspace.pageProperty().get());
    listed.set(
        Stream.of(Page.values())
            .filter(page -> visited.contains(page) || page.isUsedBy(workspace.problem()))
            .collect(Collectors.toSet()));
    next.set(workspace.solvingProperty().get() ? Optional.empty() : step());
  }

  private Optional<Step> step() {
    Project project = workspace.project();
    Problem problem = project.problem();
    if (problem.exams().isEmpty()
        || problem.periods().isEmpty()
        || (problem.rooms().isEmpty() && problem.exams().stream().anyMatch(Exam::needsRoom))) {
      return Optional.of(Step.IMPORT);
    }
    if (project.timetable().placements().isEmpty()) {
      return Optional.of(visited.contains(Page.CHECKS) ? Step.OPTIMISE : Step.CHECK);
    }
    if (!workspace.scored().score().feasible()) {
      return Optional.of(Step.OPTIMISE);
    }
    boolean published =
        workspace
            .sinceEditionProperty()
            .get()
            .filter(since -> since.changes().affectsNobody())
            .isPresent();
    return published ? Optional.empty() : Optional.of(Step.PUBLISH);
  }
}
