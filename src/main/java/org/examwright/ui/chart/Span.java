package org.examwright.ui.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A stretch of iterations or seconds. */
record Span(double from, double to) {
  double length() {
    return to - from;
  }

  double at(double share) {
    return from + share * length();
  }

  double clamp(double value) {
    return Math.max(from, Math.min(to, value));
  }

  /** The part that lies in the other, which has no length when they do not meet. */
  Span within(Span other) {
    return new Span(other.clamp(from), other.clamp(to));
  }

  /** Round values in it, no more than about so many, and none closer than the least step. */
  List<Double> ticks(double most, double leastStep) {
    double rough = Math.max(leastStep, length() / Math.max(1, most));
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade
            * IntStream.of(1, 2, 5).filter(round -> round * decade >= rough).findFirst().orElse(10);
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToObj(count -> count * step)
        .toList();
  }
}
