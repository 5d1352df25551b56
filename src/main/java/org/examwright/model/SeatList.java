package org.examwright.model;

import java.time.LocalDateTime;
import java.util.List;

/**
 * Who of one exam is in one room from one start, and at which desks. It counts only while the exam
 * is still there, so a move can never leave it wrong.
 *
 * @param seats one for each candidate, empty for someone who has no desk yet
 */
public record SeatList(
    LocalDateTime start, String room, List<String> candidates, List<String> seats) {
  public SeatList {
    candidates = List.copyOf(candidates);
    seats = List.copyOf(seats);
    if (candidates.size() != seats.size()) {
      throw new InvalidValueException("A list of seats needs one for each of its candidates");
    }
  }

  /** One exam's sittings as they are stored, with the desks that they have. */
  public static List<SeatList> of(List<Sitting> sittings) {
    return SeatAllocation.lists(sittings, Sitting::seat);
  }
}
