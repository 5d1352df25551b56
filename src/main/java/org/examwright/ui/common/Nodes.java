package org.examwright.ui.common;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Small pieces that every page is made of. An underscore in their text is shown as it is. */
public final class Nodes {
  private Nodes() {}

  public static Label label(String text, String... styleClasses) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** A label that wraps, and is never cut short. */
  public static Label paragraph(String text, String... styleClasses) {
    Label label = label(text, styleClasses);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static Hyperlink link(String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** It shows a view model's state, whatever a click would make of it. */
  public static ToggleButton toggle(String label, ObservableValue<Boolean> on, Runnable action) {
    ToggleButton button =
        new ToggleButton(label) {
          @Override
          public void fire() {
            action.run();
          }
        };
    button.selectedProperty().bind(on);
    return rigid(button);
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(6, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** It keeps its width when its row is short of room. */
  public static <T extends Region> T rigid(T node) {
    node.setMinWidth(Region.USE_PREF_SIZE);
    return node;
  }

  /** It takes whatever width its row has to spare. */
  public static <T extends Region> T growing(T node) {
    node.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(node, Priority.ALWAYS);
    return node;
  }

  /** A hidden node takes no room. */
  public static void showIf(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
