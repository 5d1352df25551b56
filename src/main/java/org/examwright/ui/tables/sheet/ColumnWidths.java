package org.examwright.ui.tables.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures how wide columns must be to show their longest values whole. */
final class ColumnWidths {
  private static final int LEAST = 64;
  private static final int MOST = 560;
  private static final int MOST_FOR_A_LIST = 240;
  private static final int CELL_PADDING = 22;
  private static final int HEADER_PADDING = 36;

  /** The widest text is among those with the most letters, and measuring is slow. */
  private static final int MEASURED = 12;

  private final Text cell = new Text();
  private final Text header = new Text();

  ColumnWidths() {
    // As in base.css.
    cell.setFont(Font.font(13));
    header.setFont(Font.font(null, FontWeight.BOLD, 13));
  }

  <T> double of(SheetColumn<T> column, List<T> items) {
    header.setText(column.title());
    ToLongFunction<T> rank = column.rank();
    Stream<T> candidates =
        rank != null && !column.look().isWords()
            ? Stream.concat(
                items.stream().limit(200),
                items.stream().max(Comparator.comparingLong(rank)).stream())
            : items.stream();
    double widest =
        candidates
            .map(column.shown())
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(MEASURED)
            .mapToDouble(this::of)
            .max()
            .orElse(0);
    return Math.ceil(
        Math.max(
            Math.max(LEAST, header.getLayoutBounds().getWidth() + HEADER_PADDING),
            Math.min(column.look() == SheetColumn.Look.LIST ? MOST_FOR_A_LIST : MOST, widest)));
  }

  double of(String text) {
    cell.setText(text.replaceAll("\\R", " "));
    return cell.getLayoutBounds().getWidth() + CELL_PADDING;
  }
}
