package org.examwright.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.examwright.model.Words;
import org.examwright.ui.workspace.Page;

/** The pages of the manual, which are the files of {@code docs}, in reading order. */
enum Chapter {
  FIRST_TIMETABLE,
  IMPORTING,
  LATE_LISTS,
  WORKBENCH,
  TIMETABLE,
  EDITING,
  RULES_AND_WEIGHTS,
  CHECKS,
  STUDENTS,
  WHAT_IF,
  EXAM_DAY,
  PUBLISHING,
  EDITIONS,
  INSTALLING,
  COMMAND_LINE,
  FILE_FORMATS,
  METHOD,
  PROOFS,
  RESULTS,
  GLOSSARY,
  ARCHITECTURE;

  /** Where the build puts {@code docs}. */
  static final String FOLDER = "/org/examwright/manual/";

  /** The chapter that explains a page of the workbench. */
  static Chapter about(Page page) {
    return Stream.of(values())
        .filter(chapter -> Words.key(chapter).equals(page.chapter()))
        .findFirst()
        .orElseThrow();
  }

  String file() {
    return Words.key(this) + ".md";
  }

  String markdown() {
    try (InputStream in = Chapter.class.getResourceAsStream(FOLDER + file())) {
      return new String(Objects.requireNonNull(in, file()).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String title() {
    return markdown().lines().findFirst().orElseThrow().replaceFirst("^# ", "");
  }
}
