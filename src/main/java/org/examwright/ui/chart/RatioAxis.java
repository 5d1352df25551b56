package org.examwright.ui.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A vertical logarithmic axis ticked at round numbers, where JFreeChart's own shows powers. */
final class RatioAxis extends LogAxis {
  private static final double LEAST_GAP = 16;
  private static final int[] ROUND = {1, 2, 3, 5, 7};

  RatioAxis(String label) {
    super(label);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> ticks = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (double decade = 1; decade <= getUpperBound(); decade *= 10) {
      for (int round : ROUND) {
        double value = round * decade;
        double y = valueToJava2D(value, area, edge);
        if (getRange().contains(value) && last - y >= LEAST_GAP) {
          ticks.add(
              new NumberTick(
                  value,
                  Words.number((long) value),
                  TextAnchor.CENTER_RIGHT,
                  TextAnchor.CENTER_RIGHT,
                  0));
          last = y;
        }
      }
    }
    return ticks;
  }
}
