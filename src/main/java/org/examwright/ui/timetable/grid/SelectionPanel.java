package org.examwright.ui.timetable.grid;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.workspace.Workspace;

/**
 * Unfolds the panel beside the grid while exams are selected. It is folded away while they are
 * carried, so that it hides no place to drop them.
 */
final class SelectionPanel {
  /** Longer than a double click, and than an arrow key's step over an empty cell. */
  private static final Duration PATIENCE = Duration.millis(500);

  private final Grid grid;
  private final GridViewModel model;
  private final Workspace workspace;
  private final Region panel;
  private final PauseTransition pause = new PauseTransition(PATIENCE);

  SelectionPanel(Grid grid, GridViewModel model, Region panel) {
    this.grid = grid;
    this.model = model;
    workspace = model.workspace();
    this.panel = panel;
    pause.setOnFinished(event -> apply());
    workspace.selectionProperty().subscribe(selection -> follow());
    grid.pressedProperty().subscribe((was, now) -> follow());
    model.inHand.map(Optional::isPresent).subscribe((was, now) -> follow());
    workspace.onOpen(project -> apply());
    apply();
  }

  /** It must not come between the pointer and the exam that is being dragged or double-clicked. */
  private void follow() {
    pause.stop();
    if (model.inHand.get().isPresent()) {
      Nodes.showIf(panel, false);
      return;
    }
    if (grid.isPressed()) {
      return;
    }
    boolean underPointer = grid.isHover() && grid.pointer().fromRight() < panel.prefWidth(-1);
    if (workspace.selection().isEmpty() || underPointer) {
      pause.playFromStart();
    } else {
      apply();
    }
  }

  private void apply() {
    boolean wanted = !workspace.selection().isEmpty();
    if (wanted && !panel.isVisible() && model.cursor.get().index() >= 0) {
      grid.revealAfterLayout();
    }
    Nodes.showIf(panel, wanted);
  }
}
