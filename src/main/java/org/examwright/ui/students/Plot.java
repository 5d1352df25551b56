package org.examwright.ui.students;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.examwright.io.export.Edition;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Words;
import org.examwright.score.hardship.Hardship;

/**
 * The numbers of a bar chart.
 *
 * @param unit what the height of a bar counts
 */
record Plot(String caption, String unit, List<Bar> bars) {
  /**
   * @param detail the bar's value in words
   */
  record Bar(String label, long value, String detail) {}

  static Plot gaps(Hardship hardship) {
    List<Bar> bars = new ArrayList<>();
    hardship
        .gaps()
        .forEach((gap, times) -> bars.add(new Bar(gap.label(), times, Words.count(times, "time"))));
    return new Plot(
        "How long after one exam a student has the next", "Times, over all students", bars);
  }

  static Plot periods(Edition edition) {
    Map<String, List<Placement>> byPeriod =
        edition.timetable().placements().values().stream()
            .collect(Collectors.groupingBy(Placement::period));
    List<Bar> bars = new ArrayList<>();
    for (Period period : edition.problem().periods()) {
      List<Placement> held = byPeriod.getOrDefault(period.id(), List.of());
      long seats = held.stream().mapToLong(Placement::seats).sum();
      bars.add(
          new Bar(
              Words.day(period.date()) + " " + Words.time(period.start()),
              seats,
              Words.count(seats, "candidate") + " in " + Words.count(held.size(), "exam")));
    }
    return new Plot("How many students sit an exam in each period", "Candidates", bars);
  }

  static Plot rooms(Edition edition) {
    Map<String, Map<String, Long>> seatsByRoom = new HashMap<>();
    for (Placement placement : edition.timetable().placements().values()) {
      for (Seating seating : placement.seatings()) {
        seatsByRoom
            .computeIfAbsent(seating.room(), room -> new HashMap<>())
            .merge(placement.period(), (long) seating.seats(), Long::sum);
      }
    }
    List<Bar> bars = new ArrayList<>();
    for (Room room : edition.problem().rooms()) {
      Map<String, Long> byPeriod = seatsByRoom.getOrDefault(room.id(), Map.of());
      long used = byPeriod.values().stream().mapToLong(Long::longValue).sum();
      long offered = Math.max(1, (long) room.seats() * byPeriod.size());
      String detail =
          byPeriod.isEmpty()
              ? "not used"
              : Words.count(used, "seat")
                  + " in "
                  + Words.count(byPeriod.size(), "period")
                  + ", "
                  + Math.round(100.0 * used / offered)
                  + "% full when in use";
      bars.add(new Bar(Words.room(room.id()), used, detail));
    }
    bars.sort(Comparator.comparingLong(Bar::value).reversed());
    return new Plot(
        "How many seats each room fills over the whole season, busiest first", "Seats used", bars);
  }
}
