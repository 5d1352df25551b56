package org.examwright.solver.sets;

import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The numbers from 0, joined into sets (union-find). */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Puts the second's set under the first's leader. */
  public void join(int first, int second) {
    parent[find(second)] = find(first);
  }

  /** The sets, each in the order given. */
  public int[][] sets(Comparator<Integer> order) {
    return IntStream.range(0, parent.length)
        .boxed()
        .collect(Collectors.groupingBy(this::find, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(set -> set.stream().sorted(order).mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
