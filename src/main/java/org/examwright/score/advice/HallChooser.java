package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Interval;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.jspecify.annotations.Nullable;

/** Shares a lifted exam out over the free rooms at one time: as few as will do, close together. */
final class HallChooser {
  private record Space(Room room, int free) {}

  private final List<Space> largestFirst = new ArrayList<>();
  private final Map<String, List<Space>> byBuilding = new LinkedHashMap<>();
  private final Map<String, List<Space>> byCampus = new LinkedHashMap<>();

  /**
   * @param time the exam's own
   * @param longest that of the candidate who stays longest
   */
  HallChooser(ScratchTimetable table, int exam, Interval time, Interval longest) {
    for (int position = 0; position < table.problem().rooms().size(); position++) {
      RoomUse use = table.room(position);
      int free = use.freeSeats(time, Integer.MAX_VALUE);
      if (free > 0 && table.index().mayUse(exam, use.room()) && use.admits(exam, longest, false)) {
        largestFirst.add(new Space(use.room(), free));
      }
    }
    largestFirst.sort(
        Comparator.comparingInt(Space::free)
            .reversed()
            .thenComparingInt(space -> space.room().penalty()));
    for (Space space : largestFirst) {
      byBuilding.computeIfAbsent(space.room().building(), name -> new ArrayList<>()).add(space);
      byCampus.computeIfAbsent(space.room().campus(), name -> new ArrayList<>()).add(space);
    }
  }

  /** Empty when too few seats are free. */
  List<Seating> anywhere(int candidates) {
    return seat(candidates, null, byCampus.values(), byBuilding.values());
  }

  /** For those whom this room does not hold. Empty when too few seats are free. */
  List<Seating> beside(Room room, int candidates) {
    return seat(
        candidates,
        room,
        List.of(byCampus.getOrDefault(room.campus(), List.of())),
        List.of(byBuilding.getOrDefault(room.building(), List.of())));
  }

  /** On one campus if it can be, and in one building where that takes no more rooms. */
  private List<Seating> seat(
      int candidates,
      @Nullable Room taken,
      Collection<List<Space>> campuses,
      Collection<List<Space>> buildings) {
    List<Seating> fewest = List.of();
    for (List<Space> campus : campuses) {
      List<Seating> there = fill(campus, candidates, taken);
      fewest =
          fewest.isEmpty() || (!there.isEmpty() && there.size() < fewest.size()) ? there : fewest;
    }
    if (fewest.size() > (taken == null ? 1 : 0)) {
      for (List<Space> building : buildings) {
        List<Seating> together = fill(building, candidates, taken);
        if (together.size() == fewest.size()) {
          return together;
        }
      }
    }
    return fewest.isEmpty() ? fill(largestFirst, candidates, taken) : fewest;
  }

  /** The largest rooms, ending with the smallest that holds the rest; empty if they run out. */
  private static List<Seating> fill(List<Space> spaces, int candidates, @Nullable Room taken) {
    List<Seating> parts = new ArrayList<>();
    int left = candidates;
    Space last = null;
    for (Space space : spaces) {
      if (taken != null && space.room().id().equals(taken.id())) {
        continue;
      }
      if (space.free() >= left) {
        last = last == null || space.free() < last.free() ? space : last;
      } else if (last == null) {
        parts.add(new Seating(space.room().id(), space.free()));
        left -= space.free();
      } else {
        break;
      }
    }
    if (last == null) {
      return List.of();
    }
    parts.add(new Seating(last.room().id(), left));
    return parts;
  }
}
