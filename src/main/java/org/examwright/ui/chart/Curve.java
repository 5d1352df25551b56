package org.examwright.ui.chart;

import java.util.List;
import org.examwright.model.run.CurvePoint;

/**
 * The course of one run.
 *
 * @param colour which of the chart's colours it has among other runs
 */
public record Curve(String name, int colour, List<CurvePoint> points) {
  /** The points that count unplaced exams. */
  List<CurvePoint> building() {
    return points.stream().filter(point -> !point.stage().improves()).toList();
  }

  /** The points that are penalties. */
  List<CurvePoint> improving() {
    return points.stream().filter(point -> point.stage().improves()).toList();
  }
}
