package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * How far across each moment is drawn. Construction takes thousands of iterations and improvement
 * millions, so each phase first gets room for its name, and then its share of the rest.
 */
record HorizontalScale(List<Span> values, List<Span> pixels) {
  /**
   * @param wanted the least width of each span, which is granted as far as there is room
   */
  static HorizontalScale of(List<Span> values, List<Double> wanted, Span across) {
    double least = wanted.stream().mapToDouble(width -> width).sum();
    double granted = Math.min(1, 0.7 * across.length() / Math.max(1, least));
    double spare = across.length() - granted * least;
    double all = values.stream().mapToDouble(Span::length).sum();
    List<Span> pixels = new ArrayList<>();
    double left = across.from();
    for (int at = 0; at < values.size(); at++) {
      double share = all > 0 ? values.get(at).length() / all : 1.0 / values.size();
      double right = left + granted * wanted.get(at) + share * spare;
      pixels.add(new Span(left, right));
      left = right;
    }
    return new HorizontalScale(values, pixels);
  }

  double pixel(double value) {
    return map(value, values, pixels);
  }

  double value(double pixel) {
    return map(pixel, pixels, values);
  }

  private static double map(double x, List<Span> from, List<Span> to) {
    for (int at = 0; at < from.size(); at++) {
      Span span = from.get(at);
      if (span.length() > 0 && x <= span.to()) {
        return to.get(at).at((span.clamp(x) - span.from()) / span.length());
      }
    }
    return to.get(to.size() - 1).to();
  }
}
