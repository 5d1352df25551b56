package org.examwright.io.sheet;

import org.examwright.model.Words;

/** How a table of enrolments is laid out. The other roles have one item a row. */
public enum Shape {
  PAIRS("A row for each student and exam"),
  STUDENT_ROWS("A row for each student, with their exams"),
  EXAM_ROWS("A row for each exam, with its students"),
  MATRIX("Students down, exams across, ticked"),
  EXAM_MATRIX("Exams down, students across, ticked"),
  BLOCKS("Each exam followed by its students"),
  EXAM_COLUMNS("A column of students under each exam"),
  CLASS_LIST("The students of the exam it is named after"),
  HEAD_COUNTS("Head counts, without students"),
  NAMES("Students' names only");

  private final String label;

  Shape(String label) {
    this.label = label;
  }

  public String key() {
    return Words.key(this);
  }

  public String label() {
    return label;
  }

  /** Whether several columns may hold this. */
  public boolean repeats(Field field) {
    return switch (field) {
      case IGNORED,
          START,
          EXAM_NUMBER,
          EXAMS,
          ROOMS,
          PROVISIONS,
          AVAILABLE,
          NOTES,
          INVIGILATOR_NOTES,
          NOTE ->
          true;
      case EXAM -> this == STUDENT_ROWS || this == MATRIX || this == EXAM_COLUMNS;
      case STUDENT -> this == EXAM_ROWS || this == EXAM_MATRIX || this == BLOCKS;
      default -> false;
    };
  }

  public boolean needsHeader() {
    return this == MATRIX || this == EXAM_MATRIX || this == EXAM_COLUMNS;
  }
}
