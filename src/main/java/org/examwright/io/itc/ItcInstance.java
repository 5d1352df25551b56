package org.examwright.io.itc;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.file.TextFiles;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;

/**
 * The {@code .exam} files of the 2007 International Timetabling Competition. The id of each exam,
 * period and room is its position, counted from 0.
 */
public final class ItcInstance {
  private ItcInstance() {}

  public static Loaded<Problem> read(Path file) throws BadFileException {
    return parse(file.toString(), TextFiles.read(file));
  }

  /** Reads text; {@code file} names it in messages. */
  public static Loaded<Problem> parse(String file, String text) throws BadFileException {
    try {
      return new InstanceReader(new ItcSections(file, text)).read();
    } catch (InvalidValueException e) {
      throw new BadFileException(file, Objects.requireNonNull(e.getMessage()));
    }
  }

  /** Returns a warning for each thing that the format cannot hold. */
  public static List<String> write(Path file, Problem problem) throws BadFileException {
    InstanceWriter writer = new InstanceWriter(problem);
    AtomicFiles.write(file, writer.text());
    return writer.warnings();
  }
}
