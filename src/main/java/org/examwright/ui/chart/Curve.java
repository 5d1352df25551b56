package org.examwright.ui.chart;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.CurvePoint;
import org.examwright.model.Stage;

/**
 * The course of one run.
 *
 * @param colour which of the chart's colours it has among other runs
 */
public record Curve(String name, int colour, List<CurvePoint> points) {
  /** With a point for pre-processing, which has nothing to plot and ends where the curve begins. */
  List<CurvePoint> fromTheStart() {
    Stream<CurvePoint> before =
        points.stream()
            .limit(1)
            .map(first -> new CurvePoint(Stage.PREPROCESSING, 0, first.seconds(), 0, 0, 0));
    return Stream.concat(before, points.stream()).toList();
  }

  /** The points of construction or repair. */
  List<CurvePoint> building() {
    return points.stream().filter(point -> !point.stage().improves()).toList();
  }

  /** Those of them that count clashes. The rest count unplaced exams. */
  List<CurvePoint> clashes() {
    return points.stream().filter(CurvePoint::countsClashes).toList();
  }

  /** The points that are penalties. */
  List<CurvePoint> improving() {
    return points.stream().filter(point -> point.stage().improves()).toList();
  }
}
