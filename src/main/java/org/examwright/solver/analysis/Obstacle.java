package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Rule;
import org.examwright.model.Words;

/**
 * A proof that no timetable can obey every hard rule, in the officer's words. The sentences have no
 * full stops.
 *
 * @param headline what is impossible
 * @param reasons the rules, clashes and pins that make it so
 * @param remedy what would remove it
 * @param exams the exams that are enough to show it
 * @param rules the stated rules that are enough to show it
 */
public record Obstacle(
    Kind kind,
    String headline,
    List<String> reasons,
    String remedy,
    List<String> exams,
    List<Rule> rules) {

  private static final int MOST_REASONS_SAID = 8;

  /** What is lacking or at odds. */
  public enum Kind {
    NO_PERIODS,
    NO_ROOMS,
    TOO_LONG,
    TOO_FEW_SEATS,
    TOO_FEW_PERIODS,
    TIME_RULES,
    ROOM_RULES,
    PINS
  }

  public Obstacle {
    reasons = List.copyOf(reasons);
    exams = List.copyOf(exams);
    rules = List.copyOf(rules);
  }

  /** One that needs no rule to show it. */
  static Obstacle of(Kind kind, String headline, String remedy, List<String> exams) {
    return new Obstacle(kind, headline, List.of(), remedy, exams, List.of());
  }

  /** The reasons, or the first few and how many more there are. */
  public List<String> mainReasons() {
    if (reasons.size() <= MOST_REASONS_SAID) {
      return reasons;
    }
    List<String> said = new ArrayList<>(reasons.subList(0, MOST_REASONS_SAID - 1));
    said.add("and " + Words.number(reasons.size() - said.size()) + " more");
    return said;
  }

  /** The headline and its main reasons on one line. */
  public String message() {
    return reasons.isEmpty() ? headline : headline + ": " + String.join("; ", mainReasons());
  }
}
