package org.examwright.ui.timetable.edit;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Rule;

/** The rules that hold exams in place: to one period, to one room, or to another exam's time. */
public final class HoldingRules {
  private HoldingRules() {}

  public static Stream<Rule> of(Problem problem, String exam) {
    return problem.rules().stream()
        .filter(rule -> rule.exams().contains(exam) && holds(rule, problem));
  }

  public static Set<String> examsHeld(Problem problem) {
    return problem.rules().stream()
        .filter(rule -> holds(rule, problem))
        .flatMap(rule -> rule.exams().stream())
        .collect(Collectors.toSet());
  }

  private static boolean holds(Rule rule, Problem problem) {
    return rule.isMust()
        && switch (rule.kind()) {
          case SAME_TIME, IMMEDIATELY_BEFORE -> true;
          case ONLY_WHEN ->
              problem.periods().stream().filter(rule.when()::contains).limit(2).count() == 1;
          case ONLY_ROOMS -> rule.rooms().size() == 1;
          default -> false;
        };
  }
}
