package org.examwright.score;

/** A way in which a timetable can be wrong (hard) or unwelcome (soft). */
public enum Term {
  CONFLICTS("conflicts", "Clashes"),
  ROOM_OCCUPANCY("roomOccupancy", "Overfull rooms"),
  PERIOD_UTILISATION("periodUtilisation", "Exams longer than their period"),
  PERIOD_RELATED("periodRelated", "Broken time rules"),
  ROOM_RELATED("roomRelated", "Broken room rules"),
  UNPLACED("unplaced", "Unplaced exams"),
  SEAT_COUNT("seatCount", "Wrong numbers of seats"),
  TWO_IN_A_ROW("twoInARow", "Two in a row"),
  TWO_IN_A_DAY("twoInADay", "Same day with a gap"),
  PERIOD_SPREAD("periodSpread", "Exams close together"),
  MIXED_DURATIONS("mixedDurations", "Mixed durations"),
  FRONT_LOAD("frontLoad", "Large exams late"),
  ROOM_PENALTY("roomPenalty", "Room penalties"),
  PERIOD_PENALTY("periodPenalty", "Period penalties"),
  SPLIT_ROOMS("splitRooms", "Split exams"),
  PREFERENCES("preferences", "Unmet preferences"),
  HARDSHIP_LIMITS("hardshipLimits", "Hardship limits"),
  ROOMS_OPENED("roomsOpened", "Rooms opened"),
  DUTIES("duties", "Invigilators' duties"),
  STUDENT_RULES("studentRules", "Broken rules for students"),
  UNAVAILABLE("unavailable", "Students unavailable"),
  UNSUITABLE_ROOM("unsuitableRoom", "Unsuitable rooms"),
  STAFF_CLASH("staffClash", "Staff needed twice"),
  LATER_SITTING("laterSitting", "Later sittings not allowed");

  private final String key;
  private final String label;

  Term(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** The name in JSON output. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public boolean isHard() {
    return compareTo(TWO_IN_A_ROW) < 0 || compareTo(DUTIES) > 0;
  }
}
