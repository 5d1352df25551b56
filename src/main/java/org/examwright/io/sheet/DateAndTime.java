package org.examwright.io.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.SessionWords;

/** A cell that holds a date, a time of day, or one after the other. Either part may be empty. */
record DateAndTime(String date, String time) {
  private static final Pattern BREAK = Pattern.compile(",? (?:at |@ |- )?|(?<=\\d)T(?=\\d)");
  private static final int LONGEST = 80;

  static DateAndTime of(String cell) {
    if (cell.length() > LONGEST || Dates.isDate(cell)) {
      return new DateAndTime(cell, "");
    }
    if (Times.isPlainlyTime(cell)) {
      return new DateAndTime("", cell);
    }
    for (Matcher gap = BREAK.matcher(cell); gap.find(); ) {
      String rest = cell.substring(gap.end());
      if (Times.isPlainlyTime(rest)
          || SessionWords.isKnown(rest)
          || rest.matches("\\d{1,2}\\.\\d\\d")) {
        // Databases add midnight to a plain date.
        return new DateAndTime(
            cell.substring(0, gap.start()),
            rest.matches("0?0:00(:00(\\.0+)?)?|12:00(:00)? AM") ? "" : rest);
      }
    }
    return new DateAndTime(cell, "");
  }
}
