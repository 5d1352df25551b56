package org.examwright.solver.construct;

import java.util.Arrays;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.State;

/**
 * The unplaced units, the one with the fewest clash-free periods first, and then the hardest. A
 * tournament tree.
 */
final class WaitingList {
  private static final long ABSENT = Long.MAX_VALUE;

  private final State state;
  private final int[] order;
  private final int[] rank;
  private final long[] tree;

  /**
   * @param order the units, hardest first
   */
  WaitingList(State state, int[] order) {
    this.state = state;
    this.order = order;
    rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    tree = new long[2 * order.length];
    Arrays.fill(tree, ABSENT);
  }

  boolean isEmpty() {
    return tree[1] == ABSENT;
  }

  int first() {
    return order[(int) tree[1]];
  }

  /** A random one, by a walk down the tree. */
  int any(Dice dice) {
    int node = 1;
    while (node < order.length) {
      int child = 2 * node + dice.below(2);
      node = tree[child] == ABSENT ? child ^ 1 : child;
    }
    return node - order.length;
  }

  void add(int unit) {
    long open = 0;

    for (int period : state.instance().domains().periods(unit)) {
      open += state.tables().clashes(unit, period) == 0 ? 1 : 0;
    }
    set(unit, (open << 32) + rank[unit]);
  }

  void remove(int unit) {
    set(unit, ABSENT);
  }

  /** Counts again for the neighbours to which the unit has just opened or closed this period. */
  void unitMoved(int unit, int period) {
    int[] neighbours = state.instance().graph().neighbours(unit);
    int[] students = state.instance().graph().shared(unit);
    for (int i = 0; i < neighbours.length; i++) {
      int other = neighbours[i];
      if (tree[order.length + other] != ABSENT
          && (state.tables().shared(other)[period] <= students[i]
              || state.instance().overruns().touch(unit))) {
        add(other);
      }
    }
  }

  private void set(int unit, long key) {
    int node = order.length + unit;
    tree[node] = key;
    for (node /= 2; node > 0; node /= 2) {
      tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
    }
  }
}
