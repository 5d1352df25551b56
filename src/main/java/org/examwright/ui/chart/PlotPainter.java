package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.examwright.model.Stage;
import org.examwright.model.Words;
import org.examwright.ui.common.Palette;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Brush;

/** Lays one plot out in a box, and draws it in the window's own font. */
final class PlotPainter {
  private static final Font FONT = Font.font(11);
  private static final double LINE = 14;
  private static final double KEY_HEIGHT = 24;
  private static final double LEAST_WORKING_BAND = 130;
  private static final double TICK_PITCH = 80;
  private static final double[][] DASHES = {{}, {7, 4}, {1.5, 4}, {9, 4, 1.5, 4}};

  private final GraphicsContext graphics;
  private final Brush brush;
  private final Palette palette = Theme.palette();
  private final RunPlot plot;
  private final Rectangle2D box;
  private final Rectangle2D area;
  private final VerticalScale up;
  private final HorizontalScale across;
  private final boolean namesAtEnds;

  /**
   * @param namesAtEnds whether each line is named where it ends, with its last value
   */
  PlotPainter(
      GraphicsContext graphics, Brush brush, RunPlot plot, Rectangle2D box, boolean namesAtEnds) {
    this.graphics = graphics;
    this.brush = brush;
    this.plot = plot;
    this.box = box;
    this.namesAtEnds = namesAtEnds;
    up = VerticalScale.of(plot);
    double left = 18 + brush.width(number(up.most()), FONT);
    double right =
        14
            + plot.lines().stream()
                .filter(line -> namesAtEnds)
                .mapToDouble(line -> 8 + brush.width(ending(line), FONT))
                .max()
                .orElse(0);
    right = Math.min(right, box.getWidth() / 3);
    double top = KEY_HEIGHT + (plot.bands().isEmpty() ? 6 : 2 * LINE + 10);
    area =
        new Rectangle2D(
            box.getMinX() + left,
            box.getMinY() + top,
            Math.max(1, box.getWidth() - left - right),
            Math.max(1, box.getHeight() - top - LINE - 10));
    Span width = new Span(area.getMinX(), area.getMaxX());
    across =
        plot.bands().isEmpty()
            ? HorizontalScale.of(List.of(plot.span()), List.of(0.0), width)
            : HorizontalScale.of(
                plot.bands().stream().map(Band::span).toList(),
                plot.bands().stream().map(this::leastWidth).toList(),
                width);
  }

  private double leastWidth(Band band) {
    double name = brush.width(band.stage().label(), FONT) + 12;
    return band.stage() == Stage.PREPROCESSING || band.span().length() == 0
        ? name
        : Math.max(name, LEAST_WORKING_BAND);
  }

  RunPlot plot() {
    return plot;
  }

  boolean covers(double x) {
    return x <= box.getMaxX();
  }

  double valueAt(double x) {
    return across.value(x);
  }

  /** The strip of the plot that this span takes, at least a pixel wide. */
  Rectangle2D strip(Span span) {
    double left = Math.rint(across.pixel(span.from()));
    return new Rectangle2D(
        left,
        area.getMinY(),
        Math.max(1, Math.rint(across.pixel(span.to())) - left),
        area.getHeight());
  }

  void paint(String title) {
    paintBands();
    paintAxes();
    plot.spreads().forEach(this::paintSpread);
    plot.lines().forEach(this::paintLine);
    double y = box.getMinY() + KEY_HEIGHT / 2;
    double x =
        write(
            up.isLogarithmic() ? Texts.get("chart.log-scale", title) : title,
            box.getMinX() + 10,
            y,
            palette.text());
    if (!plot.bands().isEmpty()) {
      paintKey(x, y);
    }
    if (namesAtEnds) {
      paintEndings();
    }
  }

  private void paintBands() {
    double top = box.getMinY() + KEY_HEIGHT;
    for (int at = 0; at < plot.bands().size(); at++) {
      Band band = plot.bands().get(at);
      Span pixels = across.pixels().get(at);
      Rectangle2D strip =
          new Rectangle2D(pixels.from(), top, pixels.length(), area.getMaxY() - top);
      brush.fill(strip, palette.tint(palette.muted(), at % 2 == 0 ? 0.05 : 0.11), 0);
      String name = band.stage().label();
      boolean abbreviated = band.stage().improves() && brush.width(name, FONT) > strip.getWidth();
      brush.write(
          abbreviated ? band.stage().name() : name,
          strip,
          10,
          TextAlignment.CENTER,
          FONT,
          palette.text());
      brush.write(
          Reading.seconds(band.seconds()),
          strip,
          10 + LINE,
          TextAlignment.CENTER,
          FONT,
          palette.muted());
    }
  }

