package org.examwright.solver.state;

import java.util.Arrays;
import java.util.List;

/**
 * What one exam asks of the rooms.
 *
 * @param duration a small number that exams of one length share
 * @param together the seats to find in one room: its own, and those of exams that will have to
 *     follow it in
 * @param limit the most that may be in its room
 * @param suitable the rooms that meet its needs, smallest first; all, if none does
 * @param rooms those of them that could hold it whole
 * @param fewestRooms how many rooms it needs when all are empty
 * @param mostRooms how many it may be given
 * @param splits whether several rooms are tried when no one will do
 * @param apart whether it is not an exam's halls, so that it splits for nothing
 * @param leastPenalty the lowest penalty among the rooms that could hold it whole
 * @param roommates the exams, itself among them, that must have the same room
 * @param start its rooms in the starting timetable, or none
 */
@SuppressWarnings("ArrayRecordComponent")
public record SeatNeed(
    int seats,
    int duration,
    int together,
    int limit,
    int[] suitable,
    int[] rooms,
    int fewestRooms,
    int mostRooms,
    boolean maySplit,
    boolean splits,
    boolean apart,
    int leastPenalty,
    List<Integer> roommates,
    boolean pinned,
    int startPeriod,
    List<Share> start) {

  /** Some seats in one room. */
  record Share(int room, int seats) {}

  boolean suits(int room) {
    return Arrays.binarySearch(suitable, room) >= 0;
  }
}
