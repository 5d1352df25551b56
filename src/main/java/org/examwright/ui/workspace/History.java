package org.examwright.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.examwright.model.Project;

/**
 * Named steps to undo and redo. Projects are immutable and share their parts, so a step is small.
 */
final class History {
  static final int LONGEST = 500;

  private record Step(String name, Project project) {}

  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();

  void add(String name, Project before) {
    past.push(new Step(name, before));
    if (past.size() > LONGEST) {
      past.removeLast();
    }
    future.clear();
  }

  Project undo(Project now) {
    return travel(past, future, now);
  }

  Project redo(Project now) {
    return travel(future, past, now);
  }

  private static Project travel(Deque<Step> from, Deque<Step> to, Project now) {
    if (from.isEmpty()) {
      return now;
    }
    Step step = from.pop();
    to.push(new Step(step.name(), now));
    return step.project();
  }

  /** The project as it was before the last step. */
  Optional<Project> previous() {
    return Optional.ofNullable(past.peek()).map(Step::project);
  }

  String undoName() {
    return past.isEmpty() ? "" : past.element().name();
  }

  String redoName() {
    return future.isEmpty() ? "" : future.element().name();
  }

  void clear() {
    past.clear();
    future.clear();
  }
}
