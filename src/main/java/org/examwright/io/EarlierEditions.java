package org.examwright.io;

import java.nio.file.Path;
import org.examwright.io.export.Edition;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Problem;

/** Opens the timetable that changes are measured from. */
public final class EarlierEditions {
  private EarlierEditions() {}

  /**
   * A project brings its own periods and enrolments, so that changes to those are noticed too. Any
   * other file is a timetable of the present problem.
   */
  public static Loaded<Edition> read(Path file, Problem present) throws BadFileException {
    if (FileKind.of(file) != FileKind.PROJECT) {
      return ProjectFiles.readTimetable(file, present)
          .map(timetable -> new Edition(present, timetable));
    }
    Loaded<Edition> loaded = ProjectFiles.open(file).map(Edition::of);
    if (loaded.value().timetable().placements().keySet().stream().noneMatch(present::hasExam)) {
      throw new BadFileException(file, "It has no timetable for any of this project's exams");
    }
    return loaded;
  }
}
