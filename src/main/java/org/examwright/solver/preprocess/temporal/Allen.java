package org.examwright.solver.preprocess.temporal;

import java.util.List;

/** Allen's thirteen ways in which one interval can lie against another (the paper's Fig. 2). */
enum Allen {
  BEFORE("B"),
  MEETS("M"),
  OVERLAPS("O"),
  STARTS("S"),
  DURING("D"),
  FINISHES("F"),
  EQUALS("E"),
  FINISHED_BY("Fi"),
  CONTAINS("Di"),
  STARTED_BY("Si"),
  OVERLAPPED_BY("Oi"),
  MET_BY("Mi"),
  AFTER("Bi");

  static final List<Allen> ALL = List.of(values());

  private final String symbol;

  Allen(String symbol) {
    this.symbol = symbol;
  }

  /** How the interval from {@code start} to {@code end} lies against the other. */
  static Allen between(int start, int end, int otherStart, int otherEnd) {
    if (end <= otherStart) {
      return end < otherStart ? BEFORE : MEETS;
    }
    if (start >= otherEnd) {
      return start > otherEnd ? AFTER : MET_BY;
    }
    if (end < otherEnd) {
      return start < otherStart ? OVERLAPS : start == otherStart ? STARTS : DURING;
    }
    if (end == otherEnd) {
      return start < otherStart ? FINISHED_BY : start == otherStart ? EQUALS : FINISHES;
    }
    return start < otherStart ? CONTAINS : start == otherStart ? STARTED_BY : OVERLAPPED_BY;
  }

  String symbol() {
    return symbol;
  }

  int bit() {
    return 1 << ordinal();
  }
}
