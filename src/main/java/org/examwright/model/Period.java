package org.examwright.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;

/**
 * A time at which exams may start, and how long they may last.
 *
 * @param id a key that is never shown, so that placements survive a change of date or time
 * @param penalty the cost of each exam held in it
 */
public record Period(String id, LocalDate date, LocalTime start, int minutes, int penalty) {

  public static final Comparator<Period> BY_START = Comparator.comparing(Period::startsAt);

  public Period {
    Limits.requireId(id, "A period");
    Limits.requireBetween(date.getYear(), 1, 9999, "A period's year");
    Limits.requireBetween(minutes, 0, Limits.MINUTES, "A period's length in minutes");
    Limits.requireBetween(penalty, 0, Limits.WEIGHT, "A period's penalty");
  }

  public LocalDateTime startsAt() {
    return date.atTime(start);
  }

  public LocalDateTime endsAt() {
    return startsAt().plusMinutes(minutes);
  }

  /** Calendar days to the other period, in either direction. */
  public long daysFrom(Period other) {
    return Math.abs(date.toEpochDay() - other.date.toEpochDay());
  }
}
