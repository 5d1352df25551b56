package org.examwright.ui.timetable;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.grid.GridView;
import org.examwright.ui.timetable.inspector.Inspector;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The grid of periods by rooms, with its toolbar above and the inspector beside it. */
public final class TimetableView extends StackPane {

  public TimetableView(Services services) {
    GridView grid = new GridView(services);
    Workspace workspace = services.workspace();
    Node empty =
        new EmptyState(
            Feather.GRID,
            Texts.get("timetable.no-grid"),
            Texts.get("timetable.no-grid-advice"),
            Icons.button(
                Texts.get("timetable.add-periods"),
                Feather.CALENDAR,
                () -> workspace.show(Page.PERIODS)),
            Icons.button(
                Texts.get("timetable.add-rooms"), Feather.HOME, () -> workspace.show(Page.ROOMS)));

    grid.showForSelection(new Inspector(services, grid.shown(), grid::pickUp, grid::takeFocus));
    getChildren().addAll(empty, grid);
    setMinSize(0, 0);
    getStyleClass().add("timetable-view");
    getStylesheets().add(Theme.sheet("timetable.css"));
    // The grid follows a moment later, and until then nothing is missing.
    workspace
        .projectProperty()
        .subscribe(project -> empty.setVisible(!hasCells(project.problem())));
    grid.shown().subscribe(shown -> grid.setVisible(hasCells(shown.problem())));
  }

  private static boolean hasCells(Problem problem) {
    return !problem.periods().isEmpty()
        && (!problem.rooms().isEmpty() || !problem.exams().stream().allMatch(Exam::needsRoom));
  }
}
