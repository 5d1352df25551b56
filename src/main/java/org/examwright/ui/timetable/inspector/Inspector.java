package org.examwright.ui.timetable.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.timetable.edit.PinMenus;
import org.examwright.ui.timetable.edit.SeatingDialog;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The selected exam: its place, what can be done with it, its cost, and better places. */
public final class Inspector extends StackPane {
  private final ObservableValue<Scored> shown;
  private final Workspace workspace;
  private final HandEdits edits;
  private final VBox facts = new VBox(2);
  private final SplitMenuButton pin = new SplitMenuButton();
  private final Button move;
  private final Button rooms;
  private final Button swap;
  private final Button unplace;
  private final Node cost;
  private final Node places;
  private final ScrollPane scroll = new ScrollPane();
  private final Node empty =
      new EmptyState(
          Feather.MOUSE_POINTER,
          "No exam selected",
          "Click an exam to see what it costs and where it would do better. Drag it to move it.");

  /**
   * @param pickUp hands the selection to the grid, to be moved
   * @param leave takes the keyboard when the control that had it goes
   */
  public Inspector(
      Services services, ObservableValue<Scored> shown, Runnable pickUp, Runnable leave) {
    this.shown = shown;
    workspace = services.workspace();
    edits = new HandEdits(workspace);
    InspectorViewModel advice = new InspectorViewModel(services, shown);
    cost = new CostPane(services, advice);
    places = new PlacesPane(advice, leave);
    move = action("move", "Move (Enter)", Feather.MOVE, pickUp);
    rooms =
        action(
            "rooms",
            "Rooms and seats (R)",
            Feather.SCISSORS,
            () -> SeatingDialog.showForSelection(workspace));
    swap =
        action("swap", "Swap the two (S)", Feather.REPEAT, () -> edits.swap(workspace.selection()));
    unplace =
        Icons.button("Unplace", Feather.MINUS_CIRCLE, () -> edits.unplace(workspace.selection()));
    unplace.setId("inspector-unplace");
    pin.setId("inspector-pin");
    // A menu with no items never opens, so it starts with one.
    pin.getItems().add(new MenuItem());
    pin.setOnShowing(
        event -> pin.getItems().setAll(PinMenus.choices(edits, workspace.selection())));
    pin.setOnAction(event -> edits.togglePin(workspace.selection()));
    HBox actions = Nodes.row(Nodes.rigid(pin), unplace, move, rooms, swap);
    actions.setSpacing(4);
    actions.getStyleClass().add("actions");
    VBox content = new VBox(10, facts, actions, cost, places);
    content.getStyleClass().add("inspector-content");
    scroll.setContent(content);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setId("inspector");
    setAccessibleText("Inspector");
    setMinHeight(0);
    getChildren().addAll(empty, scroll);
    shown.subscribe(contents -> show());
    workspace
        .selectionProperty()
        .subscribe(
            selection -> {
              show();
              scroll.setVvalue(0);
            });
  }

  private static Button action(String id, String label, Feather icon, Runnable action) {
    Button button = Icons.iconButton(label, icon, action);
    button.getStyleClass().remove(Styles.FLAT);
    button.setId("inspector-" + id);
    return button;
  }

  private void show() {
    Scored contents = shown.getValue();
    List<String> exams =
        workspace.selection().stream().filter(contents.problem()::hasExam).toList();
    Nodes.showIf(empty, exams.isEmpty());
    scroll.setVisible(!exams.isEmpty());
    boolean one = exams.size() == 1;
    facts
        .getChildren()
        .setAll(one ? describe(contents, exams.get(0)) : describeAll(contents, exams));
    boolean anyPlaced = !edits.placed(exams).isEmpty();
    pin.setText(edits.allPinned(exams) ? "Unpin" : "Pin");

    pin.setDisable(!anyPlaced);
    unplace.setDisable(!anyPlaced);

    Nodes.showIf(swap, edits.canSwap(exams));
    Stream.of(rooms, cost, places).forEach(node -> Nodes.showIf(node, one));
  }

  private List<Node> describe(Scored contents, String id) {
    Problem problem = contents.problem();
    Exam exam = problem.exam(id);
    List<Node> lines = new ArrayList<>();
    lines.add(Nodes.paragraph(EditWords.title(exam), "exam-title"));
    String about = Words.count(exam.size(), "candidate") + " · " + Words.duration(exam.minutes());
    lines.add(
        Nodes.paragraph(
            about + (exam.department().isEmpty() ? "" : " · " + exam.department()),
            "small",
            Styles.TEXT_MUTED));
    Label place =
        Nodes.paragraph(
            contents
                .timetable()
                .placementOf(id)
                .map(at -> EditWords.place(problem, at))
                .orElse("Not placed"));
    place.setId("inspector-place");
    lines.add(place);
    workspace
        .baselineProperty()
        .get()
        .flatMap(other -> other.timetable().fittedTo(problem).placementOf(id))
        .filter(was -> contents.timetable().placementOf(id).filter(was::isSamePlaceAs).isEmpty())
        .ifPresent(
            was ->
                lines.add(
                    Nodes.paragraph(
                        "Moved from " + EditWords.place(problem, was), Styles.SUCCESS)));
    contents
        .timetable()
        .pinOf(id)
        .ifPresent(held -> lines.add(Nodes.paragraph(EditWords.pin(held), Styles.ACCENT)));
    return lines;
  }

  private List<Node> describeAll(Scored contents, List<String> exams) {
    long seats = exams.stream().mapToLong(id -> contents.problem().exam(id).size()).sum();
    List<Node> lines = new ArrayList<>();
    lines.add(Nodes.paragraph(Words.count(exams.size(), "exam"), "exam-title"));
    lines.add(
        Nodes.paragraph(
            Words.count(seats, "seat")
                + " · "
                + Words.number(edits.pinned(exams).size())
                + " pinned",
            Styles.TEXT_MUTED));
    int most = 6;
    exams.stream()
        .limit(most)
        .forEach(
            id ->
                lines.add(
                    Nodes.link(
                        EditWords.title(contents.problem().exam(id)),
                        () -> workspace.showExams(List.of(id)))));
    if (exams.size() > most) {
      lines.add(
          Nodes.label("and " + Words.number(exams.size() - most) + " more", Styles.TEXT_MUTED));
    }
    return lines;
  }
}
