package org.examwright.solver.move;

import java.util.Arrays;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.State;

/**
 * Where opening a room has a price, the exams of one or two rooms are seated afresh. One exam at a
 * time could not empty a room, as only the last to leave would gain anything.
 */
final class Repacking implements Neighbourhood {
  private final MoveContext context;
  private final long[] queue;
  private int count;

  Repacking(MoveContext context) {
    this.context = context;
    queue = new long[context.instance.examCount()];
  }

  @Override
  public boolean attempt(long allowance) {
    State state = context.state;
    int unit = context.selector.next();
    int exam = context.anyExam(unit);
    int target = context.anyRoom(exam);
    if (target == Cells.NONE) {
      return false;
    }
    long ceiling = state.rooms().total() + allowance;
    count = 0;
    empty(state.cells().cell(state.period(unit), state.cells().room(exam, 0)));
    if (context.dice.below(2) == 0) {
      empty(state.cells().cell(state.period(unit), target));
    }
    Arrays.sort(queue, 0, count);
    boolean seated = count > 1;
    for (int i = 0; seated && i < count; i++) {
      int next = (int) queue[i];
      int period = state.period(context.instance.units().of(next));
      seated =
          (i == 0 && state.seater().seatIn(next, period, target, ceiling))
              || state.seater().seat(next, period, ceiling);
    }
    return state.settleRooms(seated);
  }

  private void empty(int cell) {
    Cells cells = context.state.cells();
    while (cells.first(cell) != Cells.NONE) {
      int exam = cells.examOf(cells.first(cell));
      queue[count++] = (long) context.instance.units().turn(exam) << 32 | exam;
      context.state.rooms().unseat(exam);
    }
  }
}
