package org.examwright.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.experiment.SeedSpread;
import org.examwright.experiment.WhatIfAnswer;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** An answer in words, then in figures, then the way to adopt it. */
final class AnswerPane extends BorderPane {
  private static final int MOST_OBSTACLES_SHOWN = 5;

  AnswerPane(WhatIfAnswer answer, WhatIfViewModel model) {
    Label headline = Nodes.paragraph(answer.headline(), "headline");
    headline.setId("what-if-headline");
    VBox words = Nodes.growing(new VBox(4, headline, Nodes.paragraph(answer.summary())));
    answer.obstacles().stream()
        .limit(MOST_OBSTACLES_SHOWN)
        .forEach(
            obstacle -> words.getChildren().add(Nodes.paragraph("•  " + obstacle.message() + ".")));
    HBox card =
        new HBox(
            10, Icons.of(answer.feasible() ? Feather.CHECK_CIRCLE : Feather.ALERT_TRIANGLE), words);
    card.getStyleClass().addAll("verdict", answer.feasible() ? "possible" : "impossible");

    VBox body = new VBox(card, figures(answer));
    answer
        .scenario()
        .sideEffects()
        .forEach(effect -> body.getChildren().add(Nodes.paragraph(effect)));
    body.getChildren()
        .add(
            Nodes.paragraph(
                Texts.get("whatif.method", answer.changed().count()), Styles.TEXT_MUTED));
    body.getStyleClass().add("page");
    ScrollPane scroll = new ScrollPane(body);
    scroll.setFitToWidth(true);
    setCenter(scroll);
    setBottom(adoption(model));
  }

  private static Node figures(WhatIfAnswer answer) {
    GridPane table = new GridPane();
    table.getStyleClass().add("answer-figures");
    Stream<String> heads =
        Stream.of(
            "",
            Texts.get("whatif.as-it-is"),
            "",
            Texts.get("whatif.without"),
            "",
            Texts.get("whatif.change"),
            "");
    addRow(table, heads.map(head -> Nodes.label(head, Styles.TEXT_BOLD)).toList());
    for (WhatIfAnswer.Row row : answer.rows()) {
      String verdict = answer.comparable() ? Words.key(row.difference()) : "untested";
      addRow(
          table,
          List.of(
              Nodes.paragraph(row.label()),
              Nodes.label(Words.number(row.baseline().rounded())),
              range(row.baseline()),
              Nodes.label(Words.number(row.scenario().rounded())),
              range(row.scenario()),
              Nodes.label(row.signedChange(), verdict),
              Nodes.label(
                  answer.comparable() ? Texts.of("whatif.difference", row.difference()) : "",
                  verdict)));
    }
    return table;
  }

  private static void addRow(GridPane table, List<Label> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Label cell = cells.get(column);
      if (column > 0) {
        Nodes.rigid(cell);
      }
      cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
      cell.setAlignment(column % 2 == 1 ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
      GridPane.setHgrow(cell, column % 2 == 1 ? Priority.NEVER : Priority.ALWAYS);
    }
    table.addRow(table.getRowCount(), cells.toArray(Node[]::new));
  }

  private static Label range(SeedSpread spread) {
    return Nodes.label(
        spread.least() == spread.most()
            ? ""
            : Texts.get("whatif.range", spread.least(), spread.most()),
        Styles.TEXT_MUTED,
        Styles.TEXT_SMALL);
  }

  private static Node adoption(WhatIfViewModel model) {
    Button adopt =
        Command.of(Texts.get("whatif.adopt"), model::adopt)
            .unless(model.outdated)
            .button(Feather.CHECK);
    adopt.setId("what-if-adopt");
    Label note = Nodes.paragraph("", Styles.TEXT_MUTED);
    note.textProperty()
        .bind(
            model.outdated.map(
                outdated ->
                    outdated ? Texts.get("whatif.outdated") : Texts.get("whatif.adopt-note")));
    HBox bar = new HBox(Nodes.rigid(adopt), note);
    bar.getStyleClass().add("adoption");
    return bar;
  }
}
