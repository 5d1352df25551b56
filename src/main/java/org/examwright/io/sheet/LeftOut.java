package org.examwright.io.sheet;

/** Why a table is not used, for the account. */
final class LeftOut {
  static final String STAFF =
      "It seems to list staff, who sit no exams. If they invigilate, import it as the invigilators; if they must attend exams, as the exams.";
  static final String TEACHING =
      "It seems to say who teaches what. If they must attend, import it as the exams, with their column as the staff.";
  static final String CLASHES =
      "It seems to count clashes, which are worked out from the enrolments.";
  static final String PAIRS =
      "It seems to pair exams with each other. To hold exams together, give them a same-time rule.";
  static final String NOTES = "It seems to hold notes.";
  static final String REGISTER = "It seems to list the students, without their exams.";
  static final String SEATING = "It seems to be a seating plan.";
  static final String UNKNOWN = "What it lists is not clear. If it is needed, say what it lists.";

  private LeftOut() {}
}
