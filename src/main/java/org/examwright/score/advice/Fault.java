package org.examwright.score.advice;

import java.util.List;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.jspecify.annotations.Nullable;

/**
 * A hard rule that an exam would break in some place.
 *
 * @param others the other exams concerned, whose moving could mend it
 * @param number the students with a clash, or the seats that are lacking
 */
public record Fault(Term term, String exam, List<String> others, int number, @Nullable Rule rule) {

  /** A word or two, to fit in a cell. */
  public String label() {
    if (rule != null) {
      return switch (rule.kind()) {
        case SAME_TIME, DIFFERENT_TIME, ONLY_WHEN, NOT_WHEN -> "Time rule";
        case BEFORE, IMMEDIATELY_BEFORE -> "Order rule";
        case SAME_DAY, DIFFERENT_DAY, DAYS_APART -> "Day rule";
        case SAME_ROOM, DIFFERENT_ROOM, ONLY_ROOMS -> "Room rule";
        case ALONE -> "No sharing";
        case ROOM_CLOSED -> "Closed";
        default -> "Rule";
      };
    }
    return switch (term) {
      case CONFLICTS -> "Clash";
      case PERIOD_UTILISATION -> "Too long";
      default -> "No seats";
    };
  }

  /** A sentence without its full stop. */
  public String message() {
    if (rule != null) {
      return Words.rule(rule);
    }
    String name = Words.exam(exam);
    return switch (term) {
      case CONFLICTS ->
          name + " clashes with " + Words.exams(others) + " for " + Words.count(number, "student");
      case PERIOD_UTILISATION -> name + " is longer than the period";
      case SEAT_COUNT -> name + " does not have exactly one seat for each candidate";
      default -> "The room is " + Words.count(number, "seat") + " short for " + name;
    };
  }
}
