package org.examwright.ui.chart;

import java.util.List;
import org.examwright.model.CurvePoint;

/** The stretch of penalties worth showing. */
record PenaltyRange(double least, double most) {
  /** A run's opening share, whose huge values would flatten all that follows. */
  private static final double OPENING = 0.1;

  /**
   * @param whole whether to take in the opening too
   */
  static PenaltyRange of(List<Curve> curves, HorizontalAxis horizontal, boolean whole) {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (Curve curve : curves) {
      List<CurvePoint> points = curve.improving();
      if (points.isEmpty()) {
        continue;
      }
      double first = horizontal.of(points.get(0));
      CurvePoint last = points.get(points.size() - 1);
      double from = whole ? first : first + OPENING * (horizontal.of(last) - first);
      for (CurvePoint point : points) {
        least = Math.min(least, (double) Math.min(point.best(), point.current()));
        if (horizontal.of(point) >= from) {
          long drawn = curves.size() == 1 ? Math.max(point.current(), point.best()) : point.best();
          most = Math.max(most, (double) drawn);
        }
      }
      // A run that falls at once and then lies flat should still be seen to fall.
      most = Math.max(most, Math.min((double) points.get(0).best(), 1.25 * (double) last.best()));
    }
    return new PenaltyRange(Math.min(least, most), most);
  }

  /** Whether even steps would flatten the lowest penalties, which are the ones that matter. */
  boolean isWide() {
    return least >= 1 && most > 3 * least;
  }

  /** With a margin below, and room above for the methods' names. */
  PenaltyRange padded() {
    if (isWide()) {
      return new PenaltyRange(
          least * Math.pow(most / least, -0.06), most * Math.pow(most / least, 0.15));
    }
    double span = Math.max(most - least, Math.max(4, 0.02 * most));
    return new PenaltyRange(Math.max(0, least - 0.06 * span), least + 1.2 * span);
  }
}
