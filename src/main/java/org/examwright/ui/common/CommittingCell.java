package org.examwright.ui.common;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.examwright.model.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * A text cell that keeps its edit when focus leaves; only Escape drops it. A refused value is
 * flagged in the cell and changes nothing. The column and its table must be editable.
 */
public class CommittingCell<S, T> extends TableCell<S, T> {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

  private final Function<T, String> shown;
  private final Function<T, String> typed;
  private final BiConsumer<S, String> commit;
  private @Nullable TextField field;
  private @Nullable S editedRow;
  private @Nullable S refusedRow;
  private String original = "";

  /**
   * @param commit makes the edit from the row and the text, or throws {@link InvalidValueException}
   */
  public CommittingCell(Function<T, String> text, BiConsumer<S, String> commit) {
    this(text, text, commit);
  }

  /** For a value that reads one way ("1,200") and is typed another ("1200"). */
  public CommittingCell(
      Function<T, String> shown, Function<T, String> typed, BiConsumer<S, String> commit) {
    this.shown = shown;
    this.typed = typed;
    this.commit = commit;
    getStyleClass().add("committing-cell");
  }

  @Override
  public void startEdit() {
    if (isEditing()) {
      return;
    }
    super.startEdit();
    if (!isEditing()) {
      return;
    }
    clearRefusal();
    editedRow = row();
    original = getItem() == null ? "" : typed.apply(getItem());
    TextField editor = new TextField(original);
    field = editor;
    editor.setAccessibleText(getTableColumn().getText());
    editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(event, editor));
    editor
        .focusedProperty()
        .addListener(
            (property, was, focused) -> {
              if (!focused && editor.equals(field)) {
                cancelEdit();
              }
            });
    setText(null);
    setGraphic(editor);
    editor.requestFocus();
    editor.selectAll();
  }

  private void pressed(KeyEvent event, TextField editor) {
    KeyCode key = event.getCode();
    if (key == KeyCode.ENTER || key == KeyCode.TAB || key == KeyCode.ESCAPE) {
      event.consume();
    } else if (!Command.isMeantForMenus(event)) {
      return;
    }
    TableView<S> table = getTableView();
    S row = editedRow;
    // Taken first: a commit replaces the rows, which cancels the edit and would commit again.
    editedRow = null;
    if (key != KeyCode.ESCAPE && row != null && !accepts(row, editor.getText())) {
      editedRow = row;
      event.consume();
      return;
    }
    if (key == KeyCode.ESCAPE) {
      clearRefusal();
    }
    cancelEdit();
    table.requestFocus();
    if (key == KeyCode.TAB && table.getSelectionModel().isCellSelectionEnabled()) {
      stepSideways(table, event.isShiftDown() ? -1 : 1);
    }
  }

  private void stepSideways(TableView<S> table, int step) {
    TableColumn<S, ?> next =
        table.getVisibleLeafColumn(table.getVisibleLeafIndex(getTableColumn()) + step);
    if (next != null) {
      table.getSelectionModel().clearAndSelect(table.getFocusModel().getFocusedIndex(), next);
    }
  }

  /** JavaFX calls this whenever the officer leaves the cell, so this is where the edit is kept. */
  @Override
  public void cancelEdit() {
    S row = editedRow;
    TextField editor = field;
    editedRow = null;
    field = null;
    super.cancelEdit();
    display();
    if (row != null && editor != null) {
      // Later, because the table is in the middle of changing its selection.
      Platform.runLater(() -> accepts(row, editor.getText()));
    }
  }

  private boolean accepts(S row, String text) {
    try {
      if (!text.equals(original)) {
        commit.accept(row, text);
      }
      clearRefusal();
      return true;
    } catch (InvalidValueException e) {
      refuse(row, Objects.toString(e.getMessage(), ""));
      return false;
    }
  }

  private void refuse(S row, String reason) {
    clearRefusal();
    refusedRow = row;
    pseudoClassStateChanged(REFUSED, true);
    setAccessibleHelp(reason);
    Tooltip tip = new Tooltip(reason);
    tip.setWrapText(true);
    tip.setMaxWidth(420);
    tip.setAutoHide(true);
    tip.setConsumeAutoHidingEvents(false);
    tip.setHideOnEscape(false);
    setTooltip(tip);
    Bounds place = localToScreen(getBoundsInLocal());
    if (place != null && getScene().getWindow().isShowing()) {
      tip.show(getScene().getWindow(), place.getMinX(), place.getMaxY());
    }
  }

  private void clearRefusal() {
    if (refusedRow != null) {
      refusedRow = null;
      pseudoClassStateChanged(REFUSED, false);
      setAccessibleHelp(null);
      if (getTooltip() != null) {
        getTooltip().hide();
      }
      setTooltip(null);
    }
  }

  private @Nullable S row() {
    List<S> rows = getTableView().getItems();
    return getIndex() >= 0 && getIndex() < rows.size() ? rows.get(getIndex()) : null;
  }

  @Override
  protected void updateItem(@Nullable T item, boolean empty) {
    super.updateItem(item, empty);
    if (refusedRow != null && !refusedRow.equals(row())) {
      clearRefusal();
    }
    if (field == null) {
      display();
    }
  }

  private void display() {
    setGraphic(null);
    setText(isEmpty() || getItem() == null ? null : shown.apply(getItem()));
  }
}
