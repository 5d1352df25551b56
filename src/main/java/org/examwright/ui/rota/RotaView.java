package org.examwright.ui.rota;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Settings;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaChange;
import org.examwright.rota.RotaFault;
import org.examwright.rota.RotaSearch;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.rota.RemarkList.Remark;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Spot;
import org.examwright.ui.tiles.TileGrid;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Rota page. */
public final class RotaView extends VBox {
  private final Workspace workspace;
  private final RotaViewModel model;
  private final TileGrid grid;
  private final HiringTable hiring = new HiringTable();
  private final Label summary = Nodes.paragraph("", "summary");
  private final MenuButton away = new MenuButton("", Icons.of(Feather.USER_X));
  private final ProgressBar progress = new ProgressBar(0);
  private final Button make;
  private final Button mend;
  private final Button afresh;
  private final Button addPeople;
  private final HBox searching;
  private final RemarkList faults = new RemarkList("rota-faults", this::reveal);
  private final RemarkList changes;
  private final VBox side;
  private final Node editor;
  private final StackPane body = new StackPane();
  private RotaTiles tiles;

  public RotaView(Services services) {
    this(services, Settings.DEFAULT);
  }

  RotaView(Services services, Settings budget) {
    workspace = services.workspace();
    model = new RotaViewModel(services, budget);
    tiles = new RotaTiles(model, RotaTable.EMPTY, List.of());
    grid = new TileGrid();
    grid.setId("rota-grid");
    make = button("make-rota", Texts.get("rota.make"), Feather.PLAY, model::make);
    mend = button("mend-rota", Texts.get("rota.mend"), Feather.TOOL, model::mend);
    afresh = Icons.button(Texts.get("rota.afresh.open"), Feather.REFRESH_CW, model::make);
    addPeople = linkTo(Page.INVIGILATORS);
    searching =
        Nodes.row(progress, Icons.button(Texts.get("rota.stop"), Feather.SQUARE, model::stop));
    changes =
        new RemarkList(
            "rota-changes",
            this::reveal,
            Icons.iconButton(Texts.get("rota.list.close"), Feather.X, model::forgetChanges));
    side = new VBox(faults, changes);
    side.getStyleClass().add("side");
    editor = editor();
    away.setId("rota-away");
    away.setMnemonicParsing(false);
    summary.setId("rota-summary");
    setVgrow(body, Priority.ALWAYS);
    body.setMinHeight(0);
    Label title = Nodes.growing(Nodes.label(Page.ROTA.label(), "page-title"));
    getChildren()
        .addAll(Nodes.row(title, searching, away, afresh, mend, make, addPeople), summary, body);
    getStyleClass().addAll("page", "exam-day");
    getStylesheets().add(Theme.sheet("exam-day.css"));
    grid.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    grid.chosenProperty().subscribe(this::offerAbsences);
    workspace.findProperty().subscribe(this::show);
    model.stateProperty().subscribe(this::show);
    followSearch();
  }

  private static Button button(String id, String label, Feather icon, Runnable action) {
    Button button = Icons.button(label, icon, action);
    button.setId(id);
    button.getStyleClass().add(Styles.ACCENT);
    return button;
  }

  private Button linkTo(Page other) {
    return Icons.button(
        Texts.get("rota.go-to", other.label()), other.icon(), () -> workspace.show(other));
  }

  private Node editor() {
    Label caption = Nodes.label("", "caption");
    caption.setId("rota-caption");
    caption.setWrapText(true);
    caption.textProperty().bind(grid.captionProperty());
    HBox row = new HBox(8, Nodes.growing(grid), side);
    row.setMinHeight(0);
    setVgrow(row, Priority.ALWAYS);
    return new VBox(4, row, caption, Nodes.paragraph(Texts.get("rota.hint"), "quiet"));
  }

