package org.examwright.ui.timetable.grid;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.Tips;
import org.kordamp.ikonli.feather.Feather;

/** Views, filters, pins and zoom; while exams are carried, it says what dropping them would do. */
final class GridToolbar extends StackPane {
  private static final double NARROW = 860;

  private final GridViewModel model;

  GridToolbar(GridViewModel model, ToolbarViewModel bar, Grid grid) {
    this.model = model;
    getStyleClass().add("grid-toolbar");
    Label hint = Nodes.label("", Styles.TEXT_MUTED);
    hint.setId("grid-matches");
    hint.textProperty().bind(bar.hint);
    HBox tools =
        Nodes.row(
            views(),
            wholeSeason(),
            departments(bar.departments),
            Nodes.growing(hint),
            rooms(),
            pins(new GridMenus(model, grid)),
            Icons.iconButton(
                Texts.get("grid.zoom-out"), Feather.ZOOM_OUT, () -> model.stepZoom(-1)),
            Icons.iconButton(Texts.get("grid.zoom-in"), Feather.ZOOM_IN, () -> model.stepZoom(1)),
            Legend.button());
    tools.setSpacing(4);
    tools.setMinWidth(0);
    Label aim = Nodes.label("", Styles.TEXT_BOLD);
    Label outcome = Nodes.label("");
    outcome.setId("drop-outcome");
    Label keys = Nodes.label(Texts.get("grid.carrying-keys"), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    VBox verdict = new VBox(Nodes.row(Nodes.growing(aim), Nodes.rigid(keys)), outcome);
    verdict.getStyleClass().add("verdict");
    getChildren().addAll(tools, verdict);
    bar.verdict.subscribe(
        now -> {
          verdict.setVisible(now.isPresent());
          tools.setVisible(now.isEmpty());
          now.ifPresent(
              said -> {
                aim.setText(said.aim());
                outcome.setText(said.outcome());
                outcome.pseudoClassStateChanged(Styles.STATE_DANGER, !said.legal());
              });
        });
  }

  private Node views() {
    ToggleButton rooms =
        toggle(
            "grid-by-room",
            Texts.get("grid.by-room"),
            Texts.get("grid.by-room-tip"),
            model.byDay.not(),
            () -> model.byDay.set(false));
    ToggleButton days =
        toggle(
            "grid-by-day",
            Texts.get("grid.by-day"),
            Texts.get("grid.by-day-tip"),
            model.byDay,
            () -> model.byDay.set(true));
    rooms.getStyleClass().add(Styles.LEFT_PILL);
    days.getStyleClass().add(Styles.RIGHT_PILL);
    HBox both = Nodes.row(rooms, days);
    both.setSpacing(0);
    return Nodes.rigid(both);
  }

  private Node wholeSeason() {
    return toggle(
        "grid-whole",
        Texts.get("grid.whole"),
        Texts.get("grid.whole-tip"),
        model.zoom.isEqualTo(0),
        () -> model.showWhole(!model.isWhole()));
  }

  private static ToggleButton toggle(
      String id, String label, String tip, ObservableValue<Boolean> on, Runnable action) {
    ToggleButton button = Nodes.toggle(label, on, action);
    button.setId(id);

    Tips.explain(button, tip);
    return button;
  }

  private Node departments(ObservableList<String> names) {
    ComboBox<String> box =
        Choices.of(List.of(), name -> name.isEmpty() ? Texts.get("grid.all-departments") : name);

    box.setId("grid-department");
    box.setAccessibleText(Texts.get("grid.one-department"));
    box.setMinWidth(80);
    box.setMaxWidth(150);
    // A list that is replaced clears the box, which is no choice of the officer's.
    box.valueProperty()
        .subscribe((was, name) -> Optional.ofNullable(name).ifPresent(model.department::set));
    model.department.subscribe(name -> box.setValue(name));
    Runnable refill =
        () -> {
          box.setValue(null);
          box.getItems().setAll(names);
          box.setValue(model.department.get());
          Nodes.showIf(box, names.size() > 1);
        };
    names.subscribe(refill);
    refill.run();
    return box;
  }

  private Node rooms() {
    CheckMenuItem hideEmpty = new CheckMenuItem(Texts.get("grid.hide-empty"));
    hideEmpty.setId("grid-hide-empty");
    hideEmpty.selectedProperty().bindBidirectional(model.hideEmpty);
    MenuButton button = menu("grid-show", Texts.get("grid.show"), Feather.EYE);
    CheckMenuItem small = new CheckMenuItem(Texts.get("grid.each-small-room"));
    small.setId("grid-small-rooms");
    small.selectedProperty().bindBidirectional(model.eachSmallRoom);
    small.visibleProperty().bind(model.contents.map(contents -> contents.columns().canFold()));
    button.getItems().addAll(hideEmpty, small);
    button.disableProperty().bind(model.byDay);
    return button;
  }

  private Node pins(GridMenus menus) {
    MenuButton button = menu("grid-pins", Texts.get("grid.pins"), Feather.LOCK);
    // A menu with no items never opens, so it starts with one.
    button.getItems().add(new MenuItem());
    button.setOnShowing(event -> button.getItems().setAll(menus.pinItems()));
    return button;
  }

  private MenuButton menu(String id, String label, Feather icon) {
    MenuButton button = new MenuButton("", Icons.of(icon));
    button
        .textProperty()
        .bind(widthProperty().map(width -> width.doubleValue() < NARROW ? "" : label));
    button.setId(id);
    button.setAccessibleText(label);
    button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);
    Tips.explain(button, label);
    return Nodes.rigid(button);
  }
}
