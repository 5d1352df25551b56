package org.examwright.ui.tables.rules;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.experiment.Replies;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.score.Reply;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Each request with its reply, and the buttons that grant or decline it. */
final class RequestsView extends VBox {
  private final Workspace workspace;
  private final RequestsViewModel model;
  private final VBox cards = new VBox(8);

  RequestsView(Workspace workspace, RequestsViewModel model) {
    super(10);
    this.workspace = workspace;
    this.model = model;
    ScrollPane scroll = new ScrollPane(cards);
    scroll.setFitToWidth(true);
    setVgrow(scroll, Priority.ALWAYS);
    setVgrow(this, Priority.ALWAYS);
    getChildren()
        .addAll(
            Nodes.row(
                Nodes.label(Texts.get("rules.requests.title"), "page-title"),
                new Spacer(),
                Icons.button(
                    Texts.get("rules.requests.back"), Feather.LIST, () -> model.open.set(false))),
            Nodes.paragraph(Texts.get("rules.requests.advice"), Styles.TEXT_MUTED),
            scroll);
    model.answersProperty().subscribe(this::show);
  }

  /** The old cards stay, out of reach, while new ones are sought: the officer keeps their place. */
  private void show(Optional<List<Replies.Answer>> answers) {
    cards.setDisable(answers.isEmpty());
    if (answers.isPresent()) {
      cards
          .getChildren()
          .setAll(
              answers.get().stream()
                  .sorted(
                      Comparator.comparing(
                          answer -> answer.reply().met() || answer.reply().request().isDeclined()))
                  .map(this::card)
                  .toList());
    } else if (cards.getChildren().isEmpty()) {
      cards.getChildren().add(Nodes.paragraph(Texts.get("rules.requests.seeking")));
    }
  }

  private Node card(Replies.Answer answer) {
    Reply reply = answer.reply();
    Rule request = reply.request();
    VBox words =
        new VBox(
            3,
            Nodes.paragraph(Words.rule(request, workspace.problem()), Styles.TEXT_BOLD),
            Nodes.paragraph(
                request.from() + (request.note().isEmpty() ? "" : ": " + request.note()),
                Styles.TEXT_MUTED),
            Nodes.paragraph(verdict(reply)));
    HBox.setHgrow(words, Priority.ALWAYS);
    Button grant =
        Icons.button(Texts.get("rules.requests.grant"), Feather.CHECK, () -> model.grant(answer));
    grant.setDisable(!RequestsViewModel.canGrant(answer));
    Button decline =
        Icons.button(Texts.get("rules.requests.decline"), Feather.X, () -> model.decline(request));
    decline.setDisable(!RequestsViewModel.canDecline(request));
    HBox card =
        new HBox(
            10,
            Icons.of(reply.met() ? Feather.CHECK_CIRCLE : Feather.ALERT_CIRCLE),
            words,
            grant,
            decline);
    card.getStyleClass()
        .addAll("request", request.isDeclined() ? "declined" : reply.met() ? "met" : "unmet");
    return card;
  }

  private static String verdict(Reply reply) {
    if (!reply.met()) {
      return Texts.get("rules.requests.not-met", reply.reason());
    }
    if (reply.request().isDeclined()) {
      return Texts.get("rules.requests.met-declined");
    }
    return reply.request().isMust()
        ? Texts.get("rules.requests.met-granted")
        : Texts.get("rules.requests.met");
  }
}
