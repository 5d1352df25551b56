package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.scene.paint.Color;
import org.examwright.model.CurvePoint;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.model.Stage;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;

/** The lines of one run in detail: what it lowers, what it counted on the way, and its control. */
record RunLines(Curve curve, HorizontalAxis axis, Palette palette) {
  List<Line> all() {
    Quantity aim = curve.aim();
    // Where the aim is to move few, the search's wandering says nothing about it.
    boolean priced = aim == Quantity.PENALTY || aim == Quantity.PENALTY_AND_CHANGE;
    List<Line> lines = new ArrayList<>();
    for (Quantity other : Quantity.values()) {
      if (other != aim) {
        lines.add(
            line(
                Texts.of("chart.quantity", other),
                Line.Role.ASIDE,
                other == Quantity.FAULTS || other == Quantity.CLASHES
                    ? palette.danger()
                    : palette.success(),
                1 + lines.size() % 2,
                point -> point.quantity() == other ? (double) point.best() : Double.NaN));
        lines.removeIf(line -> line.values().allMatch(value -> value == 0));
      }
    }
    if (priced) {
      lines.add(
          line(
              Texts.get("chart.temperature"),
              Line.Role.ASIDE,
              palette.warning(),
              Line.DOTS,
              control(Set.of(Stage.SA))));
      lines.add(
          line(
              Texts.get("chart.deluge-level"),
              Line.Role.LEVEL,
              palette.danger(),
              3,
              control(Set.of(Stage.EGD, Stage.MEGD))));
      lines.add(
          line(
              Texts.get("chart.current"),
              Line.Role.CURRENT,
              palette.muted(),
              0,
              point -> point.quantity() == aim ? (double) point.current() : penalty(point)));
    }
    lines.add(
        line(
            Texts.get("chart.best"),
            Line.Role.BEST,
            MethodColours.of(curve.method()),
            0,
            point -> point.quantity() == aim ? (double) point.best() : Double.NaN));
    lines.removeIf(line -> Double.isNaN(line.last()));
    return lines;
  }

  private Line line(
      String name, Line.Role role, Color colour, int dash, ToDoubleFunction<CurvePoint> value) {
    return new Line(name, role, colour, dash, Line.through(curve.points(), axis, value));
  }

  private static double penalty(CurvePoint point) {
    return point.penalty() == CurvePoint.UNRECORDED ? Double.NaN : (double) point.penalty();
  }

  private static ToDoubleFunction<CurvePoint> control(Set<Stage> stages) {
    return point ->
        stages.contains(point.stage()) && point.control() > 0 ? point.control() : Double.NaN;
  }
}
