package org.examwright.solver.state;

import java.util.List;
import org.examwright.model.Seating;

/**
 * Those of one exam whom the search seats as one: all in its halls, or some who sit apart and have
 * the same provisions.
 *
 * @param members empty for halls in which nobody's time differs from the exam's
 * @param limit the most that may be in their room
 * @param minutes until the last of them leaves, in the last wave
 * @param start their rooms in the starting timetable, or none
 */
record SeatingGroup(
    int exam,
    Kind kind,
    List<Member> members,
    Waves waves,
    List<String> needs,
    int limit,
    int minutes,
    boolean pinned,
    List<Seating> start) {
  static final int NO_LIMIT = Integer.MAX_VALUE;

  enum Kind {
    HALLS,
    /** In place of the halls of an exam that needs none. */
    NO_ROOM,
    APART,
    /** One of the halls' candidates, whom the officer has pinned to a room. */
    PINNED
  }

  record Member(String id, int delay, int minutes) {}

  int seats() {
    return kind == Kind.NO_ROOM ? 0 : waves.size();
  }

  boolean isBooked() {
    return kind == Kind.APART || kind == Kind.PINNED;
  }
}
