package org.examwright.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A list whose items can be found by id. */
final class Catalogue<T> {
  private final String noun;
  private final List<T> items;
  private final Map<String, Integer> positions = new HashMap<>();

  Catalogue(String noun, List<T> items, Function<T, String> id, int most) {
    Limits.requireBetween(items.size(), 0, most, "The number of " + noun + "s");
    this.noun = noun;
    this.items = List.copyOf(items);
    for (T item : this.items) {
      if (positions.putIfAbsent(id.apply(item), positions.size()) != null) {
        throw new InvalidValueException("There are two " + noun + "s called " + id.apply(item));
      }
    }
  }

  List<T> items() {
    return items;
  }

  boolean has(String id) {
    return positions.containsKey(id);
  }

  int position(String id) {
    Integer position = positions.get(id);
    if (position == null) {
      throw new InvalidValueException("There is no " + noun + " called " + id);
    }
    return position;
  }

  T get(String id) {
    return items.get(position(id));
  }

  /** Whether each id is its position. */
  boolean isNumbered() {
    return positions.entrySet().stream()
        .allMatch(item -> item.getKey().equals(item.getValue().toString()));
  }
}
