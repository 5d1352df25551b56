package org.examwright.ui.timetable.grid;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;

/** The grid under its toolbar, and what the views around it may ask of it. */
public final class GridView extends BorderPane {
  private final GridViewModel model;
  private final Grid grid;

  public GridView(Services services) {
    model = new GridViewModel(services);
    grid = new Grid(model, widthProperty());
    setId("grid-view");
    ToolbarViewModel bars = new ToolbarViewModel(model);
    setTop(new VBox(new GridToolbar(model, bars, grid), new MovesBar(services.dialogs(), bars)));
    setCenter(grid);
    setMinSize(0, 0);
  }

  /** Puts a panel beside the grid for as long as something is selected. */
  public void showForSelection(Region panel) {
    new SelectionPanel(grid, model, panel);
    setRight(panel);
  }

  /** The one in the same window as this node, for the views that hand exams to it. */
  public static Optional<GridView> beside(Node node) {
    return node.getScene() != null && node.getScene().lookup("#grid-view") instanceof GridView view
        ? Optional.of(view)
        : Optional.empty();
  }

  /** The timetable on show. What follows this, and not the workspace, lets the grid draw first. */
  public ObservableValue<Scored> shown() {
    return model.contents.map(GridContents::scored);
  }

  /** Picks up the selection, to be placed with the arrow keys or a click. */
  public void pickUp() {
    grid.pickUp();
  }

  public void takeFocus() {
    grid.requestFocus();
  }

  /** Takes over a drag of the selection that began in another view. */
  public void dragStarted(MouseEvent event) {
    grid.pointer().startCarrying(event);
  }

  public void dragged(MouseEvent event) {
    grid.pointer().dragged(event);
  }

  public void dragEnded(MouseEvent event) {
    grid.pointer().released(event);
  }

  Grid grid() {
    return grid;
  }

  GridViewModel model() {
    return model;
  }
}
