package org.examwright.rota;

import java.time.LocalDateTime;
import java.util.List;
import org.examwright.model.Duty;
import org.examwright.model.Interval;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * Where invigilators are wanted: an opened room, or the reserves of one start.
 *
 * @param time until the last candidate leaves it or, for reserves, any room of that start
 * @param room null for reserves
 * @param exams their ids, that with the most candidates here first
 * @param needed how many people, its seniors included
 */
public record Post(
    Interval time,
    @Nullable Room room,
    List<String> exams,
    int candidates,
    int needed,
    int seniors) {
  public LocalDateTime start() {
    return time.startsAt();
  }

  public int minutes() {
    return time.minutes();
  }

  public boolean isReserve() {
    return room == null;
  }

  /** Empty for reserves, as in a {@link Duty}. */
  public String roomId() {
    return room == null ? "" : room.id();
  }

  public Duty dutyFor(String invigilator, boolean pinned) {
    return new Duty(invigilator, start(), roomId(), pinned);
  }

  boolean isFarFrom(Post other) {
    return room != null && other.room != null && !room.campus().equals(other.room.campus());
  }
}
