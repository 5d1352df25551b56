package org.examwright.io.sheet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Words;

/** Remarks for the account. One remark made of many things is one line that lists them. */
final class Notes {
  private final Map<String, Set<String>> things = new LinkedHashMap<>();

  void add(String sentence) {
    things.computeIfAbsent(sentence, key -> new LinkedHashSet<>());
  }

  void add(String remark, String thing) {
    things.computeIfAbsent(remark, key -> new LinkedHashSet<>()).add(thing);
  }

  List<String> lines() {
    return things.entrySet().stream()
        .map(
            entry ->
                entry.getValue().isEmpty()
                    ? entry.getKey()
                    : entry.getKey() + ": " + Words.list(List.copyOf(entry.getValue())) + ".")
        .toList();
  }
}
