package org.examwright.model;

import java.util.List;

/**
 * Candidates of one exam who start together in one room: those of a hall, or those seated apart who
 * have the same provisions. Each party pays the room's penalty.
 *
 * @param time until its last candidate leaves
 * @param seats those that it takes: one for each sitting, unless a hall is given too many
 */
public record Party(
    Exam exam, Room room, Interval time, int seats, boolean apart, List<Sitting> sittings) {
  /** The seats that it holds when the other begins. */
  public int seatsAt(Interval moment, Clock clock) {
    if (clock.reaches(time.lasting(exam.minutes()), moment)) {
      return seats;
    }
    return (int) sittings.stream().filter(sitting -> clock.reaches(sitting.time(), moment)).count();
  }
}
