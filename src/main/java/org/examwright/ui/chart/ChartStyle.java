package org.examwright.ui.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.text.NumberFormat;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Dresses JFreeChart in the theme's colours. */
record ChartStyle(Palette palette) {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Stroke THIN = new BasicStroke(1);
  static final Stroke DASHED = stroke(1.3f, new float[] {5, 4});

  // Dashes as well as colours tell runs apart, for those who see colour poorly.
  private static final float[][] DASHES = {{1000, 0}, {9, 4}, {2, 4}, {10, 4, 2, 4}};
  private static final int[] COLOURS = {
    0x2f81f7, 0xe8710a, 0x2da44e, 0xbf4bca, 0x1b9aaa, 0xe5534b, 0x8c8c3a
  };

  static Color awt(javafx.scene.paint.Color colour) {
    return new Color((float) colour.getRed(), (float) colour.getGreen(), (float) colour.getBlue());
  }

  static Color runColour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  static Stroke runStroke(int index) {
    int dash = index % DASHES.length;
    return dash == 0
        ? new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
        : stroke(2, DASHES[dash]);
  }

  private static Stroke stroke(float width, float[] dash) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
  }

  NumberAxis axis(String label) {
    return dressed(new NumberAxis(label));
  }

  ValueAxis penaltyAxis(PenaltyRange range) {
    ValueAxis axis =
        range.isWide()
            ? dressed(new RatioAxis(Texts.get("chart.penalty-log-scale")))
            : countAxis(Texts.get("chart.penalty"));
    axis.setRange(range.padded().least(), range.padded().most());
    return axis;
  }

  private <T extends ValueAxis> T dressed(T axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    axis.setLabelPaint(awt(palette.muted()));
    axis.setTickLabelPaint(awt(palette.muted()));
    axis.setAxisLinePaint(awt(palette.border()));
    axis.setTickMarkPaint(awt(palette.border()));
    axis.setLabelInsets(new RectangleInsets(1, 2, 1, 2));
    return axis;
  }

  NumberAxis countAxis(String label) {
    NumberAxis axis = axis(label);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setNumberFormatOverride(NumberFormat.getIntegerInstance());
    return axis;
  }

  NumberAxis axis(HorizontalAxis horizontal, double end) {
    NumberAxis axis =
        horizontal == HorizontalAxis.TIME
            ? axis(horizontal.label())
            : countAxis(horizontal.label());
    if (horizontal == HorizontalAxis.ITERATION && end >= 100_000) {
      NumberFormat compact = NumberFormat.getCompactNumberInstance();
      compact.setMaximumFractionDigits(2);
      axis.setNumberFormatOverride(compact);
    }
    axis.setTickLabelInsets(new RectangleInsets(2, 14, 0, 14));
    axis.setRange(0, Math.max(end, horizontal == HorizontalAxis.TIME ? 0.001 : 1));
    return axis;
  }

  JFreeChart chart(XYPlot plot, String caption, boolean withLegend) {
    plot.setBackgroundPaint(awt(palette.background()));
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(awt(palette.tint(palette.border(), 0.6)));
    plot.setRangeGridlineStroke(THIN);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(9, 4, 2, 10));
    JFreeChart chart = new JFreeChart(null, FONT, plot, false);
    chart.setBackgroundPaint(awt(palette.background()));
    TextTitle title = new TextTitle(caption, FONT);
    title.setPaint(awt(palette.text()));
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(6, 10, 0, 0);
    chart.setTitle(title);
    if (withLegend) {
      LegendTitle legend = new LegendTitle(plot);
      legend.setItemFont(FONT);
      legend.setItemPaint(awt(palette.text()));
      legend.setItemLabelPadding(new RectangleInsets(3, 4, 3, 6));
      legend.setFrame(BlockBorder.NONE);
      legend.setPosition(RectangleEdge.RIGHT);
      chart.addLegend(legend);
    }
    return chart;
  }
}
