package org.examwright.ui.timetable.edit;

import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** Lists of one line an item. */
public final class LineLists {
  private LineLists() {}

  /** A list whose rows take the list's width, so that it never scrolls sideways. */
  public static <T> ListView<T> list(Function<T, Node> row, Function<T, String> spoken) {
    ListView<T> list = new ListView<>();
    list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "timetable-list");
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(empty || item == null ? null : row.apply(item));
                setAccessibleText(empty || item == null ? null : spoken.apply(item));
              }
            });
    return list;
  }
}