  private void paintAxes() {
    for (double value : up.ticks(area.getHeight())) {
      double y = Math.rint(y(value));
      brush.fill(
          new Rectangle2D(area.getMinX(), y, area.getWidth(), 1),
          palette.tint(palette.border(), 0.7),
          0);
      write(
          number(value), area.getMinX() - 6 - brush.width(number(value), FONT), y, palette.muted());
    }
    brush.fill(
        new Rectangle2D(area.getMinX(), area.getMaxY(), area.getWidth(), 1), palette.border(), 0);
    double written = 0;
    for (int at = 0; at < across.values().size(); at++) {
      for (double value :
          across
              .values()
              .get(at)
              .ticks(across.pixels().get(at).length() / TICK_PITCH, plot.axis().leastStep)) {
        String label = plot.axis().tick(value);
        double x = Math.rint(across.pixel(value));
        double half = brush.width(label, FONT) / 2;
        if (x - half > written + 12 && x + half < box.getMaxX()) {
          brush.fill(new Rectangle2D(x, area.getMaxY(), 1, 4), palette.border(), 0);
          written = write(label, x - half, area.getMaxY() + LINE - 1, palette.muted());
        }
      }
    }
  }

  private void paintSpread(RunPlot.Spread spread) {
    List<Point2D> outline = new ArrayList<>(spread.most().points());
    Collections.reverse(outline);
    outline.addAll(spread.least().points());
    outline.removeIf(point -> Double.isNaN(point.getY()));
    graphics.setFill(spread.least().colour().deriveColor(0, 1, 1, 0.17));
    graphics.fillPolygon(
        outline.stream().mapToDouble(point -> across.pixel(point.getX())).toArray(),
        outline.stream().mapToDouble(point -> y(point.getY())).toArray(),
        outline.size());
  }

  private void paintLine(Line line) {
    double most = Math.max(Double.MIN_NORMAL, line.values().max().orElse(0));
    graphics.beginPath();
    boolean joined = false;
    for (Point2D point : line.points()) {
      double x = across.pixel(point.getX());
      double y =
          line.role() == Line.Role.ASIDE
              ? area.getMaxY() - point.getY() / most * area.getHeight()
              : y(point.getY());
      boolean drawn = y >= area.getMinY() - 1;
      if (drawn && joined) {
        graphics.lineTo(x, y);
      } else if (drawn) {
        graphics.moveTo(x, y);
      }
      joined = drawn;
    }
    stroke(line);
  }

  private void stroke(Line line) {
    graphics.setStroke(line.colour());
    graphics.setLineWidth(
        line.role() == Line.Role.BEST ? 2 : line.role() == Line.Role.CURRENT ? 1 : 1.4);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.setLineDashes(DASHES[line.dash() % DASHES.length]);
    graphics.stroke();
    graphics.setLineDashes();
  }

  /** A line that has no axis says how high it reaches. */
  private void paintKey(double from, double y) {
    double x = from;
    for (int at = plot.lines().size() - 1; at >= 0; at--) {
      Line line = plot.lines().get(at);
      graphics.beginPath();
      graphics.moveTo(x + 20, y);
      graphics.lineTo(x + 42, y);
      stroke(line);
      String name =
          line.role() == Line.Role.ASIDE
              ? Texts.get(
                  "chart.up-to", line.name(), number(Math.ceil(line.values().max().orElse(0))))
              : line.name();
      x = write(name, x + 47, y, palette.muted());
    }
  }

  /** From the lowest up, each name giving way to the one below it. */
  private void paintEndings() {
    double below = area.getMaxY() + LINE;
    for (Line line :
        plot.endings().stream().sorted(Comparator.comparingDouble(Line::last)).toList()) {
      below = Math.min(y(line.last()), below - LINE);
      Rectangle2D rest =
          new Rectangle2D(
              area.getMaxX() + 14, below, Math.max(0, box.getMaxX() - area.getMaxX() - 14), 0);
      graphics.beginPath();
      graphics.moveTo(area.getMaxX(), y(line.last()));
      graphics.lineTo(rest.getMinX() - 3, below);
      graphics.setStroke(line.colour());
      graphics.setLineWidth(2);
      graphics.stroke();
      brush.write(ending(line), rest, 0, TextAlignment.LEFT, FONT, palette.text());
    }
  }

  private static String ending(Line line) {
    return line.name() + "  " + number(line.last());
  }

  private static String number(double value) {
    return Words.number(Math.round(value));
  }

  private double y(double value) {
    return area.getMaxY() - up.share(value) * area.getHeight();
  }

  /** Tells where the text ends. */
  private double write(String text, double x, double y, Color colour) {
    Rectangle2D rest = new Rectangle2D(x, y, Math.max(0, box.getMaxX() - x), 0);
    brush.write(text, rest, 0, TextAlignment.LEFT, FONT, colour);
    return x + brush.width(text, FONT);
  }
}
