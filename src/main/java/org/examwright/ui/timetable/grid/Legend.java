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
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** What the grid's marks mean, and its keys. */
final class Legend {
  private Legend() {}

  static MenuButton button() {
    VBox marks =
        new VBox(
            5,
            Nodes.label(Texts.get("grid.legend.marks"), Styles.TEXT_BOLD),
            mark(
                Feather.ALERT_TRIANGLE, Texts.get("grid.legend.breaks-a-hard-rule"), Styles.DANGER),
            mark(Feather.ZAP, Texts.get("grid.legend.among-the-costliest-exams"), Styles.WARNING),
            mark(Feather.LOCK, Texts.get("grid.legend.period-and-rooms-pinned"), Styles.ACCENT),
            mark(Feather.CLOCK, Texts.get("grid.legend.period-pinned"), Styles.ACCENT),
            mark(Feather.MAP_PIN, Texts.get("grid.legend.rooms-pinned"), Styles.ACCENT),
            mark(Feather.ANCHOR, Texts.get("grid.legend.held"), Styles.ACCENT),
            mark(
                Feather.SCISSORS, Texts.get("grid.legend.split-over-several-rooms"), Styles.ACCENT),
            mark(Feather.CHEVRONS_DOWN, Texts.get("grid.legend.runs-on"), Styles.ACCENT),
            mark(Feather.USER, Texts.get("grid.legend.apart"), Styles.ACCENT),
            mark(Feather.REPEAT, Texts.get("grid.legend.later"), Styles.ACCENT),
            mark(Feather.PAUSE, Texts.get("grid.legend.overlap"), Styles.WARNING),
            mark(
                Feather.CORNER_DOWN_RIGHT,
                Texts.get("grid.legend.moved-from-its-dashed"),
                Styles.SUCCESS),
            mark(Feather.SLASH, Texts.get("grid.legend.hatched-the-room-is"), Styles.ACCENT),
            Nodes.label(Texts.get("grid.legend.in-the-whole-season"), Styles.TEXT_BOLD),
            Nodes.label(Texts.get("grid.legend.the-stronger-the-blue")),
            Nodes.label(Texts.get("grid.legend.triangle-and-dot")));
    GridPane keys = new GridPane(12, 5);
    keys.add(Nodes.label(Texts.get("grid.legend.keys"), Styles.TEXT_BOLD), 0, 0);
    key(keys, Texts.get("grid.legend.arrows"), Texts.get("grid.legend.go-from-exam-to"));
    key(keys, Texts.get("grid.legend.enter"), Texts.get("grid.legend.pick-up-and-put"));
    key(keys, Texts.get("grid.legend.esc"), Texts.get("grid.legend.put-back"));
    key(keys, "P", Texts.get("grid.legend.pin-or-unpin"));
    key(keys, "S", Texts.get("grid.legend.swap-two-selected-exams"));
    key(keys, "R", Texts.get("grid.legend.rooms-and-seats"));
    key(keys, "C", Texts.get("grid.legend.candidate"));
    key(keys, Texts.get("grid.legend.delete"), Texts.get("grid.legend.unplace"));
    key(keys, "D", Texts.get("grid.legend.by-day-or-by"));
    key(keys, "W", Texts.get("grid.legend.whole-season"));
    key(keys, "Shift+F10", Texts.get("grid.legend.the-cell-menu"));
    CustomMenuItem content = new CustomMenuItem(new HBox(28, marks, keys));
    content.getStyleClass().add("legend");
    MenuButton button = new MenuButton("", Icons.of(Feather.HELP_CIRCLE), content);
    button.setId("grid-legend");
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
    button.setAccessibleText(Texts.get("grid.legend.marks-and-keys"));
    button.setTooltip(new Tooltip(Texts.get("grid.legend.marks-and-keys")));
    return button;
  }

  private static Node mark(Feather icon, String meaning, String style) {
    return Nodes.row(Icons.of(icon, style), Nodes.label(meaning));
  }

  private static void key(GridPane keys, String key, String meaning) {
    keys.addRow(keys.getRowCount(), Nodes.label(key, Styles.TEXT_MUTED), Nodes.label(meaning));
  }
}
