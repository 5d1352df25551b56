package org.examwright.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.examwright.io.export.report.PlacedExam;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** A timetable as CSV: one row for each placed exam and room, in order of time. */
public final class TimetableCsv {
  public static final List<String> COLUMNS =
      List.of("exam", "date", "start", "minutes", "room", "seats");

  private TimetableCsv() {}

  /** Leaves the stream open. To read the file, pass each text field through {@link Csv#unguard}. */
  public static void write(Problem problem, Timetable timetable, OutputStream out)
      throws IOException {
    Csv.write(rows(problem, timetable), out);
  }

  static List<List<?>> rows(Problem problem, Timetable timetable) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(COLUMNS);
    for (PlacedExam sitting : PlacedExam.allOf(problem, timetable)) {
      for (Seating seating : sitting.placement().seatings()) {
        rows.add(
            List.of(
                sitting.exam().id(),
                sitting.period().date(),
                sitting.period().start(),
                sitting.exam().minutes(),
                seating.room(),
                seating.seats()));
      }
    }
    return rows;
  }
}
