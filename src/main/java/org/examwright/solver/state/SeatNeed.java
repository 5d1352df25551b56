package org.examwright.solver.state;

import java.util.List;

/**
 * What one exam asks of the rooms.
 *
 * @param duration a small number that exams of one length share
 * @param together the seats to find in one room: its own, and those of exams that will have to
 *     follow it in
 * @param firstRoom the smallest room that could hold it whole
 * @param fewestRooms how many rooms it needs when all are empty
 * @param mostRooms how many it may be given
 * @param leastPenalty the lowest penalty among the rooms that could hold it whole
 * @param roommates the exams, itself among them, that must have the same room
 * @param start its rooms in the starting timetable, or none
 */
public record SeatNeed(
    int seats,
    int duration,
    int together,
    int firstRoom,
    int fewestRooms,
    int mostRooms,
    boolean maySplit,
    int leastPenalty,
    List<Integer> roommates,
    boolean pinned,
    int startPeriod,
    List<Share> start) {

  /** Some seats in one room. */
  record Share(int room, int seats) {}

  boolean splits() {
    return maySplit || fewestRooms > 1;
  }
}
