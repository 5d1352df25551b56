package org.examwright.ui.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.examwright.model.CurvePoint;
import org.examwright.model.Stage;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Builds the two charts of some runs. Construction takes thousands of iterations and improvement
 * millions, so on one axis the first would not be seen. Each chart is built whole from the thinned
 * curve, which costs one redraw however many points are new.
 */
record Plots(List<Curve> curves, HorizontalAxis horizontal, boolean wholeRange, ChartStyle style) {
  private static final double ROOM_FOR_FULL_NAME = 0.4;
  private static final double ROOM_FOR_INITIALS = 0.06;

  /** Whether any run had exams to place. */
  boolean hasBuilding() {
    return curves.stream()
        .flatMap(curve -> curve.building().stream())
        .anyMatch(point -> point.current() > 0);
  }

  boolean hasImproving() {
    return curves.stream().anyMatch(curve -> !curve.improving().isEmpty());
  }

  /** Unplaced exams during construction or repair, or clashes if it went on to reduce those. */
  JFreeChart building() {
    boolean clashes = curves.stream().anyMatch(curve -> !curve.clashes().isEmpty());
    XYPlot plot = new XYPlot();
    plot.setDomainAxis(style.axis(horizontal, end(Curve::building)));
    plot.setRangeAxis(
        style.countAxis(Texts.get(clashes ? "chart.clashes" : "chart.unplaced-exams")));
    for (Curve curve : curves) {
      int colour = isSingle() ? 0 : curve.colour();

      line(
          plot,
          curve.name(),
          clashes ? curve.clashes() : curve.building(),
          point -> (double) (clashes ? point.best() : point.current()),
          ChartStyle.runColour(colour),
          ChartStyle.runStroke(colour));
    }
    return style.chart(
        plot,
        isSingle() ? phases(stage -> !stage.improves()) : Texts.get("chart.construction"),
        false);
  }

  /** The penalty, during improvement. */
  JFreeChart improving() {
    XYPlot plot = new XYPlot();
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainAxis(style.axis(horizontal, end(Curve::improving)));
    plot.setRangeAxis(style.penaltyAxis(PenaltyRange.of(curves, horizontal, wholeRange)));
    if (!hasImproving()) {
      plot.getRangeAxis().setVisible(false);
      plot.getDomainAxis().setVisible(false);
      plot.setRangeGridlinesVisible(false);
      return style.chart(plot, Texts.get("chart.not-yet"), false);
    }
    if (!isSingle()) {
      for (Curve curve : curves) {
        line(
            plot,
            curve.name(),
            curve.improving(),
            point -> (double) point.best(),
            ChartStyle.runColour(curve.colour()),
            ChartStyle.runStroke(curve.colour()));
      }
      return style.chart(plot, Texts.get("chart.best-so-far"), true);
    }
    Curve curve = curves.get(0);
    drawInDetail(plot, curve.improving());
    markMethods(plot, curve);
    return style.chart(
        plot, curve.name() + ":  " + phases(stage -> stage.improves() || !hasBuilding()), true);
  }

  private boolean isSingle() {
    return curves.size() == 1;
  }

  private double end(Function<Curve, List<CurvePoint>> part) {
    return curves.stream()
        .flatMap(curve -> part.apply(curve).stream())
        .mapToDouble(horizontal::of)
        .max()
        .orElse(0);
  }

  /** "Pre-processing 0.1 s, Construction 0.4 s". */
  private String phases(Predicate<Stage> wanted) {
    Map<Stage, Double> seconds = new LinkedHashMap<>();
    for (Band band : Band.of(curves.get(0).fromTheStart(), HorizontalAxis.TIME)) {
      if (wanted.test(band.stage())) {
        seconds.merge(band.stage(), band.width(), Double::sum);
      }
    }
    return seconds.entrySet().stream()
        .map(
            phase ->
                Texts.get(
                    "chart.phase", phase.getKey().label(), String.format("%.1f", phase.getValue())))
        .collect(Collectors.joining(", "));
  }

