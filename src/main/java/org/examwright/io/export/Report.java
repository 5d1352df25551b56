package org.examwright.io.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.examwright.model.Words;

/** What can be published. */
public enum Report {
  TIMETABLE(
      "Timetable",
      "Every exam, day by day and as a grid",
      Format.PDF,
      Format.XLSX,
      Format.CSV,
      Format.ICS),
  GRID("Grid", "Only the grid: periods down, rooms across", Format.PDF, Format.XLSX, Format.CSV),
  ROOMS("Door sheets", "A door sheet for each room and start", Format.PDF, Format.XLSX, Format.CSV),
  STUDENTS(
      "Student timetables",
      "A page for each student, or a list for a mail merge",
      Format.PDF,
      Format.XLSX,
      Format.CSV),
  CALENDARS("Student calendars", "A calendar file for each student", Format.ICS),
  HARDSHIP(
      "Hardship",
      "The hardship figures and the students behind them",
      Format.PDF,
      Format.XLSX,
      Format.CSV),
  CLASHES("Clashes", "The students whose exams overlap", Format.PDF, Format.XLSX, Format.CSV),
  CHANGES(
      "Changes", "What has moved, and which students to tell", Format.PDF, Format.XLSX, Format.CSV),
  SITTINGS("Sittings", "Every candidate's exam, time, room and seat", Format.CSV, Format.XLSX),
  PACK("Room packs", "Each room's cover, plan, register and provisions", Format.PDF),
  LABELS("Desk labels", "A card for each seat, on sheets of labels", Format.PDF),
  DUTIES(
      "Duties",
      "The invigilators' rota, and how many are needed",
      Format.PDF,
      Format.XLSX,
      Format.CSV),
  INVIGILATOR_CALENDARS(
      "Invigilator calendars", "A calendar file for each invigilator", Format.ICS),
  EXAMS(
      "Exams to check",
      "A sheet for a department's corrections and requests",
      Format.XLSX,
      Format.CSV),
  SUMMARY("Summary", "Two pages of figures for the exam board", Format.PDF),
  SITE("Web site", "The timetable for the web, where students search and tick", Format.HTML),
  REQUESTS(
      "Requests", "Whether each request is met, and why not", Format.PDF, Format.XLSX, Format.CSV);

  private final String label;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Format> formats;

  Report(String label, String description, Format... formats) {
    this.label = label;
    this.description = description;
    this.formats = List.of(formats);
  }

  /** The name on the command line. */
  public String key() {
    return Words.key(this);
  }

  public static Optional<Report> ofKey(String key) {
    return Arrays.stream(values()).filter(report -> report.key().equalsIgnoreCase(key)).findFirst();
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  /** The most usual first. */
  public List<Format> formats() {
    return formats;
  }

  /** Whether it is written to a folder rather than a file. */
  public boolean isFolder() {
    return this == CALENDARS || this == INVIGILATOR_CALENDARS || this == SITE;
  }

  /** Whether it says when exams are, so that the timetable's faults matter to it. */
  public boolean needsTimetable() {
    return this != EXAMS;
  }

  /** Whether it has a sheet for a mail merge in this format. */
  public boolean hasMailMerge(Format format) {
    return format == Format.XLSX && (this == STUDENTS || this == CHANGES);
  }

  /** Whether an earlier timetable makes a difference to it in this format. */
  public boolean takesEarlier(Format format) {
    return needsEarlier() || format.hasCalendars();
  }

  /** Whether it cannot be written without an earlier timetable. */
  public boolean needsEarlier() {
    return this == CHANGES;
  }
}
