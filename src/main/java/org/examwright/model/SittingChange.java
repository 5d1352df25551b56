package org.examwright.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one candidate's sitting of one exam differs between two timetables.
 *
 * @param was null if it is {@link Kind#ADDED}
 * @param now null if it is {@link Kind#REMOVED}
 */
public record SittingChange(Kind kind, @Nullable Sitting was, @Nullable Sitting now) {
  /** A change counts once, as the first of these that fits. */
  public enum Kind {
    /** A late entry, or an exam that had no place. */
    ADDED("Added"),
    /** A withdrawal, or an exam that was cancelled or has lost its place. */
    REMOVED("Removed"),
    NEW_TIME("New time"),
    NEW_ROOM("New room"),
    /** Being given a first seat is no change. */
    NEW_SEAT("New seat"),
    NEW_LENGTH("New length");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Empty if the two agree. */
  public static Optional<SittingChange> between(@Nullable Sitting was, @Nullable Sitting now) {
    return Optional.ofNullable(kind(was, now)).map(kind -> new SittingChange(kind, was, now));
  }

  private static @Nullable Kind kind(@Nullable Sitting was, @Nullable Sitting now) {
    if (was == null) {
      return now == null ? null : Kind.ADDED;
    } else if (now == null) {
      return Kind.REMOVED;
    } else if (was.time().start() != now.time().start()) {
      return Kind.NEW_TIME;
    } else if (!was.roomId().equals(now.roomId())) {
      return Kind.NEW_ROOM;
    } else if (!was.seat().isEmpty() && !now.seat().isEmpty() && !was.seat().equals(now.seat())) {
      return Kind.NEW_SEAT;
    }
    return was.minutes() == now.minutes() ? null : Kind.NEW_LENGTH;
  }

  /** The sitting as it is now, or as it was if it is gone. */
  public Sitting sitting() {
    return Objects.requireNonNull(now == null ? was : now);
  }

  /** Whether the candidate is in both timetables, at another time, room or seat. */
  public boolean isMove() {
    return kind == Kind.NEW_TIME || kind == Kind.NEW_ROOM || kind == Kind.NEW_SEAT;
  }
}
