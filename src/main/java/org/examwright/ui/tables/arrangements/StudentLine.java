package org.examwright.ui.tables.arrangements;

import org.examwright.model.Arrangements;

/** A student and what they are owed, as a row of the table has them. */
public record StudentLine(String student, Arrangements arrangements) {
  StudentLine with(Arrangements next) {
    return new StudentLine(student, next);
  }
}
