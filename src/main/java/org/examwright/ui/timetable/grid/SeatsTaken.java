package org.examwright.ui.timetable.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Problem;
import org.examwright.model.Sittings;

/** The seats taken in each room as a period starts, or as a later sitting in its row does. */
final class SeatsTaken {
  private final Map<Integer, int[]> byRoom = new HashMap<>();

  SeatsTaken(Sittings sittings, PeriodRows rows) {
    Problem problem = sittings.problem();
    Clock clock = problem.clock();
    sittings.openings().stream()
        .flatMap(opening -> opening.parties().stream())
        .collect(Collectors.groupingBy(party -> problem.roomPosition(party.room().id())))
        .forEach(
            (room, inRoom) -> {
              int[] taken = new int[problem.periods().size()];
              for (Party party : inRoom) {
                rows.reached(party.time(), rows.rowOf(party.time()))
                    .forEach(row -> taken[row] += party.seatsAt(clock.at(row, 1), clock));
              }
              for (Party party : inRoom) {
                if (party.time().period() == Interval.NO_PERIOD) {
                  int row = rows.rowOf(party.time());
                  taken[row] =
                      Math.max(
                          taken[row],
                          inRoom.stream()
                              .mapToInt(other -> other.seatsAt(party.time(), clock))
                              .sum());
                }
              }
              byRoom.put(room, taken);
            });
  }

  int at(int period, int room) {
    int[] taken = byRoom.get(room);
    return taken == null ? 0 : taken[period];
  }
}
