package org.examwright.io.sheet;

import org.examwright.model.Words;

/** What a column holds. */
public enum Field {
  IGNORED("Not used"),
  STUDENT("Student id"),
  STUDENT_NAME("Student name"),
  SURNAME("Surname"),
  /** Whether the row still counts: an enrolment may be dropped, or a room closed. */
  STATUS("Status"),
  EXAM("Exam code"),
  /** The 101 of MATH 101, where the code is split over two columns. */
  EXAM_NUMBER("Rest of exam code"),
  TITLE("Exam title"),
  DEPARTMENT("Department"),
  DURATION("Length"),
  HEAD_COUNT("Head count"),
  MAY_SPLIT("May split"),
  ROOM("Room"),
  ROOM_NAME("Room name"),
  BUILDING("Building"),
  SEATS("Seats"),
  PENALTY("Penalty"),
  DATE("Date"),
  WEEKDAY("Weekday"),
  START("Start time"),
  END("End time"),
  RULE("Rule"),
  EXAMS("Exams"),
  ROOMS("Rooms"),
  WHEN("When"),
  NUMBER("Number"),
  WEIGHT("Weight"),
  WEEK("Week"),
  SEAT("Seat"),
  /** In a list of candidates, 1 for those in the main sitting. */
  SITTING("Sitting number"),
  DAYS("Days"),
  NEEDS("Needs"),
  STAFF("Staff who must attend"),
  SITTINGS("Sittings"),
  CAMPUS("Campus"),
  FEATURES("Features"),
  RESERVED("Reserved"),
  ROWS("Rows of desks"),
  COLUMNS("Desks in a row"),
  BLOCKED("Blocked desks"),
  EXTRA_TIME("Extra time"),
  REST_BREAKS("Rest breaks"),
  ROOM_LIMIT("Room limit"),
  UNAVAILABLE("Unavailable"),
  /**
   * Arrangements of any kind in the office's words, or a tick for the one that its heading names.
   */
  PROVISIONS("Provisions"),
  GROUP("Group"),
  SIZE("Size"),
  INVIGILATOR("Invigilator"),
  NAME("Name"),
  SENIOR("Senior"),
  SHARE("Share of a full load"),
  MAX_DUTIES("Most duties"),
  /**
   * The only times at which someone is free, or a yes or no for the time that its heading names.
   */
  AVAILABLE("Available"),
  /** What the codes of one question paper share. */
  PAPER("Shared paper"),
  NOTES("Notes for candidates"),
  INVIGILATOR_NOTES("Notes for invigilators"),
  EMAIL("E-mail address"),
  /** Whom a rule binds. */
  STUDENTS("Students"),
  FROM("Requested by"),
  NOTE("Note"),
  NOT_BEFORE("Not before"),
  NOT_AFTER("Not after"),
  SAME_TIME_AS("Same time as"),
  CANCELLED("Cancelled"),
  REASON("Reason for request"),
  /** Other codes under which students enrol in an exam. */
  CROSS_LISTED("Cross-listed codes");

  private final String label;

  Field(String label) {
    this.label = label;
  }

  public String key() {
    return Words.key(this);
  }

  public String label() {
    return label;
  }
}
