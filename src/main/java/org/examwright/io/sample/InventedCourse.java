package org.examwright.io.sample;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Period;

/** An exam while it is being invented, with the period that the hidden timetable gives it. */
record InventedCourse(
    String code,
    String title,
    String department,
    int minutes,
    Period period,
    List<String> students) {
  Exam exam() {
    return new Exam(code, title, department, minutes, students, 0, false);
  }
}
