package org.examwright.io.export.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * How an exam, or one student's seat at it, differs between two editions.
 *
 * @param student empty for the exam as a whole
 */
record Change(Exam exam, String student, Slot was, Slot now) {
  /** A time and rooms; the sitting is absent where the edition has none. */
  record Slot(@Nullable PlacedExam sitting, List<Room> rooms) {
    static final Slot NONE = new Slot(null, List.of());

    /** Something about the sitting, or a blank. */
    Object time(Function<PlacedExam, ?> part) {
      return sitting == null ? "" : part.apply(sitting);
    }

    Set<String> roomIds() {
      return rooms.stream().map(Room::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    String words() {
      return sitting == null
          ? "—"
          : sitting.when()
              + ", "
              + rooms.stream().map(Wording::room).collect(Collectors.joining(", "));
    }
  }

  /** In a word or two; empty if nothing differs. */
  String kind() {
    PlacedExam before = was.sitting;
    PlacedExam after = now.sitting;
    if (before == null) {
      return after == null ? "" : "Added";
    }
    if (after == null) {
      return "Withdrawn";
    }
    if (!before.start().equals(after.start())) {
      return "New time";
    }
    if (!was.roomIds().equals(now.roomIds())) {
      return "New room";
    }
    return before.end().equals(after.end()) ? "" : "New length";
  }

  boolean isReal() {
    return !kind().isEmpty();
  }
}
