package org.examwright.ui.rota;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The rota's faults, or its changes. It takes no room while it is empty. */
final class RemarkList extends VBox {
  /**
   * @param person an id, or empty if it is about nobody in particular
   */
  record Remark(String text, LocalDateTime start, String person) {}

  private final Label heading = Nodes.label("", "heading");
  private final ListView<Remark> list = new ListView<>();

  RemarkList(String id, Consumer<Remark> chosen, Node... actions) {
    HBox head =
        Nodes.row(
            Nodes.growing(heading),
            Icons.iconButton(Texts.get("rota.list.copy"), Feather.COPY, this::copy));
    head.getChildren().addAll(actions);
    list.setId(id);
    list.accessibleTextProperty().bind(heading.textProperty());
    list.setCellFactory(view -> new RemarkCell());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, now) -> {
              if (now != null) {
                chosen.accept(now);
              }
            });
    setVgrow(list, Priority.ALWAYS);
    setVgrow(this, Priority.ALWAYS);
    getChildren().addAll(head, list);
  }

  void show(String title, List<Remark> remarks) {
    heading.setText(title);
    if (!list.getItems().equals(remarks)) {
      list.getSelectionModel().clearSelection();
      list.getItems().setAll(remarks);
    }
    Nodes.showIf(this, !remarks.isEmpty());
  }

  private void copy() {
    ClipboardContent content = new ClipboardContent();
    content.putString(list.getItems().stream().map(Remark::text).collect(Collectors.joining("\n")));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private static final class RemarkCell extends ListCell<Remark> {
    RemarkCell() {
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Remark remark, boolean empty) {
      super.updateItem(remark, empty);
      setText(empty || remark == null ? null : remark.text());
    }
  }
}
