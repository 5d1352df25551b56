package org.examwright.io.sheet;

import java.util.List;
import org.examwright.model.Words;

/** What a table lists. */
public enum Role {
  ENROLMENTS("Enrolments"),
  EXAMS("Exams"),
  ROOMS("Rooms"),
  PERIODS("Periods"),
  RULES("Rules"),
  UNUSED("Not used");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  public String key() {
    return Words.key(this);
  }

  public String label() {
    return label;
  }

  /** What the columns of such a table may be. */
  public List<Field> fields() {
    return switch (this) {
      case ENROLMENTS ->
          List.of(
              Field.STUDENT,
              Field.EXAM,
              Field.EXAM_NUMBER,
              Field.STUDENT_NAME,
              Field.SURNAME,
              Field.TITLE,
              Field.DEPARTMENT,
              Field.DURATION,
              Field.HEAD_COUNT,
              Field.STATUS);
      case EXAMS ->
          List.of(
              Field.EXAM,
              Field.EXAM_NUMBER,
              Field.DURATION,
              Field.TITLE,
              Field.DEPARTMENT,
              Field.HEAD_COUNT,
              Field.MAY_SPLIT,
              Field.DATE,
              Field.START,
              Field.END,
              Field.ROOM);
      case ROOMS ->
          List.of(Field.ROOM, Field.SEATS, Field.ROOM_NAME, Field.BUILDING, Field.PENALTY);
      case PERIODS ->
          List.of(
              Field.DATE,
              Field.START,
              Field.DURATION,
              Field.END,
              Field.WEEKDAY,
              Field.WEEK,
              Field.PENALTY);
      case RULES ->
          List.of(Field.RULE, Field.EXAMS, Field.ROOMS, Field.WHEN, Field.NUMBER, Field.WEIGHT);
      case UNUSED -> List.of();
    };
  }
}
