package org.examwright.ui.timetable.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Problem;
import org.examwright.model.Sittings;

/**
 * The seats taken in each room as a period starts, or as a later sitting in its row does. A room is
 * counted when it is first asked about, since few are in view.
 */
final class SeatsTaken {
  private final Sittings sittings;
  private final PeriodRows rows;
  private final Map<Integer, int[]> byRoom = new HashMap<>();

  SeatsTaken(Sittings sittings, PeriodRows rows) {
    this.sittings = sittings;
    this.rows = rows;
  }

  int at(int period, int room) {
    return byRoom.computeIfAbsent(room, this::count)[period];
  }

  private int[] count(int room) {
    Problem problem = sittings.problem();
    Clock clock = problem.clock();
    List<Party> inRoom =
        sittings.openingsIn(problem.rooms().get(room).id()).stream()
            .flatMap(opening -> opening.parties().stream())
            .toList();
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
                inRoom.stream().mapToInt(other -> other.seatsAt(party.time(), clock)).sum());
      }
    }
    return taken;
  }
}
