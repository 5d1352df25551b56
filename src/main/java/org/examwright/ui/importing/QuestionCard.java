package org.examwright.ui.importing;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Sheet;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A question, with a button for each answer, or a field for each word that it asks about. */
final class QuestionCard extends VBox {
  private static final int MOST_SHOWN = 6;
  private static final int TALLEST = 130;

  QuestionCard(ImportViewModel model, Question question) {
    getStyleClass().add("question");
    Label text = Nodes.paragraph(question.text());
    text.setGraphic(Icons.of(Feather.HELP_CIRCLE));
    FlowPane answers = new FlowPane(6, 6);
    answers.setRowValignment(VPos.BOTTOM);
    Sheet sheet = question.sheet();
    if (sheet != null && !question.blanks().isEmpty()) {
      Map<String, String> meanings = new HashMap<>();
      for (Question.Blank blank : question.blanks()) {
        TextField field = new TextField();
        field
            .textProperty()
            .addListener((property, was, now) -> meanings.put(blank.wording(), now));
        field.setText(blank.suggestion());
        field.setOnAction(event -> model.explain(sheet, Map.copyOf(meanings)));
        answers.getChildren().add(WizardControls.labelled(blank.wording(), field));
      }
      answers
          .getChildren()
          .add(
              WizardControls.button(
                  Texts.get("importing.use-these"),
                  () -> model.explain(sheet, Map.copyOf(meanings))));
    }
    question
        .answers()
        .forEach(
            answer ->
                answers
                    .getChildren()
                    .add(WizardControls.button(answer.label(), () -> model.answer(answer))));
    Nodes.showIf(answers, !answers.getChildren().isEmpty());
    ScrollPane many = new ScrollPane();
    many.setFitToWidth(true);
    many.setPrefHeight(TALLEST);
    many.setMinHeight(TALLEST);
    if (question.blanks().size() > MOST_SHOWN) {
      many.setContent(answers);
    }
    getChildren().addAll(text, many.getContent() == null ? answers : many);
  }
}
