package org.examwright.solver.state;

import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Disjoint sets of exams. */
final class Groups {
  private final int[] parent;

  Groups(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Puts the second's set under the first's leader. */
  void join(int first, int second) {
    parent[find(second)] = find(first);
  }

  /** The sets, each in the order given. */
  int[][] sets(Comparator<Integer> order) {
    return IntStream.range(0, parent.length)
        .boxed()
        .collect(Collectors.groupingBy(this::find, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(set -> set.stream().sorted(order).mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
