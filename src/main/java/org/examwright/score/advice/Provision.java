package org.examwright.score.advice;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;

/**
 * What one student's arrangements come to in one exam.
 *
 * @param minutes the student's own length
 */
record Provision(String student, Arrangements arrangements, int minutes, Kind kind) {
  /** Those seated apart who are of one kind are interchangeable. */
  record Kind(Set<String> needs, int roomLimit, int minutes) {
    /** All of a hall are alike, however long they stay. */
    static final Kind HALL = new Kind(Set.of(), 0, 0);

    boolean apart() {
      return roomLimit > 0 || !needs.isEmpty();
    }

    /** The most that they allow in their room. */
    int limit() {
      return roomLimit == 0 ? Integer.MAX_VALUE : roomLimit;
    }

    /** What the room must offer for this exam. */
    List<String> needsFor(Exam exam) {
      return needs.isEmpty()
          ? exam.needs()
          : Stream.concat(exam.needs().stream(), needs.stream()).toList();
    }
  }

  static Provision of(String student, Arrangements own, Exam exam) {
    int minutes = own.minutesFor(exam.minutes());
    Kind kind =
        own.seatedApart() ? new Kind(Set.copyOf(own.needs()), own.roomLimit(), minutes) : Kind.HALL;
    return new Provision(student, own, minutes, kind);
  }
}
