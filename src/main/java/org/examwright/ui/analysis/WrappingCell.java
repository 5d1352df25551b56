package org.examwright.ui.analysis;

import javafx.scene.control.TableCell;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A cell that grows taller rather than cutting its text short. */
final class WrappingCell<S> extends TableCell<S, String> {
  WrappingCell() {
    setWrapText(true);
    getStyleClass().add("wrapping");
  }

  @Override
  protected void updateItem(@Nullable String text, boolean empty) {
    super.updateItem(text, empty);
    setText(empty ? null : text);
  }

  @Override
  protected double computePrefHeight(double width) {
    Text ruler = new Text(getText());
    ruler.setFont(getFont());
    ruler.setWrappingWidth(getTableColumn().getWidth() - snappedLeftInset() - snappedRightInset());
    return Math.ceil(ruler.getLayoutBounds().getHeight())
        + snappedTopInset()
        + snappedBottomInset();
  }
}
