package org.examwright.ui.tables;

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
final class Row<T> {
  private static final int GONE = -1;

  private T item;
  private int position;

  Row(T item, int position) {
    this.item = item;
    this.position = position;
  }

  T item() {
    return item;
  }

  /** Where its item is in the problem, whatever the table's order. */
  int position() {
    return position;
  }

  boolean isGone() {
    return position == GONE;
  }

  /** Rows for the items, reusing the row with the same key, or else a spare one from that place. */
  static <T> List<Row<T>> carriedOver(List<Row<T>> old, List<T> items, Function<T, Object> key) {
    Map<Object, Deque<Row<T>>> byKey = new HashMap<>();
    for (Row<T> row : old) {
      byKey.computeIfAbsent(key.apply(row.item), added -> new ArrayDeque<>(1)).add(row);
      row.position = GONE;
    }
    Map<Integer, Row<T>> matched = new HashMap<>();
    for (int position = 0; position < items.size(); position++) {
      Deque<Row<T>> same = byKey.get(key.apply(items.get(position)));
      if (same != null && !same.isEmpty()) {
        matched.put(position, same.remove().holding(items.get(position), position));
      }
    }
    List<Row<T>> rows = new ArrayList<>();
    for (int position = 0; position < items.size(); position++) {
      Row<T> row = matched.get(position);
      if (row == null && position < old.size() && old.get(position).isGone()) {
        row = old.get(position).holding(items.get(position), position);
      }
      rows.add(row == null ? new Row<>(items.get(position), position) : row);
    }
    return rows;
  }

  private Row<T> holding(T next, int at) {
    item = next;
    position = at;
    return this;
  }
}
