package org.examwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.CurvePoint;
import org.examwright.model.Stage;

/** An unbroken stretch of one stage. It begins where the last one ended. */
record Band(Stage stage, Span span, double seconds) {
  /** Pre-processing has no points of its own, and ends where the curve begins. */
  static List<Band> of(List<CurvePoint> points, HorizontalAxis axis) {
    List<Band> bands = new ArrayList<>();
    if (points.isEmpty()) {
      return bands;
    }
    CurvePoint start = new CurvePoint(Stage.PREPROCESSING, 0, points.get(0).seconds(), 0, 0, 0);
    bands.add(new Band(start.stage(), new Span(0, axis.of(start)), start.seconds()));
    for (int at = 0; at < points.size(); at++) {
      CurvePoint end = points.get(at);
      if (at + 1 == points.size() || points.get(at + 1).stage() != end.stage()) {
        bands.add(
            new Band(
                end.stage(),
                new Span(axis.of(start), axis.of(end)),
                end.seconds() - start.seconds()));
        start = end;
      }
    }
    return bands;
  }
}
