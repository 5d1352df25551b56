package org.examwright.model;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A stretch of time, in minutes on the wall clock. Compare two through the problem's {@link Clock}.
 *
 * @param period the position of the period that it starts with, or {@link #NO_PERIOD}
 */
public record Interval(long start, long end, int period) {
  public static final int NO_PERIOD = -1;
  public static final int DAY = 24 * 60;

  /** Even an exam of no length takes its first minute, so that it clashes and holds seats. */
  public Interval {
    end = Math.max(end, start + 1);
  }

  public static Interval of(LocalDateTime start, int minutes) {
    return new Interval(minute(start), minute(start) + minutes, NO_PERIOD);
  }

  static long minute(LocalDateTime time) {
    return Math.floorDiv(time.toEpochSecond(ZoneOffset.UTC), 60);
  }

  public LocalDateTime startsAt() {
    return LocalDateTime.ofEpochSecond(60 * start, 0, ZoneOffset.UTC);
  }

  public LocalDateTime endsAt() {
    return startsAt().plusMinutes(minutes());
  }

  public int minutes() {
    return (int) (end - start);
  }

  /** The date on which it starts, as a day of the epoch. */
  public long day() {
    return Math.floorDiv(start, DAY);
  }

  /** From the same start. */
  public Interval lasting(int minutes) {
    return new Interval(start, start + minutes, period);
  }

  public Interval delayed(int minutes) {
    return minutes == 0 ? this : new Interval(start + minutes, end + minutes, NO_PERIOD);
  }

  /**
   * Orders an exam's other sittings by how welcome they are: later on the main one's day, earlier
   * that day, on a later day, and last on an earlier day, when the paper is out too soon.
   */
  public long distanceFrom(Interval main) {
    int rank = day() == main.day() ? (start < main.start ? 1 : 0) : (start < main.start ? 1000 : 2);
    return ((long) rank << Integer.SIZE) + Math.abs(start - main.start);
  }

  /** Whether fewer than so many minutes lie between the two. With 0, whether they overlap. */
  public boolean closerThan(int minutes, Interval other) {
    return start < other.end + minutes && other.start < end + minutes;
  }
}
