package org.examwright.ui.chart;

import java.text.NumberFormat;
import org.examwright.model.CurvePoint;
import org.examwright.ui.text.Texts;

/** What the horizontal axis measures. */
enum HorizontalAxis {
  ITERATION(1),
  TIME(0.001);

  final double leastStep;

  HorizontalAxis(double leastStep) {
    this.leastStep = leastStep;
  }

  String label() {
    return Texts.of("chart.axis", this);
  }

  double of(CurvePoint point) {
    return this == TIME ? point.seconds() : (double) point.iteration();
  }

  /** "2.5M" or "0.4 s". */
  String tick(double value) {
    NumberFormat format =
        this == ITERATION && value >= 10_000
            ? NumberFormat.getCompactNumberInstance()
            : NumberFormat.getNumberInstance();
    format.setMaximumFractionDigits(3);
    return this == TIME ? Texts.get("chart.seconds", format.format(value)) : format.format(value);
  }
}
