package org.examwright.score.hardship;

import java.util.List;
import org.examwright.model.Enrolments;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;

/** How two of a student's sittings, the earlier first, stand to each other. */
record Diaries(Sittings sittings) {
  int students() {
    return enrolments().students().size();
  }

  List<Sitting> of(int student) {
    return sittings.ofStudent(student);
  }

  /** Empty for an id that sits nothing. */
  List<Sitting> of(String student) {
    return sittings.ofStudent(student);
  }

  Enrolments enrolments() {
    return sittings.problem().enrolments();
  }

  String studentId(int student) {
    return enrolments().students().get(student);
  }

  boolean clash(Sitting first, Sitting last) {
    return sittings.problem().clock().overlap(first.time(), last.time());
  }

  boolean backToBack(Sitting first, Sitting last) {
    return sittings.problem().clock().backToBack(first.time(), last.time());
  }

  boolean sameDay(Sitting first, Sitting last) {
    return daysBetween(first, last) == 0;
  }

  long daysBetween(Sitting first, Sitting last) {
    return last.time().day() - first.time().day();
  }

  boolean within(Sitting first, Sitting last, int hours) {
    return last.time().end() - first.time().start() <= 60L * hours;
  }
}
