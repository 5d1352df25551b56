package org.examwright.model;

import java.util.List;
import java.util.Locale;

/**
 * The largest problem that Examwright takes: far above real use, and low enough not to overflow.
 */
public final class Limits {
  public static final int EXAMS = 50_000;
  public static final int PERIODS = 1_000;
  public static final int ROOMS = 5_000;
  public static final int RULES = 200_000;
  public static final int ENROLMENTS = 5_000_000;
  public static final int SEATS = 1_000_000;
  public static final int MINUTES = 10_080;
  public static final int WEIGHT = 1_000_000;

  private Limits() {}

  static void requireBetween(int value, int least, int most, String what) {
    if (value < least || value > most) {
      throw new InvalidValueException(
          String.format(Locale.ROOT, "%s must be from %d to %d, not %d", what, least, most, value));
    }
  }

  static void requireId(String id, String whose) {
    if (id.isBlank()) {
      throw new InvalidValueException(whose + " needs a code");
    }
  }

  /** Without blanks or repeats. */
  static List<String> words(List<String> words) {
    return words.isEmpty()
        ? List.of()
        : words.stream().filter(word -> !word.isBlank()).distinct().toList();
  }
}
