package org.examwright.io.itc;

import org.examwright.model.Limits;

/** The parts of an ITC instance, in their usual order. */
enum ItcSection {
  EXAMS("Exams", "exam", true, Limits.EXAMS),
  PERIODS("Periods", "period", true, Limits.PERIODS),
  ROOMS("Rooms", "room", true, Limits.ROOMS),
  PERIOD_RULES("PeriodHardConstraints", "rule", false, Limits.RULES),
  ROOM_RULES("RoomHardConstraints", "rule", false, Limits.RULES),
  WEIGHTS("InstitutionalWeightings", "weighting", false, 100);

  final String title;
  final String noun;

  /** Whether its header says how many lines follow. */
  final boolean counted;

  final int most;

  ItcSection(String title, String noun, boolean counted, int most) {
    this.title = title;
    this.noun = noun;
    this.counted = counted;
    this.most = most;
  }

  String header(int count) {
    return "[" + title + (counted ? ":" + count : "") + "]";
  }
}
