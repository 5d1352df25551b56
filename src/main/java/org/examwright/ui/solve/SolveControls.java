package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/**
 * The Optimise button with its drop-down, how much it may change, the Stop button, and the Solve
 * menu.
 */
public final class SolveControls {
  private static final Duration POLL = Duration.millis(250);
  private static final List<Double> TIMES = List.of(10.0, 30.0, 60.0, 300.0, 1800.0);

  private final Workspace workspace;
  private final SolveViewModel model;
  private final ObservableValue<Settings> settings;
  private final ObservableValue<Boolean> stopping;
  private final Command optimise;
  private final Command stop;
  private final Command afresh;
  private final Command allSettings;

  /**
   * @param closed true while no project is open
   * @param beforeRun brings the frozen past up to the minute
   */
  public SolveControls(
      Services services, SolveViewModel model, BooleanExpression closed, Runnable beforeRun) {
    this.model = model;
    workspace = services.workspace();
    settings = workspace.projectProperty().map(Project::settings);
    stopping = model.stoppingProperty();
    Timeline watch = new Timeline(new KeyFrame(POLL, event -> model.poll()));
    watch.setCycleCount(Animation.INDEFINITE);
    workspace
        .solvingProperty()
        .subscribe(
            running -> {
              if (running) {
                watch.play();
              } else {
                watch.stop();
              }
            });
    BooleanExpression unable = closed.or(workspace.solvingProperty());
    optimise =
        Command.of(
                Texts.get("solve.optimise"),
                () -> {
                  beforeRun.run();
                  model.optimise();
                })
            .on("Shortcut+R")
            .unless(unable);
    stop =
        Command.of(Texts.get("solve.stop"), model::stop)
            .on("Shortcut+Period")
            .unless(workspace.solvingProperty().not());
    afresh =
        Command.of(
                Texts.get("solve.start-afresh-around-pins"),
                () -> {
                  beforeRun.run();
                  model.startAfresh();
                })
            .on("Shortcut+Shift+R")
            .unless(unable);
    allSettings =
        Command.of(Texts.get("solve.settings-menu"), this::editSettings)
            .on("Shortcut+Comma")
            .unless(closed);
  }

  private void editSettings() {
    new SettingsDialog(settings.getValue()).showAndWait().ifPresent(model::setSettings);
  }

  public SplitMenuButton optimiseButton() {
    SplitMenuButton button = new SplitMenuButton();
    button.setId("optimise");
    button.setGraphic(Icons.of(Feather.PLAY));
    button.getStyleClass().add(Styles.ACCENT);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button
        .textProperty()
        .bind(settings.map(now -> Texts.get("solve.optimise-for", SolveWords.budget(now))));
    button.setTooltip(new Tooltip(Texts.get("solve.optimise-tip")));
    button.disableProperty().bind(optimise.disabled());
    TIMES.forEach(seconds -> button.getItems().add(timeItem(seconds)));
    button.getItems().addAll(new SeparatorMenuItem(), allSettings.itemWithoutKeys());
    button.setOnAction(event -> optimise.action().run());
    return button;
  }

  private MenuItem timeItem(Double seconds) {
    CheckMenuItem item =
        new CheckMenuItem(Texts.get("solve.for-time", SolveWords.seconds(seconds)));
    settings.subscribe(now -> item.setSelected(seconds.equals(now.seconds())));
    item.setOnAction(
        event -> {
          model.setSeconds(seconds);
          item.setSelected(true);
        });
    return item;
  }

  /** Hidden until there is a timetable to change. */
  public Control changeChoice() {
    ComboBox<Settings.Change> box =
        Choices.of(List.of(Settings.Change.values()), each -> Texts.of("solve.allow", each));
    box.setId("allowed-change");
    box.setAccessibleText(Texts.get("solve.allow-spoken"));
    box.setTooltip(new Tooltip(Texts.get("solve.allow-tip")));
    box.valueProperty().bindBidirectional(model.changeProperty());
    box.disableProperty().bind(optimise.disabled());
    workspace
        .projectProperty()
        .subscribe(project -> Nodes.showIf(box, !project.timetable().placements().isEmpty()));
    return Nodes.rigid(box);
  }

  public Button stopButton() {
    Button button = stop.button(Feather.SQUARE);
    button.setId("stop");
    // It stays enabled, or the focus would pass to Undo.
    button
        .textProperty()
        .bind(stopping.map(asked -> Texts.get(asked ? "solve.stopping" : "solve.stop")));
    button.setTooltip(new Tooltip(Texts.get("solve.stop-tip")));
    return button;
  }

  public Menu menu(MenuItem freeze) {
    Menu menu = new Menu(Texts.get("solve.menu-solve"));
    menu.getItems()
        .addAll(
            optimise.item(),
            afresh.item(),
            stop.item(),
            new SeparatorMenuItem(),
            freeze,
            allSettings.item());
    return menu;
  }
}
