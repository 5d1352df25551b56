package org.examwright.ui.timetable.grid;

import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Interval;

/**
 * Some candidates of one exam in one cell of the grid. The period is given by position.
 *
 * @param room a column, as {@link GridPosition} has it
 * @param seats those that it takes there
 * @param time until its last candidate leaves
 */
record Chip(Exam exam, Kind kind, int period, int room, int seats, Interval time, Set<Mark> marks) {
  /** Whom it stands for, in the order in which a cell shows them. */
  enum Kind {
    MAIN,
    APART,
    /** A second or further sitting. */
    LATER,
    /** They began in an earlier period, and are still in the room when this one starts. */
    STILL_THERE,
    /** It is here only in the timetable that is being compared with. */
    GONE
  }

  /** What the grid says about an exam besides its place. */
  enum Mark {
    FAULTY,
    COSTLY,
    SPLIT,
    /** It is longer than its period. */
    RUNS_ON,
    PERIOD_PINNED,
    ROOMS_PINNED,
    /** A rule keeps it to its period or its room. */
    HELD,
    /** It has started already. */
    PAST,
    /** It is somewhere else in the timetable that is being compared with. */
    MOVED,
    FILTERED_OUT
  }

  String id() {
    return exam.id();
  }

  boolean is(Mark mark) {
    return marks.contains(mark);
  }

  /** Whether it starts in its cell, and is not just an outline. */
  boolean startsHere() {
    return kind != Kind.STILL_THERE && kind != Kind.GONE;
  }

  boolean isPinned() {
    return is(Mark.PERIOD_PINNED) || is(Mark.ROOMS_PINNED);
  }
}
