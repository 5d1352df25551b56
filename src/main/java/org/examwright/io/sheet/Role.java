package org.examwright.io.sheet;

import java.util.List;
import org.examwright.model.Words;

/** What a table lists. */
public enum Role {
  ENROLMENTS(
      "Enrolments",
      Field.STUDENT,
      Field.EXAM,
      Field.EXAM_NUMBER,
      Field.STUDENT_NAME,
      Field.SURNAME,
      Field.TITLE,
      Field.DEPARTMENT,
      Field.DURATION,
      Field.HEAD_COUNT,
      Field.STATUS,
      Field.EMAIL),
  EXAMS(
      "Exams",
      Field.EXAM,
      Field.EXAM_NUMBER,
      Field.DURATION,
      Field.TITLE,
      Field.DEPARTMENT,
      Field.HEAD_COUNT,
      Field.MAY_SPLIT,
      Field.NEEDS,
      Field.STAFF,
      Field.SITTINGS,
      Field.DATE,
      Field.START,
      Field.END,
      Field.ROOM,
      Field.PAPER,
      Field.NOTES,
      Field.INVIGILATOR_NOTES,
      Field.NOT_BEFORE,
      Field.NOT_AFTER,
      Field.WHEN,
      Field.SAME_TIME_AS,
      Field.CANCELLED,
      Field.REASON,
      Field.CROSS_LISTED),
  ROOMS(
      "Rooms",
      Field.ROOM,
      Field.SEATS,
      Field.ROOM_NAME,
      Field.BUILDING,
      Field.PENALTY,
      Field.CAMPUS,
      Field.FEATURES,
      Field.RESERVED,
      Field.ROWS,
      Field.COLUMNS,
      Field.BLOCKED,
      Field.STATUS),
  PERIODS(
      "Periods",
      Field.DATE,
      Field.START,
      Field.DURATION,
      Field.END,
      Field.WEEKDAY,
      Field.WEEK,
      Field.PENALTY,
      Field.STATUS),
  RULES(
      "Rules",
      Field.RULE,
      Field.EXAMS,
      Field.ROOMS,
      Field.WHEN,
      Field.NUMBER,
      Field.WEIGHT,
      Field.DAYS,
      Field.STUDENTS,
      Field.FROM,
      Field.NOTE),
  /** Their arrangements: extra time, needs and absences. */
  STUDENTS(
      "Students",
      Field.STUDENT,
      Field.EXTRA_TIME,
      Field.REST_BREAKS,
      Field.NEEDS,
      Field.ROOM_LIMIT,
      Field.UNAVAILABLE,
      Field.PROVISIONS,
      Field.STUDENT_NAME,
      Field.SURNAME,
      Field.STATUS,
      Field.EMAIL),
  GROUPS("Groups", Field.GROUP, Field.SIZE, Field.EXAMS, Field.TITLE, Field.DURATION),
  INVIGILATORS(
      "Invigilators",
      Field.INVIGILATOR,
      Field.NAME,
      Field.SURNAME,
      Field.DEPARTMENT,
      Field.SENIOR,
      Field.SHARE,
      Field.MAX_DUTIES,
      Field.UNAVAILABLE,
      Field.AVAILABLE,
      Field.STATUS,
      Field.EMAIL),
  /** The one that the office has, as a list or a grid. */
  TIMETABLE(
      "Timetable",
      Field.EXAM,
      Field.EXAM_NUMBER,
      Field.DATE,
      Field.START,
      Field.END,
      Field.DURATION,
      Field.ROOM,
      Field.HEAD_COUNT,
      Field.TITLE,
      Field.DEPARTMENT,
      Field.WEEKDAY,
      Field.ROOM_NAME,
      Field.BUILDING,
      Field.SEATS,
      Field.EXAMS,
      Field.STUDENT,
      Field.SEAT,
      Field.SITTING),
  UNUSED("Not used");

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Field> fields;

  Role(String label, Field... fields) {
    this.label = label;
    this.fields = List.of(fields);
  }

  public String key() {
    return Words.key(this);
  }

  public String label() {
    return label;
  }

  /** What the columns of such a table may be. */
  public List<Field> fields() {
    return fields;
  }
}
