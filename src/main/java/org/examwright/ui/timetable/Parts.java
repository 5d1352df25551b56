package org.examwright.ui.timetable;

import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Small pieces that the timetable's views share. */
final class Parts {
  private Parts() {}

  static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** A label that wraps, and is never cut short. */
  static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  static <T extends Region> T rigid(T node) {
    node.setMinWidth(Region.USE_PREF_SIZE);
    return node;
  }

  static <T extends Region> T growing(T node) {
    node.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(node, Priority.ALWAYS);
    return node;
  }

  static HBox row(Node... nodes) {
    HBox row = new HBox(6, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  static Hyperlink link(String text, Runnable action) {
    Hyperlink link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** A tooltip is slow to make, so it waits until the mouse comes. */
  static void explain(Control control, String text) {
    control.setOnMouseEntered(
        event -> {
          if (control.getTooltip() == null) {
            Tooltip tip = new Tooltip(text);
            tip.setWrapText(true);
            tip.setMaxWidth(520);
            control.setTooltip(tip);
          }
        });
  }

  static void showIf(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** A list whose rows take the list's width, so that it never scrolls sideways. */
  static <T> ListView<T> list(Function<T, Node> row, Function<T, String> spoken) {
    ListView<T> list = new ListView<>();
    list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "timetable-list");
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(empty || item == null ? null : row.apply(item));
                setAccessibleText(empty || item == null ? null : spoken.apply(item));
              }
            });
    return list;
  }
}
