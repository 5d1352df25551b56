package org.examwright.io.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a report can be. */
public enum Format {
  PDF("PDF"),
  XLSX("Excel workbook"),
  CSV("CSV"),
  ICS("iCalendar"),
  HTML("Web pages");

  private final String label;

  Format(String label) {
    this.label = label;
  }

  /** Without its dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** Whether it is or holds calendar files, which have a time zone and a series. */
  public boolean hasCalendars() {
    return this == ICS || this == HTML;
  }

  /** Whether its pages are headed by the institution's name and logo. */
  public boolean hasLetterhead() {
    return this == PDF || this == HTML;
  }

  /** By the file's extension, in any letter case. */
  public static Optional<Format> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension()))
        .findFirst();
  }
}
