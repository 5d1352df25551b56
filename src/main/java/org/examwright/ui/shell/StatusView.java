package org.examwright.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.examwright.ui.common.Icons;
import org.examwright.ui.project.ProjectViewModel;
import org.examwright.ui.publish.PublishControls;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The state of the timetable on the left, and what is going on on the right. */
final class StatusView extends StatusBar {
  /** For the bar's padding, and the gaps between its figures. */
  private static final double MARGINS = 50;

  private final List<Region> essential;
  private final List<Labeled> optional;

  StatusView(
      Services services,
      SolveViewModel solving,
      ProjectViewModel files,
      PublishControls publishing,
      Runnable showFaults) {
    StatusViewModel model = new StatusViewModel(services);
    Workspace workspace = services.workspace();
    Button faults =
        button(
            "status-faults",
            model.faults,
            Texts.get("shell.faults-tip"),
            Icons.of(Feather.INBOX),
            showFaults);
    model.verdict.subscribe(verdict -> showVerdict(faults, verdict));
    Button edition =
        button(
            "status-edition",
            model.edition,
            Texts.get("shell.edition-tip"),
            Icons.of(Feather.SEND),
            () -> {
              workspace.show(Page.TIMETABLE);
              workspace.showChanges();
            });
    Button frozen =
        button(
            "status-frozen",
            publishing.past().words(),
            Texts.get("shell.frozen-tip"),
            Icons.of(Feather.LOCK),
            publishing::editPast);
    frozen.disableProperty().bind(workspace.solvingProperty());
    Button hardship =
        button(
            "status-hardship",
            model.hardship,
            Texts.get("shell.hardship-tip"),
            Icons.of(Feather.USERS),
            () -> workspace.show(Page.STUDENTS));
    Label office = shown(new Label(), "status-office", model.office);
    office.setTooltip(new Tooltip(Texts.get("shell.office-tip")));
    office.setGraphic(Icons.of(Feather.HOME));
    Button rota =
        button(
            "status-rota",
            model.rota,
            Texts.get("shell.mend-rota-tip"),
            Icons.of(Feather.ALERT_TRIANGLE, Styles.WARNING),
            () -> workspace.show(Page.ROTA));
    Label penalty = shown(new Label(), "status-penalty", model.penalty);
    Label pins = shown(new Label(), "status-pins", model.pins);
    HBox figures = new HBox(faults, penalty, pins, edition, frozen, hardship, office, rota);
    figures.getStyleClass().add("figures");
    figures.visibleProperty().bind(files.closedProperty().not());

    HBox right = progress(services, solving, files);
    setText("");
    setMinWidth(0);
    getLeftItems().add(figures);
    getRightItems().add(right);
    essential = List.of(faults, penalty, pins, edition, frozen, rota, right);
    optional = List.of(hardship, office);
    for (Labeled figure : optional) {
      figure.visibleProperty().unbind();
      figure.textProperty().subscribe(this::requestLayout);
    }
  }

  private static HBox progress(Services services, SolveViewModel solving, ProjectViewModel files) {
    StringProperty notice = notice(services.workspace());
    ObservableValue<String> doing =
        Bindings.when(files.activityProperty().isNotEmpty())
            .then(files.activityProperty())
            .otherwise(
                Bindings.when(notice.isNotEmpty())
                    .then(notice)
                    .otherwise(solving.statusProperty()));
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
    return right;
  }

  private static void showVerdict(Button faults, StatusViewModel.Verdict verdict) {
    faults.setGraphic(
        switch (verdict) {
          case NOT_BEGUN -> Icons.of(Feather.INBOX);
          case BROKEN -> Icons.of(Feather.ALERT_TRIANGLE);
          case SOUND -> Icons.of(Feather.CHECK_CIRCLE);
        });
    faults.pseudoClassStateChanged(Styles.STATE_DANGER, verdict == StatusViewModel.Verdict.BROKEN);
    faults.pseudoClassStateChanged(Styles.STATE_SUCCESS, verdict == StatusViewModel.Verdict.SOUND);
  }

  private static Button button(
      String id, ObservableValue<String> text, String tip, Node icon, Runnable action) {
    Button button = shown(new Button(), id, text);
    button.getStyleClass().add("clickable");
    button.setTooltip(new Tooltip(tip));
    button.setGraphic(icon);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A figure that is cut short misleads, so one that does not fit is left out whole. */
  @Override
  protected void layoutChildren() {
    double room = getWidth() - MARGINS;
    for (Region part : essential) {
      room -= part.isManaged() ? part.prefWidth(-1) : 0;
    }
    for (Labeled figure : optional) {
      room -= figure.prefWidth(-1);
      figure.setVisible(room >= 0 && !figure.getText().isEmpty());
    }
    super.layoutChildren();
  }

  /** The last passing remark, for a few seconds or until a run starts. */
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
    workspace
        .solvingProperty()
        .subscribe(
            running -> {
              if (running) {
                notice.set("");
              }
            });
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
