package org.examwright.io.sheet;

/**
 * One exam in one room, in a timetable's own words.
 *
 * @param room empty if it does not say
 * @param seats how many sit there, or empty
 */
record TimetableEntry(String exam, TimeLabel when, String room, String seats) {
  TimetableEntry in(String next) {
    return new TimetableEntry(exam, when, next, seats);
  }

  TimetableEntry seating(String count) {
    return new TimetableEntry(exam, when, room, count);
  }
}
