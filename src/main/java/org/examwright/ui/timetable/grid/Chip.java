package org.examwright.ui.timetable.grid;

import java.util.Set;
import org.examwright.model.Exam;

/**
 * One exam in one cell of the grid. The period and the room are given by position.
 *
 * @param seats those that it takes in this room
 */
record Chip(Exam exam, int period, int room, int seats, long cost, Set<Mark> marks) {

  /** What the grid says about an exam besides its place. */
  enum Mark {
    FAULTY,
    COSTLY,
    SPLIT,
    PERIOD_PINNED,
    ROOMS_PINNED,
    /** It is somewhere else in the timetable that is being compared with. */
    MOVED,
    /** It is here only in the timetable that is being compared with. */
    GONE,
    FILTERED_OUT
  }

  String id() {
    return exam.id();
  }

  boolean is(Mark mark) {
    return marks.contains(mark);
  }

  boolean isPinned() {
    return is(Mark.PERIOD_PINNED) || is(Mark.ROOMS_PINNED);
  }
}
