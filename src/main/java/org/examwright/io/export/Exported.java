package org.examwright.io.export;

import java.util.List;

/**
 * What an export wrote.
 *
 * @param extent such as "12 pages" or "7,896 calendars"
 * @param warnings anything that could not be written as it stands
 */
public record Exported(String extent, List<String> warnings) {
  public Exported {
    warnings = List.copyOf(warnings);
  }
}
