package org.examwright.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.examwright.ui.common.Icons;
import org.examwright.ui.project.ProjectViewModel;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The state of the timetable on the left, and what is going on on the right. */
final class StatusView extends StatusBar {
  StatusView(
      Services services, SolveViewModel solving, ProjectViewModel files, Runnable showFaults) {
    StatusViewModel model = new StatusViewModel(services);
    Button faults = shown(new Button(), "status-faults", model.faults);
    faults.setOnAction(event -> showFaults.run());
    faults.setTooltip(new Tooltip(Texts.get("shell.faults-tip")));
    model.verdict.subscribe(
        verdict -> {
          faults.setGraphic(
              switch (verdict) {
                case NOT_BEGUN -> Icons.of(Feather.INBOX);
                case BROKEN -> Icons.of(Feather.ALERT_TRIANGLE);
                case SOUND -> Icons.of(Feather.CHECK_CIRCLE);
              });
          faults.pseudoClassStateChanged(
              Styles.STATE_DANGER, verdict == StatusViewModel.Verdict.BROKEN);
          faults.pseudoClassStateChanged(
              Styles.STATE_SUCCESS, verdict == StatusViewModel.Verdict.SOUND);
        });
    Button hardship = shown(new Button(), "status-hardship", model.hardship);
    hardship.setOnAction(event -> services.workspace().show(Page.STUDENTS));
    hardship.setTooltip(new Tooltip(Texts.get("shell.hardship-tip")));
    hardship.setGraphic(Icons.of(Feather.USERS));
    hardship.setMinWidth(0);
    Label office = shown(new Label(), "status-office", model.office);
    office.setTooltip(new Tooltip(Texts.get("shell.office-tip")));
    office.setGraphic(Icons.of(Feather.HOME));
    office.setMinWidth(0);
    Button rota = shown(new Button(), "status-rota", model.rota);
    rota.setOnAction(event -> services.workspace().show(Page.ROTA));
    rota.setTooltip(new Tooltip(Texts.get("shell.mend-rota-tip")));
    rota.setGraphic(Icons.of(Feather.ALERT_TRIANGLE, Styles.WARNING));
    HBox figures =
        new HBox(
            faults,
            shown(new Label(), "status-penalty", model.penalty),
            shown(new Label(), "status-pins", model.pins),
            hardship,
            office,
            rota);
    figures.getStyleClass().add("figures");
    figures.visibleProperty().bind(files.closedProperty().not());

    ObservableValue<String> doing =
        Bindings.when(files.activityProperty().isNotEmpty())
            .then(files.activityProperty())
            .otherwise(
                Bindings.when(solving.statusProperty().isNotEmpty())
                    .then(solving.statusProperty())
                    .otherwise(notice(services.workspace())));
    Label activity = shown(new Label(), "status-activity", doing);
    activity.setMinWidth(0);
    activity.setTooltip(new Tooltip());
    activity.getTooltip().textProperty().bind(doing);
    ProgressBar bar = new ProgressBar();
    bar.setAccessibleText(Texts.get("shell.solvers-progress"));
    bar.progressProperty().bind(solving.shareProperty());
    bar.visibleProperty().bind(services.workspace().solvingProperty());
    bar.managedProperty().bind(bar.visibleProperty());
    bar.setMinWidth(120);
    HBox right = new HBox(activity, bar);
    right.getStyleClass().add("figures");
    setText("");
    setMinWidth(0);
    getLeftItems().add(figures);
    getRightItems().add(right);
  }

  /** The last passing remark, for a few seconds. */
  private static StringProperty notice(Workspace workspace) {
    StringProperty notice = new SimpleStringProperty("");
    PauseTransition fade = new PauseTransition(Duration.seconds(8));
    fade.setOnFinished(event -> notice.set(""));
    workspace.onNotice(
        text -> {
          notice.set(text);
          fade.playFromStart();
        });
    workspace.onOpen(project -> notice.set(""));
    return notice;
  }

  private static <T extends Labeled> T shown(T node, String id, ObservableValue<String> text) {
    node.setId(id);
    node.getStyleClass().setAll("figure");
    node.setMnemonicParsing(false);
    node.setMinWidth(USE_PREF_SIZE);
    node.textProperty().bind(text);
    node.visibleProperty().bind(node.textProperty().isNotEmpty());
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }
}
