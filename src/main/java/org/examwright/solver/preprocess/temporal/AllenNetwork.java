package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Events and what is known about each two, kept path consistent as constraints are added. This is
 * Fig. 1 of Hmer and Mouhoub (2016); the line numbers in the comments are the figure's.
 */
final class AllenNetwork {
  private static final int STEPS_PER_CHANGE = 32;

  /** A pair whose constraint was tightened, and what it was before. */
  private record Tightening(int x, int y, Relation was) {}

  private final Relation unknown;
  private final StepLimit work;
  // For each event, the others grouped by its relation to them. Unknown pairs take no space, and
  // the figure's loop over k can pass over 64 events at a time.
  private final List<Map<Relation, BitSet>> rows = new ArrayList<>();

  /**
   * @param unknown what holds for a pair until more is known
   * @param work once it is spent, constraints are still recorded but no longer propagated
   */
  AllenNetwork(int events, Relation unknown, StepLimit work) {
    this.unknown = unknown;
    this.work = work;
    for (int event = 0; event < events; event++) {
      rows.add(new LinkedHashMap<>(4));
    }
  }

  /** The figure's C(i, j), for two different events. */
  Relation relation(int i, int j) {
    for (Map.Entry<Relation, BitSet> group : rows.get(i).entrySet()) {
      if (group.getValue().get(j)) {
        return group.getKey();
      }
    }
    return unknown;
  }

  /** The events about whose relation to this one something is known. */
  BitSet related(int event) {
    BitSet related = new BitSet();
    rows.get(event).values().forEach(related::or);
    return related;
  }

  /**
   * The figure's Restrict. A constraint that cannot be added leaves the network as it was.
   *
   * @return whether it was added
   */
  boolean restrict(int i, int j, Relation constraint) {
    Relation t = constraint.and(relation(i, j)); // 1
    List<Tightening> updated = new ArrayList<>(); // 2
    if (t.isEmpty()) { // 3
      return false; // 4
    }
    tighten(i, j, t, updated); // 6
    if (!dpc(updated)) { // 7
      for (int last = updated.size() - 1; last >= 0; last--) {
        Tightening change = updated.get(last);
        set(change.x(), change.y(), change.was());
      }
      return false; // 8
    }
    return true;
  }

  /** The figure's DPC. Its list L is the part of {@code updated} that has not been reached yet. */
  private boolean dpc(List<Tightening> updated) {
    for (int next = 0; next < updated.size() && !work.isSpent(); next++) { // 2
      Tightening pair = updated.get(next); // 3
      // Lines 12 to 17 are lines 5 to 11 with x and y exchanged and every relation inverted.
      if (!revise(pair.x(), pair.y(), updated) || !revise(pair.y(), pair.x(), updated)) {
        return false;
      }
    }
    return true; // 18
  }

  private boolean revise(int x, int y, List<Tightening> updated) {
    Relation xy = relation(x, y);
    for (Map.Entry<Relation, BitSet> yk : rows.get(y).entrySet()) {
      Relation path = xy.compose(yk.getKey());
      if (path.includes(unknown)) {
        continue;
      }
      BitSet ks = looserThan(path, x, yk.getValue()); // 6
      for (int k = ks.nextSetBit(0); k >= 0; k = ks.nextSetBit(k + 1)) { // 4
        Relation t = relation(x, k).and(path); // 5
        if (t.isEmpty()) { // 7
          return false;
        }
        tighten(x, k, t, updated); // 8 to 11
      }
    }
    return true;
  }

  /** Those of the events whose relation from x allows something that the path does not. */
  private BitSet looserThan(Relation path, int x, BitSet events) {
    work.spend(events.length() / Long.SIZE);
    BitSet looser = (BitSet) events.clone();
    looser.clear(x);
    for (Map.Entry<Relation, BitSet> xk : rows.get(x).entrySet()) {
      if (path.includes(xk.getKey())) {
        looser.andNot(xk.getValue());
      }
    }
    return looser;
  }

  private void tighten(int x, int y, Relation t, List<Tightening> updated) {
    Relation was = relation(x, y);
    if (!t.equals(was)) {
      work.spend(STEPS_PER_CHANGE);
      updated.add(new Tightening(x, y, was));
      set(x, y, t);
    }
  }

  private void set(int x, int y, Relation relation) {
    file(rows.get(x), y, relation);
    file(rows.get(y), x, relation.inverse());
  }

  private void file(Map<Relation, BitSet> row, int event, Relation relation) {
    for (BitSet group : row.values()) {
      group.clear(event);
    }
    if (!relation.equals(unknown)) {
      row.computeIfAbsent(relation, added -> new BitSet()).set(event);
    }
  }
}
