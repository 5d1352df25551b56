package org.examwright.ui.tables.rules;

import java.util.List;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A rule's parts while they are being entered, and need not yet make a rule.
 *
 * @param number null until it is given, since 0 minutes is a rule too
 * @param days 0 until it is given
 */
public record RuleDraft(
    RuleKind kind,
    List<String> exams,
    List<String> rooms,
    When when,
    @Nullable Integer number,
    int days,
    int weight) {
  static final RuleDraft BLANK =
      new RuleDraft(RuleKind.SAME_TIME, List.of(), List.of(), When.NEVER, null, 0, Rule.MUST);

  public static RuleDraft of(Rule rule) {
    return new RuleDraft(
        rule.kind(),
        rule.exams(),
        rule.rooms(),
        rule.when(),
        rule.kind().takesNumber() ? rule.number() : null,
        rule.days(),
        rule.weight());
  }

  /** The rule, without the parts that its kind does not take; or {@link InvalidValueException}. */
  public Rule rule() {
    if (number == null && kind.takesNumber()) {
      throw new InvalidValueException(Texts.get("rules.needs-number", kind.key()));
    }
    return Rule.of(
        kind, exams, rooms, when, number == null ? 0 : number, Math.max(1, days), weight);
  }

  RuleDraft withKind(RuleKind next) {
    return new RuleDraft(next, exams, rooms, when, number, days, weight);
  }

  RuleDraft withExams(List<String> next) {
    return new RuleDraft(kind, next, rooms, when, number, days, weight);
  }

  RuleDraft withRooms(List<String> next) {
    return new RuleDraft(kind, exams, next, when, number, days, weight);
  }

  RuleDraft withWhen(When next) {
    return new RuleDraft(kind, exams, rooms, next, number, days, weight);
  }

  RuleDraft withNumber(@Nullable Integer next) {
    return new RuleDraft(kind, exams, rooms, when, next, days, weight);
  }

  RuleDraft withDays(int next) {
    return new RuleDraft(kind, exams, rooms, when, number, next, weight);
  }

  RuleDraft withWeight(int next) {
    return new RuleDraft(kind, exams, rooms, when, number, days, next);
  }
}
