package org.examwright.ui.chart;

import org.examwright.model.CurvePoint;

/** What the horizontal axis measures. */
enum Along {
  ITERATION("Iteration"),
  TIME("Seconds");

  private final String label;

  Along(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  double of(CurvePoint point) {
    return this == TIME ? point.seconds() : (double) point.iteration();
  }
}
