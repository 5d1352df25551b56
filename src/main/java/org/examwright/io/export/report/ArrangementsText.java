package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Arrangements;

/** Arrangements in words. Only a student's own page and the invigilators' pack may print them. */
final class ArrangementsText {
  private ArrangementsText() {}

  /** Those that bear on the room and the clock: "25% extra time, computer, own room". */
  static String of(Arrangements own) {
    List<String> parts = new ArrayList<>();
    if (!own.extraTime().text().isEmpty()) {
      parts.add(own.extraTime().text() + " extra time");
    }
    if (!own.restBreaks().text().isEmpty()) {
      parts.add(own.restBreaks().text() + " rest breaks");
    }
    parts.addAll(own.needs());
    if (own.roomLimit() > 0) {
      parts.add(own.roomLimit() == 1 ? "own room" : "at most " + own.roomLimit() + " in the room");
    }
    return String.join(", ", parts);
  }
}
