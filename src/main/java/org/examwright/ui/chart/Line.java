package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.examwright.model.CurvePoint;

/**
 * One line of a chart.
 *
 * @param dash which pattern of dashes it has, where 0 is none
 * @param points in order from the left; the line breaks where a value is NaN
 */
record Line(String name, Role role, Color colour, int dash, List<Point2D> points) {
  static final int DOTS = 2;

  /** How it is drawn, and whether the vertical axis makes room for it. */
  enum Role {
    BEST,
    /** The last penalty of a run that has not come as far as the others. */
    REACHED,
    CURRENT,
    /** A deluge's level, which may lie off the axis. */
    LEVEL,
    /** It counts something else, and is drawn from 0 at the foot to its own most at the top. */
    ASIDE
  }

  static List<Point2D> through(
      List<CurvePoint> points, HorizontalAxis axis, ToDoubleFunction<CurvePoint> value) {
    return points.stream()
        .map(point -> new Point2D(axis.of(point), value.applyAsDouble(point)))
        .toList();
  }

  /** Between two points it is on the straight line, and outside them all it is NaN. */
  static double valueAt(List<Point2D> points, double x) {
    for (int at = 0; at < points.size(); at++) {
      Point2D right = points.get(at);
      if (right.getX() == x) {
        return right.getY();
      }
      if (right.getX() > x && at > 0 && points.get(at - 1).getX() < x) {
        Point2D left = points.get(at - 1);
        return left.getY()
            + (right.getY() - left.getY()) * (x - left.getX()) / (right.getX() - left.getX());
      }
    }
    return Double.NaN;
  }

  Line within(Span span) {
    List<Point2D> cut = new ArrayList<>();
    cut.add(new Point2D(span.from(), valueAt(points, span.from())));
    points.stream().filter(point -> span.clamp(point.getX()) == point.getX()).forEach(cut::add);
    if (cut.get(cut.size() - 1).getX() < span.to()) {
      cut.add(new Point2D(span.to(), valueAt(points, span.to())));
    }
    return new Line(name, role, colour, dash, cut);
  }

  DoubleStream values() {
    return points.stream().mapToDouble(Point2D::getY).filter(value -> !Double.isNaN(value));
  }

  double last() {
    return values().reduce((earlier, later) -> later).orElse(Double.NaN);
  }
}
