package org.examwright.io.sheet;

import java.nio.file.Path;
import java.util.List;
import org.examwright.io.export.TimetableCsv;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/** Reads a timetable of a known problem from a list or a grid, ours or an office's own. */
public final class TimetableSheet {
  private TimetableSheet() {}

  /** Any row that cannot be taken as it stands is a fault. Exams with no row are unplaced. */
  public static Loaded<Timetable> read(Path file, Problem problem) throws BadFileException {
    List<Plan> plans =
        Guesser.timetables(SheetFiles.read(file)).stream()
            .map(sheet -> Guesser.role(sheet, Role.TIMETABLE))
            .toList();
    if (plans.isEmpty()) {
      throw new BadFileException(
          file,
          "A timetable needs a header with the columns "
              + String.join(",", TimetableCsv.COLUMNS)
              + ", or else dates along its top or down its side");
    }
    return TimetableReader.readExactly(file.toString(), Guesser.complete(plans, problem), problem);
  }
}
