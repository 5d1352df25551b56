package org.examwright.ui.timetable.grid;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.kordamp.ikonli.feather.Feather;

/** Says which timetable the grid is being compared with, and steps through what moved. */
final class MovesBar extends HBox {
  MovesBar(Dialogs dialogs, ToolbarViewModel model) {
    Label words = Nodes.growing(Nodes.label(""));
    words.setId("moves-summary");
    words.textProperty().bind(model.comparison);
    Hyperlink list =
        Nodes.link(
            Texts.get("grid.list-moves"),
            () -> dialogs.inform(Texts.get("grid.what-moved"), words.getText(), model.moves()));
    getStyleClass().add("moves-bar");
    getChildren()
        .addAll(
            Icons.of(Feather.CORNER_DOWN_RIGHT, Styles.SUCCESS),
            words,
            Nodes.rigid(list),
            Icons.iconButton(
                Texts.get("grid.previous-move"),
                Feather.CHEVRON_LEFT,
                () -> model.stepThroughMoves(-1)),
            Icons.iconButton(
                Texts.get("grid.next-move"),
                Feather.CHEVRON_RIGHT,
                () -> model.stepThroughMoves(1)),
            Icons.iconButton(Texts.get("grid.stop-comparing"), Feather.X, model::stopComparing));
    model.comparison.subscribe(text -> Nodes.showIf(this, !text.isEmpty()));
    list.disableProperty().bind(model.nothingMoved);
  }
}
