package org.examwright.io.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the tables leave open, and that must be settled before they can be imported.
 *
 * @param sheet the table that it is about, or null if it is about them all
 * @param flag how the command settles it, or empty if only changing the file does
 * @param answers empty if a plan or a file has to be corrected instead
 * @param blanks the office's words whose meanings settle it: see {@link Answers#withMeanings}
 */
public record Question(
    @Nullable Sheet sheet, String text, String flag, List<Answer> answers, List<Blank> blanks) {
  public static final String FIRST_DAY = "--first-day YYYY-MM-DD";

  /** One way to settle it, and the draft that results. */
  public record Answer(String label, Draft draft) {}

  /** A wording to be explained, and a likely meaning for it. */
  public record Blank(String wording, String suggestion) {}

  public Question {
    answers = List.copyOf(answers);
    blanks = List.copyOf(blanks);
  }

  public Question(@Nullable Sheet sheet, String text, String flag, List<Answer> answers) {
    this(sheet, text, flag, answers, List.of());
  }

  /** Whether a date settles it: see {@link Plan#withFirstDay}. */
  public boolean asksForFirstDay() {
    return flag.equals(FIRST_DAY);
  }

  /** With the table's name before it. */
  public String message() {
    return sheet == null ? text : sheet.label() + ": " + text;
  }
}
