package org.examwright.ui.timetable.grid;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Says which timetable the grid is being compared with, and steps through what moved. */
final class MovesBar extends HBox {
  private final GridViewModel model;

  MovesBar(Services services, GridViewModel model) {
    this.model = model;
    Workspace workspace = services.workspace();
    Label words = Nodes.growing(Nodes.label(""));
    words.setId("moves-summary");
    Hyperlink list =
        Nodes.link(
            "List the moves",
            () -> {
              GridContents contents = model.contents.get();
              services
                  .dialogs()
                  .inform(
                      "What moved",
                      words.getText(),
                      contents.moved().stream()
                          .map(exam -> GridWords.move(contents, exam))
                          .toList());
            });
    getStyleClass().add("moves-bar");
    getChildren()
        .addAll(
            Icons.of(Feather.CORNER_DOWN_RIGHT, Styles.SUCCESS),
            words,
            Nodes.rigid(list),
            Icons.iconButton("Previous moved exam", Feather.CHEVRON_LEFT, () -> step(-1)),
            Icons.iconButton("Next moved exam", Feather.CHEVRON_RIGHT, () -> step(1)),
            Icons.iconButton(
                "Stop comparing",
                Feather.X,
                () -> workspace.baselineProperty().set(Optional.empty())));
    model.contents.subscribe(
        contents -> {
          Optional<Baseline> baseline = workspace.baselineProperty().get();
          int count = contents.moved().size();
          Nodes.showIf(this, baseline.isPresent());
          list.setDisable(count == 0);
          baseline.ifPresent(
              other ->
                  words.setText(
                      "Compared with "
                          + other.name()
                          + ": "
                          + (count == 0 ? "nothing" : Words.count(count, "exam"))
                          + " moved"));
        });
  }

  private void step(int by) {
    List<String> moved = model.contents.get().moved();
    if (!moved.isEmpty()) {
      int now = model.workspace().selection().stream().findFirst().map(moved::indexOf).orElse(-1);
      int next = now < 0 ? Math.min(0, by) : now + by;
      model.workspace().showExams(List.of(moved.get(Math.floorMod(next, moved.size()))));
    }
  }
}
