package org.examwright.solver.analysis;

import java.util.BitSet;
import java.util.List;

/**
 * Seats that exams which start together need at once, in some rooms and for so many minutes.
 *
 * @param limit the most that count in any one room; with 1, the seats stand for rooms
 * @param needs the officer's words for what the rooms offer
 */
record SeatDemand(
    Form form,
    List<String> exams,
    long seats,
    BitSet rooms,
    int minutes,
    int limit,
    List<String> needs) {

  /** Whose seats they are. */
  enum Form {
    ONE_HALL,
    HALLS,
    /** One for each exam, where a room holds one exam at a time. */
    HALL_EACH,
    /**
     * Those of students who stay longer or sit apart, and of any others who want the same rooms.
     */
    ARRANGEMENTS
  }
}
