package org.examwright.solver.state;

import java.util.List;
import org.examwright.model.Seating;

/**
 * Those of one exam whom the search seats as one: all in its halls, or some who sit apart and have
 * the same provisions. They keep the sittings that the start has them in, and hold their rooms from
 * the exam's start until the last of them leaves.
 *
 * @param members empty for halls in which nobody's time differs from the exam's
 * @param seats as many as its rooms must have
 * @param delays the minutes from the exam's start to each of their sittings, ascending
 * @param limit the most that may be in their room
 * @param minutes until the last of them leaves
 * @param start their rooms in the starting timetable, each with the most that it holds at once
 */
record SeatingGroup(
    int exam,
    Kind kind,
    List<Member> members,
    int seats,
    List<Integer> delays,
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
    /** Some of the halls' candidates, whom a pin or a promise keeps in a room of their own. */
    PINNED
  }

  record Member(String id, int delay, int minutes) {}

  boolean isBooked() {
    return kind == Kind.APART || kind == Kind.PINNED;
  }

  int lastDelay() {
    return delays.get(delays.size() - 1);
  }
}
