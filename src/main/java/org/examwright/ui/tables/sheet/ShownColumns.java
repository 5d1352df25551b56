package org.examwright.ui.tables.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Which of a table's optional columns are on show. One that has appeared stays until it is hidden.
 */
final class ShownColumns<T> {
  private final List<SheetColumn<T>> all;
  private final Map<SheetColumn<T>, Boolean> decided = new HashMap<>();

  ShownColumns(List<SheetColumn<T>> all) {
    this.all = all;
  }

  List<SheetColumn<T>> list() {
    return all.stream()
        .filter(column -> column.needed() == null || decided.getOrDefault(column, false))
        .toList();
  }

  void showThoseNeededBy(List<T> items) {
    for (SheetColumn<T> column : all) {
      Predicate<List<T>> needed = column.needed();
      if (needed != null && !decided.containsKey(column) && needed.test(items)) {
        decided.put(column, true);
      }
    }
  }

  void set(SheetColumn<T> column, boolean shown) {
    decided.put(column, shown);
  }

  void reset() {
    decided.clear();
  }
}
