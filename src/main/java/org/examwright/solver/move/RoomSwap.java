package org.examwright.solver.move;

import org.examwright.solver.state.Cells;
import org.examwright.solver.state.State;

/** The paper's neighbourhood 5: two exams of one period trade rooms. */
record RoomSwap(MoveContext context) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    State state = context.state;
    Cells cells = state.cells();
    int unit = context.selector.next();
    int period = state.period(unit);
    int exam = context.anyExam(unit);
    int from = cells.room(exam, 0);
    int to = context.anyRoom(exam);
    int other = to == Cells.NONE || to == from ? Cells.NONE : context.anyOccupant(period, to);
    if (other == Cells.NONE || other == exam) {
      return false;
    }
    int growth = context.instance.need(exam).seats() - context.instance.need(other).seats();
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
                .seatIn(other, state.period(context.instance.units().of(other)), from, ceiling));
  }
}
