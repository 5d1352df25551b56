package org.examwright.ui.timetable.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.timetable.edit.PinMenus;
import org.examwright.ui.timetable.edit.SeatingDialog;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The selected exam: its place, what can be done with it, better places, and its cost. */
public final class Inspector extends StackPane {

  private final Workspace workspace;
  private final HandEdits edits;
  private final VBox facts = new VBox(2);
  private final SplitMenuButton pin = new SplitMenuButton();

  private final Button rooms;
  private final Button swap;
  private final Button unplace;
  private final Node cost;
  private final Node places;
  private final ScrollPane scroll = new ScrollPane();

  /**
   * @param pickUp hands the selection to the grid, to be moved
   * @param leave takes the keyboard when the control that had it goes
   */
  public Inspector(
      Services services, ObservableValue<Scored> shown, Runnable pickUp, Runnable leave) {

    workspace = services.workspace();
    edits = new HandEdits(workspace);
    InspectorViewModel advice = new InspectorViewModel(services, shown);
    cost = new CostPane(services, advice);
    places = new PlacesPane(advice, leave);
    Button move = action("move", Texts.get("inspector.move"), Feather.MOVE, pickUp);
    rooms =
        action(
            "rooms",
            Texts.get("inspector.rooms"),
            Feather.SCISSORS,
            () -> SeatingDialog.showForSelection(workspace));
    swap =
        action(
            "swap",
            Texts.get("inspector.swap"),
            Feather.REPEAT,
            () -> edits.swap(workspace.selection()));
    unplace =
        Icons.button(
            Texts.get("inspector.unplace"),
            Feather.MINUS_CIRCLE,
            () -> edits.unplace(workspace.selection()));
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
    VBox content = new VBox(10, facts, actions, places, cost, new BookedPane(services, advice));
    content.getStyleClass().add("inspector-content");
    scroll.setContent(content);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setId("inspector");
    setAccessibleText(Texts.get("inspector.name"));
    setMinHeight(0);
    getChildren().add(scroll);
    advice.facts.subscribe(this::show);
    shown.subscribe((was, now) -> offerActions());

    workspace.selectionProperty().subscribe(() -> scroll.setVvalue(0));
  }

  private static Button action(String id, String label, Feather icon, Runnable action) {
    Button button = Icons.iconButton(label, icon, action);
    button.getStyleClass().remove(Styles.FLAT);
    button.setId("inspector-" + id);
    return button;
  }

  private void show(List<InspectorViewModel.Fact> lines) {

    scroll.setVisible(!lines.isEmpty());
    facts.getChildren().setAll(lines.stream().map(this::line).toList());
    offerActions();
  }

  private void offerActions() {
    List<String> exams = workspace.selection();
    boolean anyPlaced = !edits.placed(exams).isEmpty();
    boolean one = exams.size() == 1;
    pin.setText(Texts.get(edits.allPinned(exams) ? "hand.pin-none" : "inspector.pin"));
    pin.setDisable(!anyPlaced);
    unplace.setDisable(!anyPlaced);
    Nodes.showIf(swap, edits.canSwap(exams));
    Nodes.showIf(rooms, SeatingDialog.suitsSelection(workspace));
    Nodes.showIf(cost, one);
    Nodes.showIf(places, one && !workspace.isWatchingRun());
  }

  private Node line(InspectorViewModel.Fact fact) {
    if (fact.exam().isPresent()) {
      return Nodes.link(fact.text(), () -> workspace.showExams(fact.exam().stream().toList()));
    }
    return switch (fact.tone()) {
      case TITLE -> Nodes.paragraph(fact.text(), "exam-title");
      case ASIDE -> Nodes.paragraph(fact.text(), "small", Styles.TEXT_MUTED);
      case PLACE -> Nodes.paragraph(fact.text());
      case MOVED -> Nodes.paragraph(fact.text(), Styles.SUCCESS);
      case PINNED -> Nodes.paragraph(fact.text(), Styles.ACCENT);
    };
  }
}
