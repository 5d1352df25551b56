package org.examwright.solver.move;

import java.util.Arrays;
import org.examwright.solver.state.Cells;
import org.examwright.solver.state.State;

/**
 * Where opening a room has a price, the exams of one or two rooms are seated afresh. One exam at a
 * time could not empty a room, as only the last to leave would gain anything.
 */
final class Repacking implements Neighbourhood {
  private final Workshop shop;
  private final long[] queue;
  private int count;

  Repacking(Workshop shop) {
    this.shop = shop;
    queue = new long[shop.instance.examCount()];
  }

  @Override
  public boolean attempt(long allowance) {
    State state = shop.state;
    int unit = shop.seeds.next();
    int exam = shop.anyExam(unit);
    int target = shop.anyRoom(exam);
    if (target == Cells.NONE) {
      return false;
    }
    long ceiling = state.rooms().total() + allowance;
    count = 0;
    empty(state.cells().cell(state.period(unit), state.cells().room(exam, 0)));
    if (shop.dice.below(2) == 0) {
      empty(state.cells().cell(state.period(unit), target));
    }
    Arrays.sort(queue, 0, count);
    boolean seated = count > 1;
    for (int i = 0; seated && i < count; i++) {
      int next = (int) queue[i];
      int period = state.period(shop.instance.units().of(next));
      seated =
          (i == 0 && state.seater().seatIn(next, period, target, ceiling))
              || state.seater().seat(next, period, ceiling);
    }
    return state.settleRooms(seated);
  }

  private void empty(int cell) {
    Cells cells = shop.state.cells();
    while (cells.first(cell) != Cells.NONE) {
      int exam = cells.examOf(cells.first(cell));
      queue[count++] = (long) shop.instance.units().turn(exam) << 32 | exam;
      shop.state.rooms().unseat(exam);
    }
  }
}
