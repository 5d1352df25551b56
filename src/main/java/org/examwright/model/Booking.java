package org.examwright.model;

/**
 * A candidate who does not sit with the rest of an exam: in a room apart, or at another time.
 *
 * @param candidate as {@link Problem#candidates} has them
 * @param delay minutes after the exam's main start; 0 in the main sitting
 * @param room empty for an exam with no room
 * @param pinned whether the solver must keep it; one at another time holds the exam's period too
 */
public record Booking(String candidate, int delay, String room, boolean pinned) {
  public boolean isLater() {
    return delay != 0;
  }
}
