package org.examwright.io.export.report;

import java.util.function.Function;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.jspecify.annotations.Nullable;

/**
 * One exam of one student.
 *
 * @param sitting absent while the exam is unplaced
 */
record StudentExam(String student, Exam exam, @Nullable Sitting sitting) {
  /** Something about the sitting, or a blank. */
  Object of(Function<Sitting, ?> part) {
    return sitting == null ? "" : part.apply(sitting);
  }

  /** Something about the room, or a blank. */
  String room(Function<Room, String> part) {
    Room room = sitting == null ? null : sitting.room();
    return room == null ? "" : part.apply(room);
  }
}
