package org.examwright.solver.state;

import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Policies;
import org.examwright.model.Weights;

/** The price of opening rooms, and of the invigilators that they need. */
final class Staffing {
  private final int openingWeight;
  private final int dutyWeight;
  private final Policies.Staffing[] byCell;

  Staffing(Instance instance) {
    Weights weights = instance.problem().weights();
    openingWeight = weights.roomsOpened();
    dutyWeight = weights.duties();
    RoomList rooms = instance.rooms();
    List<Policies.Staffing> byRoom =
        IntStream.range(0, rooms.count())
            .mapToObj(room -> instance.problem().policies().staffing(rooms.id(room)))
            .toList();
    byCell =
        IntStream.range(0, instance.starts().count() * rooms.count())
            .mapToObj(cell -> byRoom.get(cell % rooms.count()))
            .toArray(Policies.Staffing[]::new);
  }

  /** What so many more candidates add to a cell that has this load. */
  long price(int cell, int load, int seats) {
    return (load == 0 && seats > 0 ? openingWeight : 0)
        + (long) dutyWeight * (byCell[cell].duties(load + seats) - byCell[cell].duties(load));
  }
}
