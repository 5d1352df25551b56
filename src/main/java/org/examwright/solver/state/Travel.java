package org.examwright.solver.state;

import java.util.Arrays;

/**
 * The running cost of {@link Journeys}. An exam that is split between campuses is taken to be far
 * from every other, so that it is safe whoever sits where.
 */
final class Travel {
  private static final int SEVERAL = -2;

  private final Journeys journeys;
  private final RoomList rooms;
  private final Cells cells;
  private final int[] campusOf;
  private final long[] prices;
  private final long[] costs;

  Travel(Instance instance, Cells cells) {
    this.cells = cells;
    journeys = instance.journeys();
    rooms = instance.rooms();
    campusOf = new int[instance.examCount()];
    Arrays.fill(campusOf, Cells.NONE);
    prices = new long[rooms.campusCount()];
    costs = new long[campusOf.length];
  }

  /** Returns the change in cost, once the exam has gained or lost a room. */
  long update(int exam) {
    int campus = Cells.NONE;
    for (int i = 0; i < cells.roomCount(exam); i++) {
      int own = rooms.campus(cells.room(exam, i));
      campus = i == 0 || campus == own ? own : SEVERAL;
    }
    if (campus == campusOf[exam]) {
      return 0;
    }
    long change = 0;
    int period = cells.period(exam);
    for (Journeys.Journey journey : journeys.of(exam)) {
      if (journeys.areNear(period, cells.period(journey.other()))) {
        long own = cost(journey, period, campus) - cost(journey, period, campusOf[exam]);
        costs[journey.other()] += own;
        change += own;
      }
    }
    campusOf[exam] = campus;
    costs[exam] += change;
    return change;
  }

  long cost(int exam) {
    return costs[exam];
  }

  private long cost(Journeys.Journey journey, int period, int campus) {
    int other = campusOf[journey.other()];
    return campus == Cells.NONE || other == Cells.NONE || (other == campus && other != SEVERAL)
        ? 0
        : journeys.cost(journey, period, cells.period(journey.other()));
  }

  /** Works out, for {@link #quote}, what an unseated exam would pay on each campus. */
  void survey(int exam, int period) {
    Arrays.fill(prices, 0);
    for (Journeys.Journey journey : journeys.of(exam)) {
      long cost =
          journeys.areNear(period, cells.period(journey.other()))
              ? cost(journey, period, SEVERAL)
              : 0;
      for (int campus = 0; cost > 0 && campus < prices.length; campus++) {
        prices[campus] += campus == campusOf[journey.other()] ? 0 : cost;
      }
    }
  }

  long quote(int room) {
    return room == rooms.nowhere() ? 0 : prices[rooms.campus(room)];
  }

  /** The exams that are too far away for this one to be in the room. */
  int[] opponents(int exam, int period, int room) {
    return Arrays.stream(journeys.of(exam))
        .filter(
            journey ->
                room != rooms.nowhere() && cost(journey, period, rooms.campus(room)) >= Costs.FAULT)
        .mapToInt(Journeys.Journey::other)
        .toArray();
  }
}
