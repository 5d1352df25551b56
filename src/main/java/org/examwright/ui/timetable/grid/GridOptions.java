package org.examwright.ui.timetable.grid;

/** What the officer has chosen to see. */
record GridOptions(ExamFilter filter, boolean byDay, boolean hideEmpty, boolean eachSmallRoom) {
  static final GridOptions USUAL = new GridOptions(ExamFilter.NONE, false, false, false);
}
