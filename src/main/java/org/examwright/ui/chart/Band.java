package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.CurvePoint;
import org.examwright.model.Stage;

/** An unbroken stretch of one stage. It begins where the last one ended. */
record Band(Stage stage, double from, double to) {
  static List<Band> of(List<CurvePoint> points, HorizontalAxis horizontal) {
    List<Band> bands = new ArrayList<>();
    for (CurvePoint point : points) {
      Band last = bands.isEmpty() ? new Band(point.stage(), 0, 0) : bands.remove(bands.size() - 1);
      if (last.stage == point.stage()) {
        bands.add(new Band(last.stage, last.from, horizontal.of(point)));
      } else {
        bands.add(last);
        bands.add(new Band(point.stage(), last.to, horizontal.of(point)));
      }
    }
    return bands;
  }

  double width() {
    return to - from;
  }
}
