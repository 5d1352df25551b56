package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.State;

/** The paper's neighbourhood 5: two exams of one period trade rooms. */
record RoomSwap(Workshop shop) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    State state = shop.state;
    Cells cells = state.cells();
    int unit = shop.seeds.next();
    int period = state.period(unit);
    int exam = shop.anyExam(unit);
    int from = cells.room(exam, 0);
    int to = shop.anyRoom(exam);
    int other = to == Cells.NONE || to == from ? Cells.NONE : shop.anyOccupant(period, to);
    if (other == Cells.NONE || other == exam) {
      return false;
    }
    int growth = shop.instance.need(exam).seats() - shop.instance.need(other).seats();
    if (growth > cells.free(cells.cell(period, to))
        || -growth > cells.free(cells.cell(period, from))) {
      return false;
    }
    long ceiling = state.rooms().total() + allowance;
    state.rooms().unseat(exam);
    state.rooms().unseat(other);
    return state.settleRooms(
        state.seater().seatIn(exam, period, to, ceiling)
            && state
                .seater()
                .seatIn(other, state.period(shop.instance.units().of(other)), from, ceiling));
  }
}
