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
    int weight,
    Details details) {
  static final RuleDraft BLANK =
      new RuleDraft(
          RuleKind.SAME_TIME,
          List.of(),
          List.of(),
          When.NEVER,
          null,
          0,
          Rule.MUST,
          new Details(List.of(), "", "", false));

  /** The parts that few rules have. */
  public record Details(List<String> students, String from, String note, boolean declined) {
    Rule addedTo(Rule rule) {
      return rule.withStudents(rule.kind().takesStudents() ? students : List.of())
          .withFrom(from)
          .withNote(note)
          .withDeclined(declined);
    }
  }

  public static RuleDraft of(Rule rule) {
    return new RuleDraft(
        rule.kind(),
        rule.exams(),
        rule.rooms(),
        rule.when(),
        rule.kind().takesNumber() ? rule.number() : null,
        rule.days(),
        rule.weight(),
        new Details(rule.students(), rule.from(), rule.note(), rule.isDeclined()));
  }

  /** The rule, without the parts that its kind does not take; or {@link InvalidValueException}. */
  public Rule rule() {
    if (number == null && kind.takesNumber()) {
      throw new InvalidValueException(Texts.get("rules.needs-number", kind.key()));
    }
    return details.addedTo(
        Rule.of(kind, exams, rooms, when, number == null ? 0 : number, Math.max(1, days), weight));
  }

  RuleDraft withKind(RuleKind next) {
    return new RuleDraft(next, exams, rooms, when, number, days, weight, details);
  }

  RuleDraft withExams(List<String> next) {
    return new RuleDraft(kind, next, rooms, when, number, days, weight, details);
  }

  RuleDraft withRooms(List<String> next) {
    return new RuleDraft(kind, exams, next, when, number, days, weight, details);
  }

  RuleDraft withWhen(When next) {
    return new RuleDraft(kind, exams, rooms, next, number, days, weight, details);
  }

  RuleDraft withNumber(@Nullable Integer next) {
    return new RuleDraft(kind, exams, rooms, when, next, days, weight, details);
  }

  RuleDraft withDays(int next) {
    return new RuleDraft(kind, exams, rooms, when, number, next, weight, details);
  }

  RuleDraft withWeight(int next) {
    return new RuleDraft(kind, exams, rooms, when, number, days, next, details);
  }

  private RuleDraft withDetails(Details next) {
    return new RuleDraft(kind, exams, rooms, when, number, days, weight, next);
  }

  RuleDraft withStudents(List<String> next) {
    return withDetails(new Details(next, details.from, details.note, details.declined));
  }

  RuleDraft withFrom(String next) {
    return withDetails(new Details(details.students, next, details.note, details.declined));
  }

  RuleDraft withNote(String next) {
    return withDetails(new Details(details.students, details.from, next, details.declined));
  }
}
