package org.examwright.ui.chart;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.CurvePoint;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.model.Method;
import org.examwright.model.Run;

/**
 * The course of one run.
 *
 * @param seeds the courses of all the seeds that it was chosen from, if they are known
 */
public record Curve(
    String name, Method method, List<CurvePoint> points, List<List<CurvePoint>> seeds) {
  public Curve(String name, Method method, List<CurvePoint> points) {
    this(name, method, points, List.of());
  }

  public static Curve of(Run run) {
    return new Curve(run.name(), run.settings().method(), run.curve());
  }

  public Curve among(List<List<CurvePoint>> all) {
    return new Curve(name, method, points, all);
  }

  /** What its methods lowered, or without them, what it came to after placing the exams. */
  Quantity aim() {
    boolean priced = points.stream().anyMatch(point -> point.penalty() != CurvePoint.UNRECORDED);
    return Stream.concat(points.stream(), points.stream().filter(point -> point.stage().improves()))
        .map(CurvePoint::quantity)
        .filter(quantity -> quantity != Quantity.UNPLACED)
        .reduce((earlier, later) -> later)
        .orElse(priced ? Quantity.PENALTY : Quantity.UNPLACED);
  }
}
