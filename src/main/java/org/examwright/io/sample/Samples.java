package org.examwright.io.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;

/** The bundled samples, which {@link SeasonGenerator} made. */
public final class Samples {
  public static final Sample COLLEGE =
      new Sample("college", "College, January 2027", "72 exams, 900 students, 6 rooms, 7 days");
  public static final Sample UNIVERSITY =
      new Sample(
          "university", "University, May 2027", "480 exams, 7,500 students, 29 rooms, 12 days");

  private static final String SPREADSHEETS = "Example spreadsheets";
  private static final List<String> TABLES =
      List.of(
          "enrolments", "exams", "rooms", "periods", "rules", "students", "groups", "invigilators");

  private Samples() {}

  /** Smallest first. */
  public static List<Sample> all() {
    return List.of(COLLEGE, UNIVERSITY);
  }

  /**
   * Writes a small season's spreadsheets into a new folder inside this one, so that no file is
   * replaced.
   */
  public static List<Path> writeSpreadsheets(Path parent) throws BadFileException {
    Path folder = parent.resolve(SPREADSHEETS);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = parent.resolve(SPREADSHEETS + " " + copy);
    }
    try {
      Files.createDirectory(folder);
    } catch (IOException e) {
      throw BadFileException.unwritable(folder, e);
    }
    List<Path> written = new ArrayList<>();
    for (String table : TABLES) {
      Path file = folder.resolve(table + ".csv");
      AtomicFiles.write(
          file, out -> out.write(Bundled.bytes("/org/examwright/spreadsheets/" + table + ".csv")));
      written.add(file);
    }
    return written;
  }

  public static Optional<Sample> withKey(String key) {
    return all().stream().filter(sample -> sample.key().equals(key)).findFirst();
  }
}
