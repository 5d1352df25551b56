package org.examwright.solver.improve;

/** A part of a method's progress, or of the budget. */
record Stretch(double from, double to) {
  /** One of so many equal parts of 0 to 1. */
  static Stretch slice(int index, int count) {
    return new Stretch((double) index / count, (index + 1.0) / count);
  }

  double length() {
    return to - from;
  }

  /** The point this part of the way along. */
  double at(double part) {
    return part >= 1 ? to : from + part * length();
  }

  /** The same part of this stretch as the other is of 0 to 1. */
  Stretch within(Stretch part) {
    return new Stretch(at(part.from), at(part.to));
  }
}
