package org.examwright.ui.rota;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.examwright.model.Words;
import org.examwright.rota.Hiring;
import org.examwright.ui.text.Texts;

/** How many people each start needs. */
final class HiringTable extends TableView<Hiring> {
  HiringTable() {
    setId("hiring");
    setAccessibleText(Texts.get("rota.hiring.label"));
    getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column(Texts.get("rota.hiring.start"), hiring -> Words.moment(hiring.start())).setMinWidth(180);
    figure(Texts.get("rota.hiring.rooms"), Hiring::rooms);
    figure(Texts.get("rota.hiring.candidates"), Hiring::candidates);
    figure(Texts.get("rota.hiring.duties"), Hiring::duties);
    figure(Texts.get("rota.hiring.seniors"), Hiring::seniors);
    figure(Texts.get("rota.hiring.reserves"), Hiring::reserves);
    figure(Texts.get("rota.hiring.at-once"), Hiring::atOnce);
  }

  private void figure(String title, ToIntFunction<Hiring> value) {
    column(title, hiring -> Words.number(value.applyAsInt(hiring)))
        .getStyleClass()
        .add(Tweaks.ALIGN_RIGHT);
  }

  private TableColumn<Hiring, String> column(String title, Function<Hiring, String> text) {
    TableColumn<Hiring, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setSortable(false);
    getColumns().add(column);
    return column;
  }
}
