package org.examwright.ui.tables.sheet;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.text.Texts;

/** Asks which of a column's values the table should show. */
final class ValueFilterDialog {
  private ValueFilterDialog() {}

  static <T> void open(SheetViewModel<T> model, SheetColumn<T> column) {
    Map<String, Long> counts = model.valuesIn(column);
    CheckListView<String> values =
        new CheckListView<>(FXCollections.observableArrayList(counts.keySet()));
    values.setAccessibleText(column.title());
    values.getStyleClass().add(Styles.DENSE);
    values.setPrefHeight(300);
    values.setCellFactory(
        list -> {
          CheckBoxListCell<String> cell = new CheckBoxListCell<>(values::getItemBooleanProperty);
          cell.setConverter(
              FormParts.converter(
                  value ->
                      Texts.get(
                          "tables.values.line",
                          value.isEmpty() ? Texts.get("tables.values.blank") : value,
                          counts.getOrDefault(value, 0L))));
          return cell;
        });
    model.onlyIn(column).stream()
        .filter(counts::containsKey)
        .forEach(values.getCheckModel()::check);
    VBox form = new VBox(values);
    form.setPrefWidth(420);
    VBox.setVgrow(values, Priority.ALWAYS);
    List<String> ticked = values.getCheckModel().getCheckedItems();
    FormDialog dialog =
        new FormDialog(
            Texts.get("tables.values.title", column.title()),
            Texts.get("tables.values.accept"),
            form,
            () -> model.showOnly(column, Set.copyOf(ticked)));
    Runnable preview =
        () ->
            dialog.preview(
                () ->
                    ticked.isEmpty()
                        ? Texts.get("tables.values.advice")
                        : Texts.get(
                            "tables.values.outcome",
                            ticked.stream()
                                .mapToLong(value -> counts.getOrDefault(value, 0L))
                                .sum()));
    values.getCheckModel().getCheckedItems().addListener((Observable list) -> preview.run());
    preview.run();
    dialog.show();
    values.requestFocus();
  }
}
