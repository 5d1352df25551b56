package org.examwright.io.sample;

import org.examwright.io.file.BadFileException;
import org.examwright.io.project.ProjectFile;
import org.examwright.model.Project;

/**
 * A project that comes with Examwright.
 *
 * @param key its file's name without {@code .json}
 * @param description its size, in a line
 */
public record Sample(String key, String title, String description) {
  /** Reads it afresh, with nothing placed. */
  public Project load() {
    String file = key + ".json";
    try {
      return ProjectFile.parse(file, Bundled.bytes("/org/examwright/samples/" + file)).value();
    } catch (BadFileException e) {
      throw new IllegalStateException("A bundled sample is damaged", e);
    }
  }
}
