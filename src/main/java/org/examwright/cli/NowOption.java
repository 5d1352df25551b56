package org.examwright.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that freezes the past. */
final class NowOption {
  @Option(
      names = "--now",
      paramLabel = "TIME",
      description =
          "Such as 2027-01-13T07:00. What has started by then stays as it is, and its faults are not counted.")
  private @Nullable String time;

  Project applyTo(Project project) {
    if (time == null) {
      return project;
    }
    String text = time.strip().replace(' ', 'T');
    try {
      return project.withNow(
          text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay());
    } catch (DateTimeParseException e) {
      throw new InvalidValueException(
          "--now needs a time written as 2027-01-13T07:00, not " + time);
    }
  }
}
