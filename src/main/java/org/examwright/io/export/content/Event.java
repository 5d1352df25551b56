package org.examwright.io.export.content;

import java.time.LocalDateTime;

/**
 * An entry in a calendar.
 *
 * @param id the same in each issue, so that a later one replaces an earlier
 * @param start by the clock on the wall
 */
public record Event(
    String id,
    LocalDateTime start,
    int minutes,
    String summary,
    String location,
    String description,
    boolean cancelled) {

  public Event asCancelled() {
    return new Event(id, start, minutes, summary, "", "", true);
  }
}
