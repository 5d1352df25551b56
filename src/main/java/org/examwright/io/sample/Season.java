package org.examwright.io.sample;

import java.time.LocalDate;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;

/** The size of an exam season to invent. The same values always give the same problem. */
public record Season(
    int exams, int students, int periods, int rooms, LocalDate firstDay, long seed) {
  public Season {
    require(exams, 1, Limits.EXAMS, "exams");
    require(students, 1, Limits.ENROLMENTS / Curriculum.MOST_EXAMS_A_STUDENT, "students");
    require(periods, Curriculum.EXAMS_A_YEAR, Limits.PERIODS, "periods");
    require(rooms, 1, Limits.ROOMS, "rooms");
  }

  private static void require(int value, int least, int most, String what) {
    if (value < least || value > most) {
      throw new InvalidValueException(
          "The number of " + what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
