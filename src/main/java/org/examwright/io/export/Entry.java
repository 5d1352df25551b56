package org.examwright.io.export;

import java.util.function.Function;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * One exam of one student.
 *
 * @param sitting absent while the exam is unplaced
 * @param room absent too when the exam has fewer seats than candidates, and this student has none
 */
record Entry(String student, Exam exam, @Nullable Sitting sitting, @Nullable Room room) {
  /** Something about the sitting, or a blank. */
  Object time(Function<Sitting, ?> part) {
    return sitting == null ? "" : part.apply(sitting);
  }

  /** Something about the room, or a blank. */
  String place(Function<Room, String> part) {
    return room == null ? "" : part.apply(room);
  }

  /** "Mon 23 Jan 1995 09:00–10:30, Hall A". */
  String whenAndWhere() {
    if (sitting == null) {
      return Wording.NOT_ARRANGED;
    }
    return Wording.when(sitting)
        + ", "
        + (room == null ? "room to be arranged" : Wording.place(room));
  }
}
