package org.examwright.solver.sittings;

import java.util.Set;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Interval;
import org.examwright.model.When;
import org.jspecify.annotations.Nullable;

/** One candidate of one exam, and where the plan has them. */
final class Candidate {
  /** A start, in minutes on the wall clock, and a room or none. */
  record Place(long start, @Nullable Venue room) {}

  final String id;
  final PlannedExam exam;
  final Arrangements own;
  final int minutes;

  /** 0 for the stand-in that holds a hall for an exam which nobody sits. */
  final int seats;

  /** Null for one who is known only by a count. */
  final @Nullable Diary diary;

  /** The rooms that meet their needs. */
  final Set<Venue> suitable;

  @Nullable Place stored;
  @Nullable Booking booking;
  @Nullable Place promised;

  /** Whether they have a desk to lose, and so are the last to give way. */
  boolean hasDesk;

  /** Whether their sitting has begun, or is pinned to its time. */
  boolean fixed;

  /** How often no place suited them. Those who are hard to place go first. */
  int setbacks;

  /** Null while they are nowhere. */
  @Nullable Block block;

  Interval time = new Interval(0, 0, Interval.NO_PERIOD);

  Candidate(
      String id,
      PlannedExam exam,
      Arrangements own,
      int seats,
      @Nullable Diary diary,
      Set<Venue> suitable) {
    this.id = id;
    this.exam = exam;
    this.own = own;
    this.seats = seats;
    this.diary = diary;
    this.suitable = suitable;
    minutes = own.minutesFor(exam.exam.minutes());
  }

  boolean apart() {
    return own.seatedApart();
  }

  /** The most that may be in their room. */
  int limit() {
    return own.roomLimit() == 0 ? Integer.MAX_VALUE : own.roomLimit();
  }

  /** Whether they take a room otherwise than the rest of the exam does. */
  boolean isSpecial() {
    return minutes != exam.exam.minutes() || apart();
  }

  boolean isPinned() {
    return booking != null && booking.pinned();
  }

  /** Whether they are in a room by name, and not as one of a hall's count. */
  boolean isBooked() {
    return apart() || isPinned() || (booking != null && isAt(stored));
  }

  boolean isAt(@Nullable Place place) {
    return place != null
        && block != null
        && time.start() == place.start()
        && room() == place.room();
  }

  @Nullable Venue room() {
    return block == null ? null : block.room;
  }

  @Nullable Place place() {
    return block == null ? null : new Place(time.start(), block.room);
  }

  boolean isAwayAt(Interval start) {
    When away = own.unavailable();
    return !away.options().isEmpty() && away.hits(start.startsAt(), minutes);
  }

  /** Whether the two, of one exam, would be one party in a room. */
  boolean isLike(Candidate other) {
    return minutes == other.minutes
        && own.roomLimit() == other.own.roomLimit()
        && own.needs().size() == other.own.needs().size()
        && own.needs().containsAll(other.own.needs());
  }
}
