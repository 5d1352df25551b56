package org.examwright.io.export.report;

import java.util.function.Function;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * One exam of one student.
 *
 * @param sitting absent while the exam is unplaced
 * @param room absent too when the exam has fewer seats than candidates, and this student has none
 */
public record StudentExam(
    String student, Exam exam, @Nullable PlacedExam sitting, @Nullable Room room) {
  /** Something about the sitting, or a blank. */
  public Object time(Function<PlacedExam, ?> part) {
    return sitting == null ? "" : part.apply(sitting);
  }

  /** Something about the room, or a blank. */
  public String place(Function<Room, String> part) {
    return room == null ? "" : part.apply(room);
  }

  /** "Mon 23 Jan 1995 09:00–10:30, Hall A". */
  public String whenAndWhere() {
    if (sitting == null) {
      return Wording.NOT_ARRANGED;
    }
    return sitting.when() + ", " + (room == null ? "room to be arranged" : Wording.place(room));
  }
}
