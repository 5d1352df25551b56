package org.examwright.ui.timetable.edit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Splits an exam over rooms by hand, saying at each step what that would do. */
public final class SeatingDialog extends Dialog<ButtonType> {
  private static final ButtonType APPLY =
      new ButtonType(Texts.get("seating.apply"), ButtonBar.ButtonData.OK_DONE);

  private final SeatingViewModel model;
  private final Problem problem;
  private final VBox lines = new VBox(6);
  private final Label verdict = Nodes.paragraph("");

  /** Opens for the selected exam, if there is just one. */
  public static void showForSelection(Workspace workspace) {
    if (suitsSelection(workspace)) {
      new SeatingDialog(workspace, workspace.selection().get(0)).show();
    }
  }

  public static boolean suitsSelection(Workspace workspace) {
    Problem problem = workspace.problem();
    return workspace.selection().size() == 1
        && !problem.periods().isEmpty()
        && !problem.rooms().isEmpty();
  }

  private SeatingDialog(Workspace workspace, String id) {
    problem = workspace.problem();
    model = new SeatingViewModel(problem, workspace.timetable(), id);
    setTitle(Texts.get("seating.title"));
    setHeaderText(
        EditWords.title(problem.exam(id))
            + ": "
            + Texts.get("hand.candidates", problem.exam(id).size()));
    ComboBox<Period> period = Choices.of(problem.periods(), Words::period);
    period.setAccessibleText(Texts.get("seating.period"));
    period.valueProperty().bindBidirectional(model.period);
    Button add = Icons.button(Texts.get("seating.add"), Feather.PLUS, model::addRoom);
    Button auto =
        Icons.button(Texts.get("seating.fewest"), Feather.MINIMIZE_2, this::seatAutomatically);
    Label apart = Nodes.paragraph("", Styles.TEXT_MUTED);
    ScrollPane scroll = new ScrollPane(lines);
    scroll.setFitToWidth(true);
    scroll.setPrefHeight(165);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    verdict.setId("seating-verdict");
    verdict.setPrefHeight(54);
    verdict.setAlignment(Pos.TOP_LEFT);
    VBox content =
        new VBox(
            10,
            Nodes.row(Nodes.label(Texts.get("seating.period")), period),
            scroll,
            apart,
            Nodes.row(add, auto),
            verdict);
    content.setPrefWidth(500);
    getDialogPane().setContent(content);
    getDialogPane()
        .getButtonTypes()
        .setAll(
            APPLY, new ButtonType(Texts.get("seating.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    setResizable(true);
    Theme.style(this);
    model.parts.subscribe(this::showLines);
    model.period.subscribe(
        chosen -> {
          int booked = model.bookings().size();
          apart.setText(
              problem.exam(id).needsRoom()
                  ? Texts.get("seating.apart", booked)
                  : Texts.get("seating.needs-no-room"));
          Nodes.showIf(apart, model.inHalls() < problem.exam(id).size());
          Stream.of(add, auto)
              .forEach(button -> button.setDisable(model.inHalls() == 0 && model.parts.isEmpty()));
          showLines();
        });
    setOnHidden(
        event -> {
          if (APPLY.equals(getResult())) {
            new HandEdits(workspace).seat(id, model.placement());
            workspace.showExams(List.of(id));
          }
        });
  }

  private void seatAutomatically() {
    if (!model.seatAutomatically()) {
      say(Texts.get("seating.too-few"), true);
    }
  }

  private void showLines() {
    Map<String, Integer> free = model.freeSeats();
    lines.getChildren().setAll(model.parts.stream().map(part -> line(part, free)).toList());
    judge();
  }

  private Node line(SeatingViewModel.Part part, Map<String, Integer> free) {
    ComboBox<Room> room =
        Choices.of(
            problem.rooms(),
            each ->
                Texts.get(
                    "seating.room-free",
                    problem.roomNames().full(each),
                    Math.max(0, free.getOrDefault(each.id(), 0))));
    room.setAccessibleText(Texts.get("seating.room"));
    room.setPrefWidth(200);
    room.setValue(part.room().get());
    room.valueProperty()
        .addListener(
            (property, was, now) -> {
              part.room().set(now);
              judge();
            });
    TextField seats = new TextField();
    seats.getStyleClass().add("seats");
    seats.setAccessibleText(Texts.get("seating.seats-here"));
    seats.setPrefColumnCount(4);
    seats.setAlignment(Pos.CENTER_RIGHT);
    seats.textProperty().bindBidirectional(part.seats());
    seats
        .textProperty()
        .addListener(
            (property, was, now) -> {
              part.seats().set(now);
              judge();
            });
    Button remove =
        Icons.iconButton(Texts.get("seating.remove"), Feather.TRASH_2, () -> model.remove(part));
    remove.setDisable(model.parts.size() == 1);
    return Nodes.row(
        Nodes.growing(room),
        Nodes.rigid(seats),
        Nodes.rigid(Nodes.label(Texts.get("seating.seats"))),
        remove);
  }

  private void judge() {
    Optional<String> mistake = model.mistake();
    getDialogPane().lookupButton(APPLY).setDisable(mistake.isPresent());
    if (mistake.isPresent()) {
      say(mistake.get(), true);
    } else {
      Change change = model.change();
      long moving = model.changingRoom();
      say(
          EditWords.outcome(problem, change)
              + (moving == 0 ? "" : " " + Texts.get("seating.changing-room", moving)),
          !change.isLegal());
    }
  }

  private void say(String words, boolean bad) {
    verdict.setText(words);
    verdict.pseudoClassStateChanged(Styles.STATE_DANGER, bad);
  }
}
