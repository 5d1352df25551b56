package org.examwright.ui.workspace;

/** The pages of the side navigation, in its order. */
public enum Page {
  TIMETABLE("Timetable"),
  EXAMS("Exams"),
  ROOMS("Rooms"),
  PERIODS("Periods"),
  RULES("Rules"),
  WEIGHTS("Weights"),
  CHECKS("Checks"),
  STUDENTS("Students"),
  COMPARE("Compare");

  private final String label;

  Page(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
