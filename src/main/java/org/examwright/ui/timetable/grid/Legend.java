package org.examwright.ui.timetable.grid;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.scene.Node;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.kordamp.ikonli.feather.Feather;

/** What the grid's marks mean, and its keys. */
final class Legend {
  private Legend() {}

  static MenuButton button() {
    VBox marks =
        new VBox(
            5,
            Nodes.label("Marks", Styles.TEXT_BOLD),
            mark(Feather.ALERT_TRIANGLE, "Breaks a hard rule", Styles.DANGER),
            mark(Feather.ZAP, "Among the costliest exams", Styles.WARNING),
            mark(Feather.LOCK, "Period and rooms pinned", Styles.ACCENT),
            mark(Feather.CLOCK, "Period pinned", Styles.ACCENT),
            mark(Feather.MAP_PIN, "Rooms pinned", Styles.ACCENT),
            mark(Feather.SCISSORS, "Split over several rooms", Styles.ACCENT),
            mark(Feather.CORNER_DOWN_RIGHT, "Moved, from its dashed outline", Styles.SUCCESS),
            mark(Feather.SLASH, "Hatched: the room is closed", Styles.ACCENT));
    GridPane keys = new GridPane(12, 5);
    keys.add(Nodes.label("Keys", Styles.TEXT_BOLD), 0, 0);
    key(keys, "Arrows", "Go from exam to exam; Shift selects more");
    key(keys, "Enter", "Pick up, and put down");
    key(keys, "Esc", "Put back");
    key(keys, "P", "Pin or unpin");
    key(keys, "S", "Swap two selected exams");
    key(keys, "R", "Rooms and seats");
    key(keys, "Delete", "Unplace");
    key(keys, "Shift+F10", "The cell's menu");
    CustomMenuItem content = new CustomMenuItem(new HBox(28, marks, keys));
    content.getStyleClass().add("legend");
    MenuButton button = new MenuButton("", Icons.of(Feather.HELP_CIRCLE), content);
    button.setId("grid-legend");
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
    button.setAccessibleText("Marks and keys");
    button.setTooltip(new Tooltip("Marks and keys"));
    return button;
  }

  private static Node mark(Feather icon, String meaning, String style) {
    return Nodes.row(Icons.of(icon, style), Nodes.label(meaning));
  }

  private static void key(GridPane keys, String key, String meaning) {
    keys.addRow(keys.getRowCount(), Nodes.label(key, Styles.TEXT_MUTED), Nodes.label(meaning));
  }
}
