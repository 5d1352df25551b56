package org.examwright.ui.compare;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.solve.RunsViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The kept runs, each with a tick that brings it into the comparison. */
final class RunList extends BorderPane {
  private static final DateTimeFormatter FINISHED =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());

  private final ListView<Run> list = new ListView<>();
  private final CompareViewModel model;
  private final RunsViewModel runs;

  RunList(Workspace workspace, CompareViewModel model, RunsViewModel runs) {
    this.model = model;
    this.runs = runs;
    list.setId("run-list");
    list.setAccessibleText(Texts.get("compare.run-list"));
    list.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    list.setPlaceholder(new Label(Texts.get("compare.no-runs-yet")));
    list.setCellFactory(ignored -> new RunCell());
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && selected() != null) {
            model.tick(selected(), !model.isTicked(selected()));
            event.consume();
          } else if (event.getCode() == KeyCode.DELETE && selected() != null) {
            runs.delete(List.of(selected()));
          }
        });
    runs.runsProperty().subscribe(kept -> list.getItems().setAll(kept));
    model
        .tickedProperty()
        .subscribe(
            ticked -> {
              list.refresh();
              ticked.stream()
                  .findFirst()
                  .filter(first -> !list.isFocusWithin())
                  .ifPresent(list::scrollTo);
            });
    workspace.scoredProperty().subscribe(scored -> list.refresh());
    HBox buttons =
        new HBox(
            Icons.iconButton(
                Texts.get("compare.adopt-selected-run"),
                Feather.CHECK,
                () -> runs.adopt(selected())),
            Icons.iconButton(
                Texts.get("compare.rename-selected-run"),
                Feather.EDIT_2,
                () -> runs.askNewName(selected())),
            Icons.iconButton(
                Texts.get("compare.delete-selected-run"),
                Feather.TRASH_2,
                () -> runs.delete(List.of(selected()))));
    buttons.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    list.setPrefHeight(0);
    setCenter(list);
    setBottom(buttons);
  }

  private Run selected() {
    return list.getSelectionModel().getSelectedItem();
  }

  private final class RunCell extends ListCell<Run> {
    @Override
    protected void updateItem(@Nullable Run run, boolean empty) {
      super.updateItem(run, empty);
      setGraphic(run == null ? null : row(run));
      setPrefWidth(0);
    }

    private Node row(Run run) {
      CheckBox tick = new CheckBox();
      tick.setSelected(model.isTicked(run));
      tick.setAccessibleText(Texts.get("compare.tick", run.name()));
      tick.setFocusTraversable(false);
      tick.setOnAction(
          event -> {
            list.requestFocus();
            model.tick(run, tick.isSelected());
          });
      Label name = new Label(run.name());
      name.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(name, Priority.ALWAYS);
      name.setMnemonicParsing(false);
      name.setGraphic(MethodKey.swatch(run.settings().method()));
      Label verdict =
          Nodes.rigid(
              Nodes.label(
                  run.feasible()
                      ? Words.number(run.penalty())
                      : Texts.get("compare.breaks-rules", run.penalty())));
      String detail =
          Stream.of(runs.note(run), FINISHED.format(run.finished()))
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" · "));
      String spoken = verdict.getText() + ", " + detail;
      setAccessibleText(
          tick.isSelected()
              ? Texts.get("compare.ticked", run.name(), spoken)
              : run.name() + ", " + spoken);
      VBox words =
          new VBox(
              Nodes.row(name, verdict), Nodes.label(detail, Styles.TEXT_MUTED, Styles.TEXT_SMALL));
      words.setAlignment(Pos.CENTER_LEFT);
      return Nodes.row(tick, Nodes.growing(words));
    }
  }
}
