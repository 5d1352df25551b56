package org.examwright.solver.move;

import java.util.List;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.SeatNeed;
import org.examwright.solver.state.State;

/**
 * The paper's neighbourhood 4: an exam changes room, taking along any exams that must have the same
 * one.
 */
record RoomMove(MoveContext context) implements Neighbourhood {

  @Override
  public boolean attempt(long allowance) {
    State state = context.state;
    int exam = context.anyExam(context.selector.next());
    SeatNeed need = context.instance.need(exam);
    int room = context.anyRoom(exam);
    boolean resplit =
        room == Cells.NONE
            || state.cells().roomCount(exam) > 1
            || (need.maySplit() && context.dice.below(2) == 0);
    if (!resplit
        && (room == state.cells().room(exam, 0)
            || state.cells().free(state.cells().cell(period(exam), room)) < need.seats())) {
      return false;
    }
    long ceiling = state.rooms().total() + allowance;
    List<Integer> group = need.roommates();
    for (int i = 0; i < group.size(); i++) {
      state.rooms().unseat(group.get(i));
    }
    boolean seated = true;
    for (int i = 0; seated && i < group.size(); i++) {
      int member = group.get(i);
      seated =
          resplit
              ? state.seater().seat(member, period(member), ceiling)
              : state.seater().seatIn(member, period(member), room, ceiling);
    }
    return state.settleRooms(seated);
  }

  private int period(int exam) {
    return context.state.period(context.instance.units().of(exam));
  }
}