  private void drawInDetail(XYPlot plot, List<CurvePoint> points) {
    Palette palette = style.palette();
    line(
        plot,
        Texts.get("chart.current"),
        points,
        point -> (double) point.current(),
        ChartStyle.awt(palette.tint(palette.muted(), 0.75)),
        ChartStyle.THIN);
    line(
        plot,
        Texts.get("chart.best"),
        points,
        point -> (double) point.best(),
        ChartStyle.runColour(0),
        ChartStyle.runStroke(0));
    Predicate<CurvePoint> deluge =
        point -> point.stage() == Stage.EGD || point.stage() == Stage.MEGD;
    if (points.stream().anyMatch(deluge)) {
      line(
          plot,
          Texts.get("chart.deluge-level"),
          points,
          controlWhere(deluge),
          ChartStyle.runColour(2),
          ChartStyle.DASHED);
    }
    Predicate<CurvePoint> annealing = point -> point.stage() == Stage.SA;
    if (points.stream().anyMatch(annealing)) {
      plot.setRangeAxis(1, style.axis(Texts.get("chart.temperature")));
      int drawn =
          line(
              plot,
              Texts.get("chart.temperature"),
              points,
              controlWhere(annealing),
              ChartStyle.runColour(1),
              ChartStyle.DASHED);
      plot.mapDatasetToRangeAxis(drawn, 1);
    }
  }

  private static ToDoubleFunction<CurvePoint> controlWhere(Predicate<CurvePoint> applies) {
    return point -> applies.test(point) && point.control() > 0 ? point.control() : Double.NaN;
  }

  private void markMethods(XYPlot plot, Curve curve) {
    Palette palette = style.palette();
    double end = plot.getDomainAxis().getUpperBound();
    boolean shaded = true;
    for (Band band : Band.of(curve.fromTheStart(), horizontal)) {
      Color fill = ChartStyle.awt(shaded ? palette.muted() : palette.background());
      shaded = !shaded;
      IntervalMarker marker =
          new IntervalMarker(band.from(), band.to(), fill, ChartStyle.THIN, null, null, 0.08f);
      plot.addDomainMarker(marker, Layer.BACKGROUND);
      double share = band.width() / end;
      if (share >= (band.stage().improves() ? ROOM_FOR_INITIALS : ROOM_FOR_FULL_NAME)) {
        // A marker's label fades with it, so the name has a clear marker of its own.
        IntervalMarker name =
            new IntervalMarker(
                band.from(), band.to(), new Color(0, true), ChartStyle.THIN, null, null, 1);
        name.setLabel(share >= ROOM_FOR_FULL_NAME ? band.stage().label() : band.stage().name());
        name.setLabelFont(ChartStyle.FONT);
        name.setLabelPaint(ChartStyle.awt(palette.muted()));
        name.setLabelBackgroundColor(new Color(0, true));
        name.setLabelAnchor(RectangleAnchor.TOP);
        name.setLabelTextAnchor(TextAnchor.TOP_CENTER);
        name.setLabelOffsetType(LengthAdjustmentType.CONTRACT);
        plot.addDomainMarker(name, Layer.FOREGROUND);
      }
    }
  }

  /** Adds a line, broken where the value is NaN, and returns its index in the plot. */
  private int line(
      XYPlot plot,
      String name,
      List<CurvePoint> points,
      ToDoubleFunction<CurvePoint> value,
      Color colour,
      Stroke stroke) {
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries(
        name,
        new double[][] {
          points.stream().mapToDouble(horizontal::of).toArray(),
          points.stream().mapToDouble(value).toArray()
        });
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, stroke);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
    renderer.setDefaultCreateEntities(false);
    int index = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(index, dataset);
    plot.setRenderer(index, renderer);
    return index;
  }
}
