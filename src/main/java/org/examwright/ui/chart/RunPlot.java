package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.examwright.model.CurvePoint;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;

/**
 * What one pair of axes shows.
 *
 * @param measure the name of the vertical axis
 * @param span the part of the horizontal axis that is on show
 * @param bands the phases of a single run; none when several are compared
 */
record RunPlot(
    String measure,
    HorizontalAxis axis,
    Span span,
    List<Band> bands,
    List<Line> lines,
    List<Spread> spreads) {
  /** Between the luckiest seed of a method and the unluckiest. */
  record Spread(Line least, Line most) {}

  private static final int SPREAD_STEPS = 300;

  /** One run in detail. */
  static RunPlot of(Curve curve, HorizontalAxis axis, Palette palette) {
    List<Band> bands = Band.of(curve.points(), axis);
    double end = bands.isEmpty() ? 0 : bands.get(bands.size() - 1).span().to();
    List<Line> lines = new RunLines(curve, axis, palette).all();
    return new RunPlot(
        Texts.of("chart.quantity", curve.aim()), axis, new Span(0, end), bands, lines, List.of());
  }

  /**
   * The best figures of several runs with one aim. One that ends early keeps its figure to the
   * edge.
   */
  static RunPlot overlaying(List<Curve> curves, HorizontalAxis axis) {
    double end =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(axis::of)
            .max()
            .orElse(0);
    Quantity aim = curves.get(0).aim();
    Span span = new Span(0, end);
    List<Line> lines = new ArrayList<>();
    List<Spread> spreads = new ArrayList<>();
    Map<Color, Integer> uses = new HashMap<>();
    for (Curve curve : curves) {
      Color colour = MethodColours.of(curve.method());
      int dash = uses.merge(colour, 1, Integer::sum) - 1;
      Line line =
          new Line(curve.name(), Line.Role.BEST, colour, dash, bests(curve.points(), aim, axis));
      lines.add(line);
      List<Point2D> held = heldTo(end, line.points());
      lines.add(
          new Line(
              curve.name(),
              Line.Role.REACHED,
              colour,
              Line.DOTS,
              held.subList(Math.max(0, held.size() - 2), held.size())));
      if (curve.seeds().size() > 1) {
        List<List<Point2D>> seeds =
            curve.seeds().stream().map(seed -> heldTo(end, bests(seed, aim, axis))).toList();
        spreads.add(
            new Spread(edge(line, seeds, span, Math::min), edge(line, seeds, span, Math::max)));
      }
    }
    return new RunPlot(
        Texts.get("chart.best-so-far", Texts.of("chart.quantity", aim)),
        axis,
        span,
        List.of(),
        lines,
        spreads);
  }

  private static List<Point2D> bests(List<CurvePoint> points, Quantity aim, HorizontalAxis axis) {
    List<CurvePoint> counted = points.stream().filter(point -> point.quantity() == aim).toList();
    return Line.through(counted, axis, point -> (double) point.best());
  }

  private static List<Point2D> heldTo(double end, List<Point2D> points) {
    List<Point2D> bests = new ArrayList<>(points);
    if (!bests.isEmpty()) {
      bests.add(new Point2D(end, bests.get(bests.size() - 1).getY()));
    }
    return bests;
  }

  private static Line edge(
      Line of, List<List<Point2D>> seeds, Span span, DoubleBinaryOperator pick) {
    List<Point2D> points = new ArrayList<>();
    for (int step = 0; step <= SPREAD_STEPS; step++) {
      double x = span.at((double) step / SPREAD_STEPS);
      points.add(
          new Point2D(
              x,
              seeds.stream()
                  .mapToDouble(seed -> Line.valueAt(seed, x))
                  .reduce(pick)
                  .orElseThrow()));
    }
    return new Line(of.name(), Line.Role.BEST, of.colour(), 0, points);
  }

  RunPlot within(Span part) {
    return new RunPlot(
        measure,
        axis,
        part,
        bands.stream()
            .map(band -> new Band(band.stage(), band.span().within(part), band.seconds()))
            .filter(band -> band.span().length() > 0)
            .toList(),
        lines.stream()
            .map(line -> line.within(part))
            .filter(line -> !Double.isNaN(line.last()))
            .toList(),
        spreads.stream()
            .map(spread -> new Spread(spread.least().within(part), spread.most().within(part)))
            .toList());
  }

  /** For each run, the line that comes furthest. */
  Collection<Line> endings() {
    Map<String, Line> byName = new LinkedHashMap<>();
    lines.forEach(line -> byName.put(line.name(), line));
    return byName.values();
  }

  /** The values of the lines in these roles, with those of the spreads among the best. */
  DoubleStream values(Line.Role... roles) {
    return Stream.concat(
            lines.stream(),
            spreads.stream().flatMap(spread -> Stream.of(spread.least(), spread.most())))
        .filter(line -> List.of(roles).contains(line.role()))
        .flatMapToDouble(Line::values);
  }
}
