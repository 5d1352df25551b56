package org.examwright.ui.importing;

import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.examwright.io.lists.ListUse;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;

/** Asks whether the lists replace the project's, add to them or take from them. */
final class UseBar extends HBox {
  private boolean showingState;

  UseBar(ImportViewModel model) {
    getStyleClass().addAll("line", "use-bar");
    ToggleGroup group = new ToggleGroup();
    getChildren().add(Nodes.label(Texts.get("importing.these-rows-are"), "strong"));
    for (ListUse use : ListUse.values()) {
      RadioButton button = new RadioButton(Texts.of("importing.use", use));
      button.setToggleGroup(group);
      button
          .selectedProperty()
          .addListener(
              (property, was, now) -> {
                if (now && !showingState) {
                  model.use(use);
                }
              });
      model.state.subscribe(
          state -> {
            showingState = true;
            button.setSelected(state.use() == use);
            showingState = false;
          });
      getChildren().add(button);
    }
  }
}
