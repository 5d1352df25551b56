package org.examwright.ui.seats;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.Words;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.TileGrid;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Seats page. */
public final class SeatsView extends StackPane {
  private final Workspace workspace;
  private final SeatsViewModel model;
  private final TileGrid grid = new TileGrid();
  private final ComboBox<LocalDateTime> starts = Choices.of(List.of(), Words::moment);
  private final ComboBox<Room> rooms = Choices.of(List.of(), this::name);
  private final CheckBox zoom = new CheckBox(Texts.get("seats.zoom"));
  private final Label summary = Nodes.paragraph("", "summary");
  private final Button block = Icons.button("", Feather.X_SQUARE, this::toggleBlocked);
  private final SidePane side = new SidePane(this::reveal);
  private final VBox page = new VBox();
  private Optional<DeskTiles> tiles = Optional.empty();
  private boolean updating;

  public SeatsView(Services services) {
    workspace = services.workspace();
    model = new SeatsViewModel(services);
    grid.setId("seats-grid");
    summary.setId("seats-summary");
    block.setId("block-desk");
    starts.setId("seats-start");
    starts.setAccessibleText(Texts.get("seats.start"));
    rooms.setId("seats-room");
    rooms.setAccessibleText(Texts.get("seats.room"));
    rooms.setPrefWidth(260);
    HBox body = new HBox(8, Nodes.growing(grid), side);
    body.setMinHeight(0);
    VBox.setVgrow(body, Priority.ALWAYS);
    Label caption = Nodes.label("", "caption");
    caption.setWrapText(true);
    caption.textProperty().bind(grid.captionProperty());
    HBox head =
        Nodes.row(
            Nodes.rigid(Nodes.label(Page.SEATS.label(), "page-title")),
            Nodes.rigid(starts),
            rooms,
            Nodes.rigid(zoom),
            Nodes.growing(new Region()),
            block,
            Icons.button(Texts.get("seats.afresh"), Feather.REFRESH_CW, model::seatAfresh));
    head.setSpacing(10);
    page.getChildren()
        .addAll(
            head,
            summary,
            body,
            new VBox(caption, Nodes.paragraph(Texts.get("seats.hint"), "quiet")));
    page.getStyleClass().addAll("page", "exam-day");
    getStylesheets().add(Theme.sheet("exam-day.css"));
    listen();
    show();
  }

  private void listen() {
    starts.valueProperty().subscribe(() -> ifChosen(() -> model.choose(starts.getValue())));
    rooms
        .valueProperty()
        .subscribe(() -> ifChosen(() -> model.choose(starts.getValue(), rooms.getValue().id())));
    zoom.selectedProperty().subscribe((was, now) -> show());
    model.stateProperty().subscribe((was, now) -> show());
    Theme.darkProperty().subscribe((was, now) -> show());
    workspace.findProperty().subscribe((was, now) -> showSide());
    grid.chosenProperty().subscribe((was, now) -> offerBlocking());
    grid.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.B && !event.isConsumed() && !event.isShortcutDown()) {
            toggleBlocked();
          }
        });
  }

  private void ifChosen(Runnable choice) {
    if (!updating && starts.getValue() != null && rooms.getValue() != null) {
      choice.run();
    }
  }

  private String name(Room room) {
    return model.names().full(room);
  }

  private void show() {
    SeatsViewModel.PageState state = model.state();
    tiles =
        state
            .shown()
            .filter(seats -> model.isSeated())
            .map(seats -> new DeskTiles(model, seats, zoom.isSelected()));
    Node content = tiles.isPresent() ? page : blank();
    if (!getChildren().contains(content)) {
      getChildren().setAll(content);
    }
    tiles.ifPresent(
        shown -> {
          updating = true;
          offer(starts, state.starts(), shown.seats().start());
          offer(rooms, state.rooms(), shown.seats().room());
          updating = false;
          summary.setText(shown.seats().summary());
          summary.setGraphic(
              shown.seats().withoutDesk() > 0 ? Icons.of(Feather.ALERT_TRIANGLE, "danger") : null);
          grid.show(shown);
        });
    offerBlocking();
    showSide();
  }

  private static <T> void offer(ComboBox<T> box, List<T> choices, T chosen) {
    if (!box.getItems().equals(choices)) {
      box.getItems().setAll(choices);
    }
    box.setValue(chosen);
  }

  private void showSide() {
    String find =
        workspace.pageProperty().get() == Page.SEATS ? workspace.findProperty().get() : "";
    if (find.isBlank()) {
      tiles.ifPresent(shown -> side.showPapers(shown.seats().papers()));
    } else {
      side.showFound(model.find(find), model.names());
    }
  }

  private Node blank() {
    if (model.state().shown().isPresent()) {
      Button give = Icons.button(Texts.get("seats.give-out"), Feather.PLAY, model::giveOut);
      give.setId("give-seats");
      return new EmptyState(
          Feather.MAP,
          Texts.get("seats.unseated.headline"),
          Texts.get("seats.unseated.advice"),
          give);
    }
    return model.isCurrent()
        ? new EmptyState(
            Feather.CALENDAR,
            Texts.get("seats.blank.headline"),
            Texts.get("seats.blank.advice"),
            Icons.button(
                Texts.get("seats.blank.action"),
                Page.TIMETABLE.icon(),
                () -> workspace.show(Page.TIMETABLE)))
        : new EmptyState(Feather.LOADER, Texts.get("seats.blank.reading"), "");
  }

  private Optional<Integer> chosenDesk() {
    return tiles.flatMap(shown -> shown.desk(grid.chosen()));
  }

  private void offerBlocking() {
    Nodes.showIf(block, chosenDesk().isPresent());
    chosenDesk().ifPresent(desk -> block.setText(tiles.orElseThrow().blockLabel(desk)));
  }

  private void toggleBlocked() {
    chosenDesk().ifPresent(model::toggleBlocked);
  }

  private void reveal(Sitting sitting) {
    model.choose(sitting.start(), sitting.roomId());
    tiles.ifPresent(shown -> grid.choose(shown.spotOf(shown.seats().deskOf(sitting))));
  }
}
