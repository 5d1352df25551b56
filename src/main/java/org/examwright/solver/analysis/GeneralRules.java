package org.examwright.solver.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.preprocess.temporal.PeriodIndex;

/** Some of the must-rules that name no exam: those on students' time and on the use of rooms. */
final class GeneralRules {
  private static final Set<RuleKind> KINDS =
      EnumSet.of(
          RuleKind.ROOM_CLOSED,
          RuleKind.TURNAROUND,
          RuleKind.ONE_EXAM_A_ROOM,
          RuleKind.STUDENT_BREAK,
          RuleKind.TRAVEL,
          RuleKind.AT_MOST);

  private final PeriodIndex periods;
  private final List<Rule> rules;
  private final RoomSupply supply;
  private final int studentBreak;
  private final int travel;

  /** Those among the rules given. */
  GeneralRules(PeriodIndex periods, List<Rule> among) {
    this.periods = periods;
    rules = among.stream().filter(rule -> rule.isMust() && KINDS.contains(rule.kind())).toList();
    supply = new RoomSupply(periods, rules);
    studentBreak = longest(RuleKind.STUDENT_BREAK);
    travel = Math.max(studentBreak, longest(RuleKind.TRAVEL));
  }

  private int longest(RuleKind kind) {
    return rules.stream()
        .filter(rule -> rule.kind() == kind && rule.students().isEmpty())
        .mapToInt(Rule::number)
        .max()
        .orElse(0);
  }

  GeneralRules only(List<Rule> some) {
    return some.equals(rules) ? this : new GeneralRules(periods, some);
  }

  List<Rule> rules() {
    return rules;
  }

  PeriodIndex periods() {
    return periods;
  }

  RoomSupply supply() {
    return supply;
  }

  /** The breaks that only some students must have. */
  Stream<Rule> ownBreaks() {
    return rules.stream()
        .filter(rule -> rule.kind() == RuleKind.STUDENT_BREAK && !rule.students().isEmpty());
  }

  /** The minutes between two of any student's sittings. */
  int gap(boolean changingCampus) {
    return changingCampus ? travel : studentBreak;
  }
}
