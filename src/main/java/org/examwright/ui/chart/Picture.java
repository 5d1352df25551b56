package org.examwright.ui.chart;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.ui.common.Palette;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Brush;

/**
 * A whole chart: one run in detail, or several side by side with their finish magnified.
 *
 * @param zoom the part that the officer has chosen to magnify
 */
record Picture(List<Curve> curves, HorizontalAxis axis, Optional<Span> zoom) {
  private static final double FINISH = 0.8;
  private static final double WHOLE_RUNS_SHARE = 0.4;

  /** A repair lowers something else, so it cannot share an axis with other runs. */
  Picture {
    List<Quantity> aims = curves.stream().map(Curve::aim).toList();
    Quantity shared =
        aims.isEmpty() || aims.contains(Quantity.PENALTY)
            ? Quantity.PENALTY
            : aims.get(aims.size() - 1);
    curves = curves.stream().filter(curve -> curve.aim() == shared).toList();
  }

  private boolean isSingle() {
    return curves.size() == 1;
  }

  /** Gives the plots as they were laid out, from the left. */
  List<PlotPainter> paint(Canvas canvas, Brush brush) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Rectangle2D all = new Rectangle2D(0, 0, canvas.getWidth(), canvas.getHeight());
    Palette palette = Theme.palette();
    graphics.clearRect(0, 0, all.getWidth(), all.getHeight());
    brush.fill(all, palette.background(), 0);
    if (curves.isEmpty()) {
      return List.of();
    }
    if (isSingle()) {
      RunPlot plot = RunPlot.of(curves.get(0), axis, palette);
      PlotPainter only =
          new PlotPainter(graphics, brush, zoom.map(plot::within).orElse(plot), all, false);
      only.paint(curves.get(0).name() + ": " + plot.measure());
      return List.of(only);
    }
    RunPlot plot = RunPlot.overlaying(curves, axis);
    Span finish = zoom.orElse(new Span(plot.span().at(FINISH), plot.span().to()));
    double split = Math.floor(WHOLE_RUNS_SHARE * all.getWidth());
    PlotPainter whole =
        new PlotPainter(
            graphics, brush, plot, new Rectangle2D(0, 0, split, all.getHeight()), false);
    PlotPainter close =
        new PlotPainter(
            graphics,
            brush,
            plot.within(finish),
            new Rectangle2D(split, 0, all.getWidth() - split, all.getHeight()),
            true);
    brush.fill(whole.strip(finish), palette.tint(palette.muted(), 0.11), 0);
    whole.paint(plot.measure());
    close.paint(
        Texts.get(plot.spreads().isEmpty() ? "chart.magnified" : "chart.magnified-with-seeds"));
    return List.of(whole, close);
  }

  String reading(RunPlot plot, double at) {
    return isSingle() ? Reading.of(curves.get(0), axis, at) : Reading.of(plot, at);
  }
}
