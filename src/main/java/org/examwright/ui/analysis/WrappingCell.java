package org.examwright.ui.analysis;

import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A cell that grows taller rather than cutting its text short. */
final class WrappingCell<S> extends TableCell<S, String> {
  private static final int MARGINS = 20;

  private final Text words = new Text();

  WrappingCell(TableColumn<S, String> column) {
    getStyleClass().add("wrapping");
    words.getStyleClass().add("words");
    words.wrappingWidthProperty().bind(column.widthProperty().subtract(MARGINS));
    setGraphic(words);
  }

  @Override
  protected void updateItem(@Nullable String text, boolean empty) {
    super.updateItem(text, empty);
    words.setText(empty ? "" : text);
    setAccessibleText(words.getText());
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.ceil(words.getLayoutBounds().getHeight())
        + snappedTopInset()
        + snappedBottomInset();
  }
}
