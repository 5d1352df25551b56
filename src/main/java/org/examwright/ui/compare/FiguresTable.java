package org.examwright.ui.compare;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.solve.RunsViewModel;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The contenders side by side, with the best figure of each row ticked. */
final class FiguresTable extends TableView<FigureRow> {
  private static final PseudoClass HEADLINE = PseudoClass.getPseudoClass("headline");
  private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");

  private final RunsViewModel runs;

  FiguresTable(CompareViewModel model, RunsViewModel runs) {
    this.runs = runs;
    setId("figures");
    setAccessibleText(Texts.get("compare.table"));
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    setPlaceholder(Nodes.label(Texts.get("compare.counting"), Styles.TEXT_MUTED));
    setRowFactory(
        table ->
            new TableRow<>() {
              @Override
              protected void updateItem(@Nullable FigureRow line, boolean empty) {
                super.updateItem(line, empty);
                pseudoClassStateChanged(HEADLINE, line != null && line.headline());
              }
            });
    model.tableProperty().subscribe(this::show);
  }

  private void show(CompareViewModel.Table table) {
    getItems().clear();
    getColumns().clear();
    if (table.contenders().isEmpty()) {
      return;
    }
    TableColumn<FigureRow, String> labels = new TableColumn<>();
    labels.setCellValueFactory(
        cell ->
            new ReadOnlyStringWrapper(
                (cell.getValue().headline() ? "" : "    ") + cell.getValue().label()));
    labels.setPrefWidth(200);
    getColumns().add(labels);
    for (int i = 0; i < table.contenders().size(); i++) {
      getColumns().add(column(i, table.contenders().get(i)));
    }
    for (TableColumn<FigureRow, ?> column : getColumns()) {
      column.setSortable(false);
      column.setReorderable(false);
    }
    getItems().setAll(table.lines());
  }

  private TableColumn<FigureRow, FigureRow.Entry> column(int index, ComparedTimetable contender) {
    TableColumn<FigureRow, FigureRow.Entry> column = new TableColumn<>();
    Label name = new Label(contender.name());
    name.getStyleClass().add(Styles.TEXT_BOLD);
    VBox header = new VBox(3, name);
    header.setAlignment(Pos.CENTER_RIGHT);
    contender
        .run()
        .ifPresent(
            run -> {
              Button adopt =
                  Icons.button(Texts.get("compare.adopt"), Feather.CHECK, () -> runs.adopt(run));
              adopt.getStyleClass().addAll(Styles.SMALL, "adopt");
              adopt.setAccessibleText(Texts.get("compare.adopt-run", run.name()));
              if (runs.isInUse(run)) {
                adopt.setText(runs.note(run));
                adopt.setDisable(true);
              }
              header.getChildren().add(adopt);
            });
    column.setGraphic(header);
    column.setPrefWidth(contender.run().isEmpty() ? 170 : 115);
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    column.setCellValueFactory(
        cell -> new ReadOnlyObjectWrapper<>(cell.getValue().entries().get(index)));
    column.setCellFactory(
        ignored ->
            new TableCell<>() {
              @Override
              protected void updateItem(FigureRow.@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                boolean best = entry != null && entry.best();
                setText(entry == null ? null : entry.text());
                setGraphic(best ? Icons.of(Feather.AWARD, Styles.SUCCESS) : null);
                setAccessibleHelp(best ? Texts.get("compare.best-in-this-row") : null);
                pseudoClassStateChanged(BEST, best);
              }
            });
    return column;
  }
}
