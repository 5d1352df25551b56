package org.examwright.ui.timetable.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.score.Violation;
import org.examwright.score.advice.Explanation;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** Why the selected exam costs what it does, in students and exams. */
final class CostPane extends VBox {
  private static final int SHOWN = 2;

  private final Services services;

  CostPane(Services services, InspectorViewModel model) {
    super(4);
    this.services = services;
    setId("inspector-cost");
    model.explanation.subscribe(
        about -> getChildren().setAll(about.map(this::lines).orElse(List.of())));
  }

  private List<Node> lines(InspectorViewModel.About<Explanation> about) {
    List<Node> lines = new ArrayList<>();
    if (about.scored().timetable().placementOf(about.exam()).isEmpty()) {
      return lines;
    }
    Explanation why = about.answer();
    for (Violation fault : why.faults().subList(0, Math.min(SHOWN, why.faults().size()))) {
      Label line = Nodes.paragraph(message(about.scored(), fault), Styles.DANGER);
      line.setGraphic(Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
      lines.add(line);
    }
    if (why.faults().size() > SHOWN) {
      lines.add(more(about, Texts.get("inspector.broken"), why.faults()));
    }
    lines.add(figure(Texts.get("inspector.cost"), why.cost(), "section"));
    if (why.reasons().isEmpty()) {
      lines.add(Nodes.paragraph(Texts.get("inspector.no-cost"), Styles.TEXT_MUTED));
    }
    for (Explanation.Reason reason : why.reasons()) {
      lines.add(block(about, reason));
    }
    return lines;
  }

  private Node block(InspectorViewModel.About<Explanation> about, Explanation.Reason reason) {
    String title = reason.term().label();
    List<Violation> all = reason.violations();
    VBox block = new VBox(figure(title, reason.cost(), "reason"));
    Optional<String> rooms = InspectorViewModel.rooms(about.scored().problem(), reason);
    if (rooms.isPresent()) {
      block.getChildren().add(listing(rooms.get(), about, title, all));
      return block;
    }
    int shown = all.size() > SHOWN + 1 ? SHOWN : all.size();
    all.stream()
        .limit(shown)
        .forEach(violation -> block.getChildren().add(detail(about, violation)));
    if (all.size() > shown) {
      block.getChildren().add(more(about, title, all));
    }
    return block;
  }

  private static Node figure(String name, long cost, String style) {
    HBox row =
        Nodes.row(Nodes.growing(Nodes.label(name)), Nodes.rigid(Nodes.label(Words.number(cost))));
    row.getStyleClass().add(style);
    return row;
  }

  private Node detail(InspectorViewModel.About<Explanation> about, Violation violation) {
    List<String> others =
        violation.exams().stream().filter(exam -> !exam.equals(about.exam())).toList();
    if (violation.students().isEmpty() || others.isEmpty()) {
      return Nodes.paragraph(message(about.scored(), violation), "detail", Styles.TEXT_MUTED);
    }
    Hyperlink link =
        Nodes.link(
            Texts.get("inspector.shared", violation.students().size(), Words.exams(others)),
            () -> services.workspace().showExams(others));
    link.getStyleClass().add("detail");
    return link;
  }

  private Node more(
      InspectorViewModel.About<Explanation> about, String title, List<Violation> all) {
    return listing(Texts.get("inspector.more-link", all.size() - SHOWN), about, title, all);
  }

  /** A link that opens the whole list. */
  private Node listing(
      String text, InspectorViewModel.About<Explanation> about, String title, List<Violation> all) {
    Hyperlink link =
        Nodes.link(
            text,
            () ->
                services
                    .dialogs()
                    .inform(
                        title,
                        Texts.get("inspector.part-in", Words.exam(about.exam())),
                        all.stream()
                            .map(violation -> message(about.scored(), violation))
                            .toList()));
    link.getStyleClass().add("detail");
    return link;
  }

  private static String message(Scored scored, Violation violation) {
    return violation.message(scored.problem(), scored.timetable());
  }
}
