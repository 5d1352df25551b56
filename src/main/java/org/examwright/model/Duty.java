package org.examwright.model;

import java.time.LocalDateTime;

/**
 * An invigilator watches a room from this start until its last candidate leaves.
 *
 * @param room empty for a reserve, who stands by for every room of that start
 */
public record Duty(String invigilator, LocalDateTime start, String room, boolean pinned) {
  public boolean isReserve() {
    return room.isEmpty();
  }

  public Duty withPinned(boolean next) {
    return new Duty(invigilator, start, room, next);
  }
}
