package org.examwright.ui.common;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What a view shows when it has nothing to show: why, and what to do next. */
public final class EmptyState extends VBox {
  public EmptyState(Feather icon, String headline, String advice, Node... actions) {
    Label title = new Label(headline);
    title.getStyleClass().add("headline");
    Label text = new Label(advice);
    text.getStyleClass().add("advice");
    text.setWrapText(true);
    getStyleClass().add("empty-state");
    getChildren().addAll(Icons.of(icon, "emblem"), title, text);
    if (actions.length > 0) {
      HBox row = new HBox(8, actions);
      row.setAlignment(Pos.CENTER);
      getChildren().add(row);
    }
  }
}
