package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.RoomNames;
import org.examwright.model.Sitting;
import org.jspecify.annotations.Nullable;

/**
 * How an exam, or one student's sitting of it, differs between two editions.
 *
 * @param student empty for the exam as a whole
 * @param was absent where that edition has none, as is {@code now}
 */
record TimetableChange(Exam exam, String student, @Nullable Slot was, @Nullable Slot now) {

  /** A time and a place, the latter both as ids and in words. */
  record Slot(LocalDateTime start, int minutes, List<String> rooms, String seat, String place) {
    static Slot of(Sitting own, RoomNames names) {
      return new Slot(
          own.start(),
          own.minutes(),
          own.room() == null ? List.of() : List.of(own.roomId()),
          own.seat(),
          names.withSeat(own));
    }

    static Slot of(PlacedExam placed, Selection edition) {
      List<String> halls = placed.placement().rooms();
      String place =
          halls.stream()
              .map(edition.problem()::room)
              .map(edition.rooms()::brief)
              .collect(Collectors.joining("; "));
      return new Slot(placed.start(), placed.exam().minutes(), halls, "", place);
    }

    String words() {
      return (Wording.when(start, start.plusMinutes(minutes)) + "\n" + place).strip();
    }
  }

  /** In a word or two; empty if nothing differs. A first seat is no change. */
  String kind() {
    if (was == null) {
      return now == null ? "" : "Added";
    }
    if (now == null) {
      return "Withdrawn";
    }
    if (!was.start.equals(now.start)) {
      return "New time";
    }
    if (!Set.copyOf(was.rooms).equals(Set.copyOf(now.rooms))) {
      return "New room";
    }
    if (was.minutes != now.minutes) {
      return "New length";
    }
    return was.seat.isEmpty() || now.seat.isEmpty() || was.seat.equals(now.seat) ? "" : "New seat";
  }

  boolean isReal() {
    return !kind().isEmpty();
  }
}
