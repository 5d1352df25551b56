package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.ui.common.CommittingCell;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** The table of kept runs. */
public final class RunsView extends BorderPane {
  private final TableView<Run> table = new TableView<>();

  public RunsView(Services services) {
    RunsViewModel model = new RunsViewModel(services);
    TableColumn<Run, Run> name =
        column(Texts.get("solve.name"), 110, Comparator.comparing(Run::name), Run::name);
    name.setCellFactory(column -> new CommittingCell<>(Run::name, model::rename));
    name.setEditable(true);
    DateTimeFormatter when =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());
    column(
        Texts.get("solve.method"),
        100,
        Comparator.comparing(run -> run.settings().method().name()),
        run -> SolveWords.method(run.settings().method()));
    number(
        Texts.get("solve.seed"),
        Comparator.comparingLong(run -> run.settings().seed()),
        run -> Long.toString(run.settings().seed()));
    number(
        Texts.get("solve.time"),
        Comparator.comparingDouble(Run::seconds),
        run -> SolveWords.seconds(run.seconds()));
    number(
        Texts.get("solve.penalty"),
        Comparator.comparingLong(Run::penalty),
        run -> Words.number(run.penalty()));
    column(
        Texts.get("solve.hard-rules"),
        90,
        Comparator.comparing(Run::feasible),
        run -> run.feasible() ? Texts.get("solve.all-met") : Texts.get("solve.some-broken"));
    column(
        Texts.get("solve.finished"),
        130,
        Comparator.comparing(Run::finished),
        run -> when.format(run.finished()));
    column(Texts.get("solve.note"), 150, Comparator.comparing(model::note), model::note);
    table.setId("runs");
    table.setAccessibleText(Texts.get("solve.kept-runs"));
    table.setEditable(true);
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setPlaceholder(
        new EmptyState(
            Feather.LIST, Texts.get("solve.no-runs-yet"), Texts.get("solve.no-runs-advice")));
    table.setOnKeyPressed(
        event -> {
          boolean deletes =
              event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE;
          if (deletes && table.getEditingCell() == null) {
            model.delete(selected());
          }
        });
    model.runsProperty().subscribe(this::fill);
    services.workspace().scoredProperty().subscribe(scored -> table.refresh());
    setCenter(table);
    setRight(buttons(model));
  }

  private void fill(List<Run> runs) {
    Run was = table.getSelectionModel().getSelectedItem();
    boolean grew = runs.size() > table.getItems().size();
    List<Run> newestFirst = new ArrayList<>(runs);
    Collections.reverse(newestFirst);
    table.getSelectionModel().clearSelection();
    table.getItems().setAll(newestFirst);
    table.sort();
    newestFirst.stream()
        .filter(run -> grew || (was != null && RunsViewModel.same(run, was)))
        .findFirst()
        .ifPresent(table.getSelectionModel()::select);
  }

  private Node buttons(RunsViewModel model) {
    Button adopt =
        Icons.button(Texts.get("solve.adopt"), Feather.CHECK, () -> model.adopt(selected().get(0)));
    Button rename =
        Icons.button(
            Texts.get("solve.rename"), Feather.EDIT_2, () -> model.askNewName(selected().get(0)));
    Button delete =
        Icons.button(Texts.get("solve.delete"), Feather.TRASH_2, () -> model.delete(selected()));
    IntegerBinding count = Bindings.size(table.getSelectionModel().getSelectedItems());
    adopt.disableProperty().bind(count.isNotEqualTo(1));
    rename.disableProperty().bind(count.isNotEqualTo(1));
    delete.disableProperty().bind(count.isEqualTo(0));
    VBox buttons = new VBox(adopt, rename, delete);
    buttons.getStyleClass().add("run-buttons");
    return buttons;
  }

  private List<Run> selected() {
    return List.copyOf(table.getSelectionModel().getSelectedItems());
  }

  /** The run whose curve the officer wants to see; null when none is selected. */
  public ReadOnlyObjectProperty<Run> selectedProperty() {
    return table.getSelectionModel().selectedItemProperty();
  }

  private void number(String title, Comparator<Run> order, Function<Run, String> text) {
    column(title, 70, order, text).getStyleClass().add(Tweaks.ALIGN_RIGHT);
  }

  private TableColumn<Run, Run> column(
      String title, int width, Comparator<Run> order, Function<Run, String> text) {
    TableColumn<Run, Run> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(ignored -> new CommittingCell<>(text, (run, typed) -> {}));
    column.setComparator(order);
    column.setEditable(false);
    column.setPrefWidth(width);
    table.getColumns().add(column);
    return column;
  }
}
