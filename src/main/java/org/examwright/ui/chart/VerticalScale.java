package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How high each value is drawn. A wide range goes by ratios, since even steps would flatten the low
 * penalties that matter. A half-built timetable's penalty, which rises from 0, has a strip at the
 * foot, so that nothing is cut off.
 *
 * @param foot the share of the height that the values below {@code least} have
 */
record VerticalScale(double least, double most, double foot) {
  private static final double FOOT = 0.12;
  private static final double WIDE = 3;
  private static final double FAR_BELOW = 0.7;
  private static final double LEAST_GAP = 20;
  private static final int[] ROUND = {1, 2, 3, 5, 7};

  static VerticalScale of(RunPlot plot) {
    double[] all = plot.values(Line.Role.BEST, Line.Role.REACHED, Line.Role.CURRENT).toArray();
    double best = plot.values(Line.Role.BEST, Line.Role.REACHED).min().orElse(0);
    double least = Arrays.stream(all).filter(value -> value >= FAR_BELOW * best).min().orElse(0);
    double most = Math.max(least + 2, Arrays.stream(all).max().orElse(0));
    if (Arrays.stream(all).anyMatch(value -> value < least)) {
      return new VerticalScale(least, most, FOOT);
    }
    return new VerticalScale(
        Math.max(0, least - Math.min(0.05 * (most - least), Math.max(1, 0.05 * least))), most, 0);
  }

  boolean isLogarithmic() {
    return least >= 10 && most > WIDE * least;
  }

  /** From 0 at the bottom to 1 at the top. */
  double share(double value) {
    if (value < least) {
      return foot * value / least;
    }
    double up =
        isLogarithmic()
            ? Math.log(value / least) / Math.log(most / least)
            : (value - least) / (most - least);
    return foot + (1 - foot) * up;
  }

  /** Round values whose labels do not touch on an axis of this height. */
  List<Double> ticks(double height) {
    List<Double> round = new ArrayList<>(foot > 0 ? List.of(0.0) : List.of());
    if (isLogarithmic()) {
      for (double decade = 1; decade <= most; decade *= 10) {
        for (int times : ROUND) {
          round.add(times * decade);
        }
      }
    } else {
      round.addAll(new Span(least, most).ticks(height / (1.4 * LEAST_GAP), 1));
    }
    List<Double> ticks = new ArrayList<>();
    for (double value : round) {
      boolean onAxis = value == 0 || (value >= least && value <= most);
      if (onAxis
          && (ticks.isEmpty()
              || (share(value) - share(ticks.get(ticks.size() - 1))) * height >= LEAST_GAP)) {
        ticks.add(value);
      }
    }
    return ticks;
  }
}
