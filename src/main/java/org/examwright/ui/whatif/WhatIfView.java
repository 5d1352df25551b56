package org.examwright.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The question on the left, and its answer on the right. */
public final class WhatIfView extends BorderPane {
  private final WhatIfViewModel model;

  public WhatIfView(Services services, SolveViewModel solving) {
    model = new WhatIfViewModel(services, solving);
    getStyleClass().add("what-if");
    getStylesheets().add(Theme.sheet("whatif.css"));
    setLeft(question(services.workspace()));
    Node empty =
        new EmptyState(
            Feather.HELP_CIRCLE, Texts.get("whatif.empty"), Texts.get("whatif.empty-advice"));
    ProgressBar bar = new ProgressBar();
    bar.setPrefWidth(280);
    bar.setAccessibleText(Texts.get("whatif.asking"));
    bar.progressProperty().bind(solving.shareProperty());
    Node waiting =
        new EmptyState(
            Feather.CLOCK, Texts.get("whatif.asking"), Texts.get("whatif.asking-advice"), bar);
    Runnable show =
        () ->
            setCenter(
                model.asking.get()
                    ? waiting
                    : model
                        .answer
                        .get()
                        .<Node>map(found -> new AnswerPane(found, model))
                        .orElse(empty));
    model.asking.subscribe(asking -> show.run());
    model.answer.subscribe(answer -> show.run());
  }

  private Node question(Workspace workspace) {
    ListView<WhatIfViewModel.Option> list = new ListView<>();
    list.setId("omissions");
    list.setAccessibleText(Texts.get("whatif.list"));
    list.getStyleClass().add(Styles.DENSE);
    list.setPlaceholder(Nodes.label(Texts.get("whatif.none"), Styles.TEXT_MUTED));
    list.setCellFactory(ignored -> new OptionCell());
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          WhatIfViewModel.Option at = list.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.SPACE && at != null) {
            model.tick(at.omission(), !model.ticked.get().contains(at.omission()));
            event.consume();
          }
        });
    model.options.subscribe(options -> list.getItems().setAll(options));
    model.ticked.subscribe(ticked -> list.refresh());
    VBox.setVgrow(list, Priority.ALWAYS);

    Label asked = Nodes.label("", Styles.TEXT_BOLD);
    asked.setWrapText(true);
    asked.textProperty().bind(model.question());
    asked.setMinHeight(36);
    Label length = Nodes.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    length.textProperty().bind(model.length);
    Button ask =
        Command.of(Texts.get("whatif.ask"), model::ask)
            .unless(workspace.solvingProperty().or(model.ticked.isEqualTo(List.of())))
            .button(Feather.PLAY);
    ask.setId("what-if-ask");
    ask.getStyleClass().add(Styles.ACCENT);
    Button clear =
        Command.of(Texts.get("whatif.clear"), () -> model.ticked.set(List.of()))
            .unless(model.ticked.isEqualTo(List.of()))
            .button(Feather.X);
    VBox side =
        new VBox(
            Nodes.label(Page.WHAT_IF.label(), "page-title"),
            kinds(),
            list,
            asked,
            Nodes.row(ask, clear),
            length);
    side.getStyleClass().addAll("page", "question");
    return side;
  }

  private Node kinds() {
    SegmentedButton kinds = new SegmentedButton();
    for (WhatIfViewModel.Kind kind : WhatIfViewModel.Kind.values()) {
      ToggleButton button = new ToggleButton(Texts.of("whatif.kind", kind));
      button.setId("what-if-" + Words.key(kind));
      button.setUserData(kind);
      button.setSelected(kind == model.kind.get());
      kinds.getButtons().add(button);
    }
    kinds
        .getToggleGroup()
        .selectedToggleProperty()
        .addListener(
            (property, was, now) -> {
              if (now == null) {
                was.setSelected(true);
              } else {
                model.kind.set((WhatIfViewModel.Kind) now.getUserData());
              }
            });
    return kinds;
  }

  private final class OptionCell extends ListCell<WhatIfViewModel.Option> {
    /** The cell's padding, and the list's scroll bar. */
    private static final double MARGINS = 32;

    @Override
    protected void updateItem(WhatIfViewModel.@Nullable Option option, boolean empty) {
      super.updateItem(option, empty);
      setPrefWidth(0);
      setGraphic(option == null ? null : row(option));
    }

    /** A rule is a sentence, which takes as many lines as it needs. */
    @Override
    protected double computePrefHeight(double width) {
      double usual = super.computePrefHeight(width);
      Node row = getGraphic();
      return row == null
          ? usual
          : Math.max(usual, row.prefHeight(getListView().getWidth() - MARGINS) + 8);
    }

    private Node row(WhatIfViewModel.Option option) {
      CheckBox tick = new CheckBox(option.label());
      tick.setMnemonicParsing(false);
      tick.setWrapText(true);
      tick.setFocusTraversable(false);
      tick.setSelected(model.ticked.get().contains(option.omission()));
      tick.setOnAction(
          event -> {
            getListView().requestFocus();
            model.tick(option.omission(), tick.isSelected());
          });
      setAccessibleText(
          tick.isSelected() ? Texts.get("whatif.ticked", option.label()) : option.label());
      return Nodes.row(
          Nodes.growing(tick),
          Nodes.rigid(Nodes.label(option.use(), Styles.TEXT_MUTED, Styles.TEXT_SMALL)));
    }
  }
}
