package org.examwright.ui.timetable.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.Tips;
import org.examwright.ui.workspace.Scored;

/** The best other places for the selected exam, each taken with one click. */
final class PlacesPane extends VBox {
  private final InspectorViewModel model;
  private final Runnable leave;

  PlacesPane(InspectorViewModel model, Runnable leave) {
    super(4);
    this.model = model;
    this.leave = leave;
    setId("inspector-places");
    model.places.subscribe(
        about ->
            getChildren()
                .setAll(
                    about
                        .map(this::lines)
                        .orElseGet(
                            () ->
                                List.of(
                                    heading(Texts.get("inspector.better")),
                                    note(Texts.get("inspector.looking"))))));
  }

  private List<Node> lines(InspectorViewModel.About<List<Change>> about) {
    Timetable timetable = about.scored().timetable();
    List<Change> offers = about.answer();
    boolean pinned = timetable.pinOf(about.exam()).isPresent();
    if (offers.isEmpty()) {
      return List.of(
          heading(Texts.get("inspector.better")),
          note(Texts.get(pinned ? "inspector.none-with-pin" : "inspector.none-legal")));
    }
    List<Node> lines = new ArrayList<>();
    String section = "";

    for (Change offer : offers) {
      String belongs = InspectorViewModel.heading(about, offer);
      if (!belongs.equals(section)) {
        section = belongs;
        lines.add(heading(section));
      }
      lines.add(button(about.scored(), about.exam(), offer));
    }
    return lines;
  }

  private static Node heading(String text) {
    HBox row = Nodes.row(Nodes.label(text));
    row.getStyleClass().add("section");
    return row;
  }

  private static Node note(String text) {
    return Nodes.paragraph(text, Styles.TEXT_MUTED);
  }

  private Button button(Scored scored, String exam, Change offer) {
    Problem problem = scored.problem();
    Placement to = Objects.requireNonNull(offer.moves().get(exam));
    List<String> details = new ArrayList<>(List.of(EditWords.rooms(problem, to)));
    List<String> spoken = new ArrayList<>();
    offer
        .moves()
        .forEach(
            (moved, place) -> {
              spoken.add(
                  Texts.get("hand.exam-to", Words.exam(moved), EditWords.place(problem, place))
                      + ".");
              if (!moved.equals(exam)) {
                details.add(
                    "+ "
                        + Texts.get(
                            "hand.exam-to",
                            Words.exam(moved),
                            Words.period(problem.period(place.period()))));
              }
            });
    spoken.add(EditWords.outcome(problem, offer));
    Label price =
        Nodes.rigid(Nodes.label(EditWords.signed(offer.penaltyChange()), Styles.TEXT_BOLD));
    price.pseudoClassStateChanged(Styles.STATE_SUCCESS, offer.penaltyChange() < 0);
    VBox content =
        new VBox(
            Nodes.row(
                Nodes.growing(Nodes.label(Words.period(problem.period(to.period())))), price));
    details.forEach(
        line -> content.getChildren().add(Nodes.label(line, "small", Styles.TEXT_MUTED)));
    offer.faults().stream()
        .limit(2)
        .forEach(
            fault ->
                content
                    .getChildren()
                    .add(Nodes.label(fault.message(problem), "small", Styles.DANGER)));
    Button button = new Button("", content);
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.getStyleClass().add("place");
    button.setMaxWidth(Double.MAX_VALUE);
    content.prefWidthProperty().bind(widthProperty().subtract(20));
    button.setMinWidth(0);
    button.setAccessibleText(Texts.get("hand.move", String.join(" ", spoken)));
    Tips.explain(button, String.join("\n", spoken));
    button.setOnAction(
        event -> {
          // This button is about to go, and the keyboard should not be left nowhere.
          leave.run();
          model.take(scored, offer);
        });
    return button;
  }
}
