package org.examwright.ui.tables.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A line of a table. It outlives edits to its item, which is what keeps it selected and in view.
 */
public final class SheetRow<T> {
  private static final int GONE = -1;

  private T item;
  private int position;

  SheetRow(T item, int position) {
    this.item = item;
    this.position = position;
  }

  public T item() {
    return item;
  }

  /** Where its item is in the problem, whatever the table's order. */
  public int position() {
    return position;
  }

  boolean isGone() {
    return position == GONE;
  }

  /** Rows for the items, reusing the row with the same key, or else a spare one from that place. */
  static <T> List<SheetRow<T>> carriedOver(
      List<SheetRow<T>> old, List<T> items, Function<T, Object> key) {
    Map<Object, Deque<SheetRow<T>>> byKey = new HashMap<>();
    for (SheetRow<T> row : old) {
      byKey.computeIfAbsent(key.apply(row.item), added -> new ArrayDeque<>(1)).add(row);
      row.position = GONE;
    }
    Map<Integer, SheetRow<T>> matched = new HashMap<>();
    for (int position = 0; position < items.size(); position++) {
      Deque<SheetRow<T>> same = byKey.get(key.apply(items.get(position)));
      if (same != null && !same.isEmpty()) {
        matched.put(position, same.remove().holding(items.get(position), position));
      }
    }
    List<SheetRow<T>> rows = new ArrayList<>();
    for (int position = 0; position < items.size(); position++) {
      SheetRow<T> row = matched.get(position);
      if (row == null && position < old.size() && old.get(position).isGone()) {
        row = old.get(position).holding(items.get(position), position);
      }
      rows.add(row == null ? new SheetRow<>(items.get(position), position) : row);
    }
    return rows;
  }

  private SheetRow<T> holding(T next, int at) {
    item = next;
    position = at;
    return this;
  }
}
