package org.examwright.model;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One candidate's exam: from when to when, and where.
 *
 * @param candidate an id, made up unless {@code named}; see {@link Problem#candidates}
 * @param candidatePosition among the exam's {@link Problem#candidates}
 * @param period that of the exam's main sitting
 * @param time the candidate's own
 * @param room null for an exam with no room, or if the exam's halls give too few seats
 * @param seat empty until the candidate has a desk
 * @param number 1 in the main sitting
 */
public record Sitting(
    String candidate,
    int candidatePosition,
    boolean named,
    Exam exam,
    int examPosition,
    Period period,
    Interval time,
    Arrangements arrangements,
    @Nullable Room room,
    String seat,
    int number) {
  /** The student's id, or empty for a candidate known only by a count. */
  public String student() {
    return named ? candidate : "";
  }

  public LocalDateTime start() {
    return time.startsAt();
  }

  public LocalDateTime end() {
    return start().plusMinutes(minutes());
  }

  /** With any extra time and rest breaks. */
  public int minutes() {
    return arrangements.minutesFor(exam.minutes());
  }

  /** Whether needs or a room limit take the candidate out of the rules on the exam's halls. */
  public boolean apart() {
    return arrangements.seatedApart();
  }

  /** Whether it is neither the main sitting nor one of those that its exam may have on that day. */
  public boolean isSecond() {
    return number > 1 && (number > exam.sittings() || time.day() != period.date().toEpochDay());
  }

  /** The minutes from the start of the exam's main sitting. */
  public int delay() {
    return (int) (time.start() - Interval.minute(period.startsAt()));
  }

  /** The room's id, or empty. */
  public String roomId() {
    return room == null ? "" : room.id();
  }

  /** Whether both have rooms, and on different campuses. */
  public boolean isFarFrom(Sitting other) {
    return room != null && other.room != null && !room.campus().equals(other.room.campus());
  }

  /** The same sitting as it would be elsewhere, with no desk. */
  public Sitting moved(Interval to, @Nullable Room in) {
    return new Sitting(
        candidate,
        candidatePosition,
        named,
        exam,
        examPosition,
        period,
        to,
        arrangements,
        in,
        "",
        number);
  }
}
