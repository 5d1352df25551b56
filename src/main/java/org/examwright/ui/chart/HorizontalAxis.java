package org.examwright.ui.chart;

import org.examwright.model.CurvePoint;
import org.examwright.ui.text.Texts;

/** What the horizontal axis measures. */
enum HorizontalAxis {
  ITERATION,
  TIME;

  String label() {
    return Texts.of("chart.axis", this);
  }

  double of(CurvePoint point) {
    return this == TIME ? point.seconds() : (double) point.iteration();
  }
}
