package org.examwright.ui.students;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Opening;
import org.examwright.model.Period;
import org.examwright.model.Room;
import org.examwright.model.Sittings;
import org.examwright.model.Words;
import org.examwright.score.hardship.Hardship;
import org.examwright.ui.text.Texts;

/**
 * The numbers of a bar chart.
 *
 * @param unit what the height of a bar counts
 */
record Plot(String caption, String unit, List<Bar> bars) {

  /** {@code detail} is the bar's value in words. */
  record Bar(String label, long value, String detail) {}

  static Plot gaps(Hardship hardship) {
    List<Bar> bars = new ArrayList<>();
    hardship
        .gaps()
        .forEach(
            (gap, times) ->
                bars.add(new Bar(gap.label(), times, Texts.get("students.gaps.bar", times))));
    return new Plot(Texts.get("students.gaps.caption"), Texts.get("students.gaps.unit"), bars);
  }

  /** A later sitting counts towards its exam's period. */
  static Plot periods(Sittings sittings) {
    Map<String, List<Exam>> byPeriod = new HashMap<>();
    for (Exam exam : sittings.problem().exams()) {
      sittings
          .timetable()
          .placementOf(exam.id())
          .ifPresent(
              at -> byPeriod.computeIfAbsent(at.period(), period -> new ArrayList<>()).add(exam));
    }
    List<Bar> bars = new ArrayList<>();
    for (Period period : sittings.problem().periods()) {
      List<Exam> held = byPeriod.getOrDefault(period.id(), List.of());
      long candidates = held.stream().mapToLong(Exam::size).sum();
      bars.add(
          new Bar(
              Words.day(period.date()) + " " + Words.time(period.start()),
              candidates,
              Texts.get("students.periods.bar", candidates, held.size())));
    }
    return new Plot(
        Texts.get("students.periods.caption"), Texts.get("students.periods.unit"), bars);
  }

  static Plot rooms(Sittings sittings) {
    List<Bar> bars = new ArrayList<>();
    for (Room room : sittings.problem().rooms()) {
      List<Opening> openings =
          sittings.openingsIn(room.id()).stream()
              .filter(opening -> opening.candidates() > 0)
              .toList();
      long used = openings.stream().mapToLong(Opening::candidates).sum();
      long offered = Math.max(1, (long) room.capacity() * openings.size());
      String detail =
          openings.isEmpty()
              ? Texts.get("students.rooms.unused")
              : Texts.get(
                  "students.rooms.bar", used, openings.size(), Math.round(100.0 * used / offered));
      bars.add(new Bar(sittings.problem().roomNames().brief(room), used, detail));
    }
    bars.sort(Comparator.comparingLong(Bar::value).reversed());
    return new Plot(Texts.get("students.rooms.caption"), Texts.get("students.rooms.unit"), bars);
  }
}
