package org.examwright.model;

import java.util.List;

/** A programme or class known only by its size, all of whom sit these exams. */
public record Group(String id, int size, List<String> exams) {
  public Group {
    Limits.requireId(id, "A group");
    Limits.requireBetween(size, 0, Limits.SEATS, "A group's size");
    exams = Limits.words(exams);
  }

  public Group withExams(List<String> next) {
    return new Group(id, size, next);
  }
}
