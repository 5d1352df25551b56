package org.examwright.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleScoringTest {
  private static final Problem PROBLEM = SmallSeason.of("A 1", "B 2", "C 3");

  private static Score score(RuleKind kind, List<String> exams, int weight, String places) {
    Problem ruled =
        PROBLEM.withRules(
            List.of(Rule.of(kind, exams, List.of("H"), When.parse("Mon am"), 2, weight)));
    return Scorer.score(ruled, SmallSeason.placing(ruled, places));
  }

  /** The rule is on A and B, with room H, Monday morning and two days where it takes them. */
  @ParameterizedTest
  @CsvSource({
    "SAME_TIME, 0H 0L 1H, 0H 1H 0H, PERIOD_RELATED",
    "DIFFERENT_TIME, 0H 1H 0H, 0H 0L 1H, PERIOD_RELATED",
    "BEFORE, 0H 4H 0H, 1H 1H 0H, PERIOD_RELATED",
    "IMMEDIATELY_BEFORE, 1H 2H 0H, 2H 3H 0H, PERIOD_RELATED",
    "SAME_DAY, 0H 2H 4H, 2H 3H 4H, PERIOD_RELATED",
    "DIFFERENT_DAY, 2H 3H 2H, 0H 2H 4H, PERIOD_RELATED",
    "DAYS_APART, 4H 3H 3H, 0H 3H 4H, PERIOD_RELATED",
    "SAME_ROOM, 0H 4H 0L, 0H 0L 0H, ROOM_RELATED",
    "DIFFERENT_ROOM, 0H 0L 0H, 0H 4H 0L, ROOM_RELATED",
    "ALONE, 0H 0H 0L, 0H 1H 1H, ROOM_RELATED",
    "ONLY_WHEN, 0H 0H 3H, 0H 3H 0H, PERIOD_RELATED",
    "NOT_WHEN, 1H 3H 0H, 0H 3H 3H, PERIOD_RELATED",
    "ONLY_ROOMS, 0H 1H 0L, 0H 1X 0H, ROOM_RELATED",
    "ROOM_CLOSED, 0L 1H 3H, 0L 1H 0H, ROOM_RELATED"
  })
  void aRuleIsKeptOrBrokenAndAPreferenceCostsItsWeight(
      RuleKind kind, String kept, String broken, Term term) {
    List<String> exams = List.of("A", "B");
    assertThat(score(kind, exams, Rule.MUST, kept).feasible()).isTrue();
    assertThat(score(kind, exams, Rule.MUST, broken).hardViolations())
        .singleElement()
        .satisfies(
            violation -> {
              assertThat(violation.term()).isEqualTo(term);
              assertThat(violation.message(PROBLEM, SmallSeason.placing(PROBLEM, broken)))
                  .contains(" must ", ", but ");
            });
    assertThat(score(kind, exams, 9, kept).penalty()).isZero();
    Score preference = score(kind, exams, 9, broken);
    assertThat(preference.feasible()).isTrue();
    assertThat(preference.total(Term.PREFERENCES)).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({
    "SAME_TIME, 0H 1H 2H, 3",
    "BEFORE, 2H 1H 0H, 2",
    "BEFORE, 2H - 0H, 0",
    "DIFFERENT_DAY, 0H 1H 3H, 1"
  })
  void aLongRuleCountsEachBrokenPair(RuleKind kind, String places, int count) {
    assertThat(score(kind, List.of("A", "B", "C"), Rule.MUST, places).total(Term.PERIOD_RELATED))
        .isEqualTo(count);
  }
}
