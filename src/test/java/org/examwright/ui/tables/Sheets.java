package org.examwright.ui.tables;

import java.util.List;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetViewModel;

/** Types and pastes into a table, without a window. */
public final class Sheets {
  private Sheets() {}

  public static <T> SheetColumn<T> column(SheetViewModel<T> sheet, String title) {
    return sheet.content().columns().stream()
        .filter(column -> column.answersTo(title))
        .findFirst()
        .orElseThrow();
  }

  public static <T> void set(SheetViewModel<T> sheet, int row, String title, String text) {
    sheet.set(sheet.shown().get(row), column(sheet, title), text);
  }

  public static <T> String shown(SheetViewModel<T> sheet, int row, String title) {
    return column(sheet, title).shown().apply(sheet.shown().get(row).item());
  }

  public static List<String> titles(SheetViewModel<?> sheet) {
    return sheet.columns().stream().map(SheetColumn::title).toList();
  }

  public static void paste(SheetViewModel<?> sheet, String text) {
    sheet.paste(text, List.of(), List.of());
  }
}
