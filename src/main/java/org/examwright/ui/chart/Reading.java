package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.CurvePoint;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;

/** A chart in words, for the pointer and for a screen reader. */
final class Reading {
  private Reading() {}

  static String seconds(double seconds) {
    return Texts.get("chart.seconds", String.format(seconds < 1 ? "%.2f" : "%.1f", seconds));
  }

  /** Where a run began and ended, in what it was lowering. */
  static String course(Curve curve) {
    Quantity aim = curve.aim();
    List<CurvePoint> points =
        curve.points().stream().filter(point -> point.quantity() == aim).toList();
    return points.isEmpty()
        ? curve.name()
        : Texts.get(
            "chart.course",
            curve.name(),
            points.get(0).best(),
            points.get(points.size() - 1).best(),
            Texts.of("chart.quantity", aim));
  }

  /** The recorded moment of one run that is nearest to this one. */
  static String of(Curve curve, HorizontalAxis axis, double at) {
    return curve.points().stream()
        .min(Comparator.comparingDouble(point -> Math.abs(axis.of(point) - at)))
        .map(Reading::of)
        .orElse("");
  }

  private static String of(CurvePoint point) {
    String words =
        Texts.get(
            "chart.reading",
            point.iteration(),
            seconds(point.seconds()),
            point.stage().label(),
            Texts.of("chart.quantity", point.quantity()),
            point.current(),
            point.best());
    return point.quantity() == Quantity.PENALTY || point.penalty() == CurvePoint.UNRECORDED
        ? words
        : Texts.get("chart.and-penalty", words, point.penalty());
  }

  /** The best penalty that each of several runs had by this moment. */
  static String of(RunPlot plot, double at) {
    List<String> parts = new ArrayList<>();
    parts.add(
        plot.axis() == HorizontalAxis.TIME
            ? seconds(at)
            : Texts.get("chart.iteration", Math.round(at)));
    Map<String, Double> bests = new LinkedHashMap<>();
    plot.lines()
        .forEach(
            line ->
                bests.merge(
                    line.name(),
                    Line.valueAt(line.points(), at),
                    (earlier, later) -> earlier.isNaN() ? later : earlier));
    bests.values().removeIf(best -> best.isNaN());
    bests.forEach((name, best) -> parts.add(name + ": " + Words.number(Math.round(best))));
    return String.join("  ·  ", parts);
  }
}
