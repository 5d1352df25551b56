package org.examwright.score.advice;

import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Party;

/**
 * A {@link Party} by its numbers alone, so that it is quick to make for every cell of the grid. The
 * exam and the room are given by position.
 *
 * @param time until its last candidate leaves
 * @param length that of the exam
 * @param longer the own lengths of those who have added time
 */
record RoomStay(
    int exam,
    int room,
    Interval time,
    int length,
    int seats,
    List<Integer> longer,
    Provision.Kind kind) {

  boolean apart() {
    return kind.apart();
  }

  /** The seats that it holds at a moment that it reaches. */
  int seatsAt(Interval moment, Clock clock) {
    if (longer.isEmpty() || clock.reaches(time.lasting(length), moment)) {
      return seats;
    }
    return (int) longer.stream().filter(own -> clock.reaches(time.lasting(own), moment)).count();
  }
}
