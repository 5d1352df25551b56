package org.examwright.solver.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Policies;
import org.examwright.model.Weights;

/** The price of opening rooms, and of the invigilators that they need. */
final class OpeningCosts {
  /** Loads beyond this are rare enough to be worked out. */
  private static final int TABLED = 2000;

  private final Weights weights;
  private final Policies.Staffing[] staffing;
  // By cell and load. Seating asks for every room, and a division would be most of its time.
  private final long[][] tables;

  OpeningCosts(Instance instance) {
    weights = instance.problem().weights();
    RoomList rooms = instance.rooms();
    staffing =
        IntStream.range(0, rooms.count())
            .mapToObj(room -> instance.problem().policies().staffing(rooms.id(room)))
            .toArray(Policies.Staffing[]::new);
    Map<Policies.Staffing, long[]> shared = new HashMap<>();
    tables = new long[instance.starts().count() * rooms.count()][];
    Arrays.setAll(
        tables,
        cell ->
            shared.computeIfAbsent(
                staffing[cell % staffing.length],
                rule -> IntStream.range(0, TABLED).mapToLong(load -> cost(rule, load)).toArray()));
  }

  private long cost(Policies.Staffing rule, int load) {
    return (load > 0 ? weights.roomsOpened() : 0) + (long) weights.duties() * rule.duties(load);
  }

  /** What so many more candidates add to a cell that has this load. */
  long price(int cell, int load, int seats) {
    if (load + seats < TABLED) {
      return tables[cell][load + seats] - tables[cell][load];
    }
    Policies.Staffing rule = staffing[cell % staffing.length];
    return cost(rule, load + seats) - cost(rule, load);
  }
}
