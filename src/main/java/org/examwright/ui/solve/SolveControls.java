package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.examwright.model.Method;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Optimise button with its drop-down, the Stop button, and the Solve menu. */
public final class SolveControls {
  private static final Duration GLANCE = Duration.millis(250);
  private static final List<Double> TIMES = List.of(10.0, 30.0, 60.0, 300.0, 1800.0);

  private final Workspace workspace;
  private final ObservableValue<Settings> settings;
  private final ObservableValue<Boolean> stopping;
  private final Command optimise;
  private final Command stop;
  private final List<Command> otherRuns;
  private final Command allSettings;

  /**
   * @param closed true while no project is open
   */
  public SolveControls(Services services, SolveViewModel model, BooleanExpression closed) {
    workspace = services.workspace();
    settings = workspace.projectProperty().map(Project::settings);
    stopping = model.stoppingProperty();
    Timeline watch = new Timeline(new KeyFrame(GLANCE, event -> model.glance()));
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
        Command.of(Texts.get("solve.optimise"), model::optimise).on("Shortcut+R").unless(unable);
    stop =
        Command.of(Texts.get("solve.stop"), model::stop)
            .on("Shortcut+Period")
            .unless(workspace.solvingProperty().not());
    Runnable repair =
        () ->
            new RepairDialog(model, workspace.problem().exams().size())
                .showAndWait()
                .ifPresent(Runnable::run);
    Runnable compare =
        () -> {
          workspace.show(Page.COMPARE);
          model.compare(Settings.Start.FRESH);
        };
    otherRuns =
        List.of(
            Command.of(Texts.get("solve.start-afresh-around-pins"), model::startAfresh)
                .on("Shortcut+Shift+R")
                .unless(unable),
            Command.of(Texts.get("solve.repair-menu"), repair).unless(unable),
            Command.of(Texts.get("solve.compare-four-methods"), compare).unless(unable),
            Command.of(Texts.get("solve.what-if"), () -> workspace.show(Page.WHAT_IF))
                .unless(closed));
    allSettings =
        Command.of(Texts.get("solve.settings-menu"), this::editSettings)
            .on("Shortcut+Comma")
            .unless(closed);
  }

  private void editSettings() {
    new SettingsDialog(settings.getValue())
        .showAndWait()
        .ifPresent(
            chosen ->
                workspace.edit(
                    Texts.get("solve.change-solvers-settings"),
                    project -> project.withSettings(chosen)));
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
    for (Double seconds : TIMES) {
      button
          .getItems()
          .add(
              option(
                  Texts.get("solve.for-time", SolveWords.seconds(seconds)),
                  Texts.get("solve.change-time"),
                  now -> seconds.equals(now.seconds()),
                  builder -> builder.seconds(seconds).iterations(null)));
    }
    Menu methods = new Menu(Texts.get("solve.method"));
    for (Method method : SettingsViewModel.METHODS) {
      methods
          .getItems()
          .add(
              option(
                  SolveWords.methodInFull(method),
                  Texts.get("solve.change-method"),
                  now -> method.equals(now.method()),
                  builder -> builder.method(method)));
    }
    button.getItems().add(new SeparatorMenuItem());
    otherRuns.forEach(command -> button.getItems().add(command.itemWithoutKeys()));
    button.getItems().addAll(new SeparatorMenuItem(), methods, allSettings.itemWithoutKeys());
    button.setOnAction(event -> optimise.action().run());
    return button;
  }

  private MenuItem option(
      String label,
      String step,
      Predicate<Settings> chosen,
      UnaryOperator<Settings.Builder> change) {
    CheckMenuItem item = new CheckMenuItem(label);
    settings.subscribe(now -> item.setSelected(chosen.test(now)));
    item.setOnAction(
        event -> {
          workspace.edit(
              step,
              project ->
                  project.withSettings(change.apply(project.settings().toBuilder()).build()));
          item.setSelected(true);
        });
    return item;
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

  public Menu menu() {
    Menu menu = new Menu(Texts.get("solve.menu-solve"));
    menu.getItems().add(optimise.item());
    otherRuns.forEach(command -> menu.getItems().add(command.item()));
    menu.getItems().addAll(stop.item(), new SeparatorMenuItem(), allSettings.item());
    return menu;
  }
}
