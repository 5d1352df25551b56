package org.examwright.ui.tables.rules;

import java.util.List;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;

/** A rule's parts while they are being entered, and need not yet make a rule. */
public record RuleDraft(
    RuleKind kind, List<String> exams, List<String> rooms, When when, int number, int weight) {

  public static final RuleDraft BLANK =
      new RuleDraft(RuleKind.SAME_TIME, List.of(), List.of(), When.NEVER, 0, Rule.MUST);

  public static RuleDraft of(Rule rule) {
    return new RuleDraft(
        rule.kind(), rule.exams(), rule.rooms(), rule.when(), rule.number(), rule.weight());
  }

  /** The rule, without the parts that its kind does not take; or {@link InvalidValueException}. */
  public Rule rule() {
    return Rule.of(kind, exams, rooms, when, number, weight);
  }

  RuleDraft withKind(RuleKind next) {
    return new RuleDraft(next, exams, rooms, when, number, weight);
  }

  public RuleDraft withExams(List<String> next) {
    return new RuleDraft(kind, next, rooms, when, number, weight);
  }

  public RuleDraft withRooms(List<String> next) {
    return new RuleDraft(kind, exams, next, when, number, weight);
  }

  RuleDraft withWhen(When next) {
    return new RuleDraft(kind, exams, rooms, next, number, weight);
  }

  RuleDraft withNumber(int next) {
    return new RuleDraft(kind, exams, rooms, when, next, weight);
  }

  RuleDraft withWeight(int next) {
    return new RuleDraft(kind, exams, rooms, when, number, next);
  }

  /** What follows "must" in the editor's sentence. */
  static String phrase(RuleKind kind) {
    return switch (kind) {
      case SAME_TIME -> "be at the same time";
      case DIFFERENT_TIME -> "be at different times";
      case BEFORE -> "be in this order";
      case IMMEDIATELY_BEFORE -> "follow each other immediately";
      case SAME_DAY -> "be on the same day";
      case DIFFERENT_DAY -> "be on different days";
      case DAYS_APART -> "be days apart, at least";
      case SAME_ROOM -> "be in the same room";
      case DIFFERENT_ROOM -> "be in different rooms";
      case ALONE -> "not share a room with other exams";
      case ONLY_WHEN -> "be held during";
      case NOT_WHEN -> "not be held during";
      case ONLY_ROOMS -> "use only these rooms";
      case ROOM_CLOSED -> "stay closed (rooms) during";
      default -> kind.key();
    };
  }
}
