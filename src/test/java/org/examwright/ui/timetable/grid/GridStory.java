package org.examwright.ui.timetable.grid;

import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.examwright.model.Placement;
import org.examwright.ui.WindowTest;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.timetable.TimetableView;
import org.examwright.ui.timetable.UnplacedView;
import org.examwright.ui.timetable.ViolationsView;
import org.examwright.ui.workspace.Services;

/** The grid above its two lists, with ways to point at what is drawn on it. */
abstract class GridStory extends WindowTest {

  @Override
  protected Parent view(Services given) {
    HBox lists =
        new HBox(Nodes.growing(new ViolationsView(given)), Nodes.growing(new UnplacedView(given)));
    lists.setPrefHeight(170);
    BorderPane root = new BorderPane(new TimetableView(given));
    root.setBottom(lists);
    return root;
  }

  Grid grid() {
    return GridView.beside(stage.getScene().getRoot()).orElseThrow().grid();
  }

  GridContents contents() {
    return onWindow(() -> grid().geometry().contents());
  }

  Chip chip(String exam) {
    return contents().chipOf(exam).orElseThrow();
  }

  Point2D at(String exam) {
    GridPosition spot = GridPosition.of(chip(exam), contents());
    return onWindow(() -> grid().onScreen(spot));
  }

  /** The foot of a cell, which no chip covers. */
  Point2D cell(int period, int room) {
    GridPosition spot = new GridPosition(period, room, -1);
    return onWindow(
        () -> grid().onScreen(spot).add(0, grid().geometry().bounds(spot).getHeight() / 2 - 6));
  }

  Placement place(String exam) {
    return onWindow(() -> workspace.timetable().placements().get(exam));
  }

  String text(String query) {
    settle();
    return onWindow(() -> lookup(query).queryLabeled().getText());
  }

  String undoName() {
    return onWindow(() -> workspace.undoNameProperty().get());
  }
}
