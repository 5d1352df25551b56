package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.examwright.model.Placement;
import org.examwright.model.Rule;

/** What putting exams in a timetable adds to its score. */
final class Cost {
  private final List<Fault> faults = new ArrayList<>();
  private long penalty;
  private int hard;

  long penalty() {
    return penalty;
  }

  List<Fault> faults() {
    return faults;
  }

  void addPenalty(long amount) {
    penalty += amount;
  }

  /** Counts hard violations in which the exam has no part. */
  void addHard(int count) {
    hard += count;
  }

  /** A new violation: hard, or of a preference. */
  void add(Fault fault) {
    add(fault, true);
  }

  /** Joining a violation that is already there is a fault, but adds nothing to the score. */
  void add(Fault fault, boolean isNew) {
    Rule rule = fault.rule();
    if (rule == null || rule.isMust()) {
      faults.add(fault);
      hard += isNew ? 1 : 0;
    } else if (isNew) {
      penalty += (long) rule.weight() * Math.max(1, fault.number());
    }
  }

  Cost add(Cost other) {
    penalty += other.penalty;
    hard += other.hard;
    faults.addAll(other.faults);
    return this;
  }

  void subtract(Cost other) {
    penalty -= other.penalty;
    hard -= other.hard;
  }

  /** The change from places that cost {@code before} to new ones that cost this. */
  Change since(Cost before, Map<String, Placement> moves) {
    return new Change(
        Collections.unmodifiableMap(moves),
        penalty - before.penalty,
        hard - before.hard,
        List.copyOf(faults));
  }
}