  private void followSearch() {
    AnimationTimer timer =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            progress.setProgress(
                model.searchProperty().get().map(RotaSearch::progress).orElse(0.0));
          }
        };
    model
        .searchProperty()
        .subscribe(
            search -> {
              search.ifPresentOrElse(running -> timer.start(), timer::stop);
              show();
            });
  }

  private void show() {
    RotaTable table = model.table();
    Rota rota = table.rota();
    boolean running = model.searchProperty().get().isPresent();
    boolean wanted = !table.starts().isEmpty();
    boolean staffed = wanted && !rota.problem().invigilators().isEmpty();
    boolean faulty = table.isSharedOut() && !rota.isSound();
    String find = workspace.pageProperty().get() == Page.ROTA ? workspace.findProperty().get() : "";
    tiles = new RotaTiles(model, table, table.people(find));
    grid.show(tiles);
    hiring.getItems().setAll(table.hiring());
    Nodes.showIf(searching, running);
    Nodes.showIf(make, staffed && !running && !table.isSharedOut());
    Nodes.showIf(mend, staffed && !running && faulty);
    Nodes.showIf(afresh, staffed && !running && table.isSharedOut());
    Nodes.showIf(addPeople, wanted && !staffed);
    offerAbsences();
    summary.setText(
        staffed && tiles.rows() == 0 ? Texts.get("rota.no-match", find) : table.summary());
    summary.setGraphic(
        faulty
            ? Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER)
            : Icons.of(table.isSharedOut() ? Feather.CHECK_CIRCLE : Feather.INFO));
    Nodes.showIf(summary, wanted);
    List<RotaFault> wrong =
        rota.faults().stream()
            .filter(fault -> table.isSharedOut() || !fault.isShortfall())
            .toList();
    faults.show(
        Texts.get("rota.list.faults", wrong.size()), wrong.stream().map(RotaView::remark).toList());
    changes.show(
        Texts.get("rota.list.changes", model.changes().size()),
        model.changes().stream().map(this::remark).toList());
    Nodes.showIf(side, faults.isVisible() || changes.isVisible());
    Node content = staffed ? editor : wanted ? hiring : blank();
    if (!body.getChildren().contains(content)) {
      body.getChildren().setAll(content);
    }
  }

  private Node blank() {
    return workspace.timetable().placements().isEmpty() || model.table() != RotaTable.EMPTY
        ? new EmptyState(
            Feather.CALENDAR,
            Texts.get("rota.blank.headline"),
            Texts.get("rota.blank.advice"),
            linkTo(Page.TIMETABLE))
        : new EmptyState(Feather.LOADER, Texts.get("rota.blank.counting"), "");
  }

  private void offerAbsences() {
    Spot spot = grid.chosen();
    boolean anyone = spot.row() < tiles.rows() && spot.column() < tiles.columns();
    Nodes.showIf(away, anyone && model.searchProperty().get().isEmpty());
    if (anyone) {
      away.setText(Texts.get("rota.menu.away", tiles.people().get(spot.row()).label()));
      away.getItems().setAll(tiles.absences(spot));
    }
  }

  private static Remark remark(RotaFault fault) {
    String person = fault.duties().stream().map(Duty::invigilator).findFirst().orElse("");
    return new Remark(fault.message(), fault.start(), person);
  }

  private Remark remark(RotaChange change) {
    Duty duty = change.duty();
    return new Remark(change.message(model.table().rota()), duty.start(), duty.invigilator());
  }

  private void reveal(Remark remark) {
    int row = tiles.people().stream().map(Invigilator::id).toList().indexOf(remark.person());
    int column = tiles.table().starts().indexOf(remark.start());
    Spot now = grid.chosen();
    grid.choose(new Spot(row < 0 ? now.row() : row, column < 0 ? now.column() : column));
  }

  private void key(KeyEvent event) {
    Optional<Duty> duty = tiles.duty(grid.chosen());
    if (!event.isConsumed() && !event.isShortcutDown() && !event.isAltDown()) {
      switch (event.getCode()) {
        case P -> duty.ifPresent(model::togglePin);
        case DELETE, BACK_SPACE -> duty.ifPresent(model::remove);
        default -> {}
      }
    }
  }
}
