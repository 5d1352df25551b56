package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.examwright.model.Group;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;

class SecondSittingsTest {
  private static final Rule ALLOWED = Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0);

  /** One period for two exams that s1 sits. */
  private static Problem season(Rule... rules) {
    Problem problem = SmallSeason.of("A s1 s2 s3", "B s1 s4 s5").withByClock(true);
    return problem.withPeriods(problem.periods().subList(0, 1)).withRules(List.of(rules));
  }

  private static Timetable solved(Problem problem, Timetable start) {
    Settings settings =
        Settings.DEFAULT.toBuilder().seconds(null).iterations(500L).threads(1).build();
    return new Solver(problem, start, settings).solve().timetable();
  }

  private static List<Sitting> second(Problem problem, Timetable timetable) {
    return Sittings.of(problem, timetable).all().filter(Sitting::isSecond).toList();
  }

  @Test
  void noneIsGivenWithoutTheRule() {
    Timetable timetable = solved(season(), Timetable.EMPTY);

    assertThat(second(season(), timetable)).isEmpty();
    assertThat(Scorer.score(season(), timetable).studentsWithClash()).containsExactly("s1");
  }

  @Test
  void oneFollowsTheOtherExamAfterTheBreakWithARoomAndASeat() {
    Problem problem = season(ALLOWED, Rule.Policy.of(RuleKind.STUDENT_BREAK, 20));
    Timetable timetable = solved(problem, Timetable.EMPTY);

    assertThat(Scorer.score(problem, timetable).hardViolations()).isEmpty();
    assertThat(second(problem, timetable))
        .singleElement()
        .satisfies(
            sitting -> {
              assertThat(sitting.candidate()).isEqualTo("s1");
              assertThat(sitting.start()).isEqualTo("2027-01-11T10:20");
              assertThat(sitting.seat()).isNotEmpty();
            });
  }

  @Test
  void aGroupIsNeverDividedToDodgeAClash() {
    Problem plain = season();
    Problem problem =
        plain
            .withExams(
                plain.exams().stream()
                    .map(exam -> exam.withStudents(List.of(exam.id() + "1")).withSittings(2))
                    .toList())
            .withGroups(List.of(new Group("Physics", 2, List.of("A", "B"))));
    assertThat(Scorer.score(problem, solved(problem, Timetable.EMPTY)).studentsWithClash())
        .hasSize(2);
  }

  @Test
  void noDeskIsLeftEmptyForThoseWhoSitLater() {
    Problem problem = season(ALLOWED);
    Timetable timetable = solved(problem, Timetable.EMPTY);

    assertThat(timetable.seats()).isEqualTo(timetable.withSeats(Map.of()).seated(problem).seats());
  }

  @Test
  void oneThatIsNoLongerNeededIsTakenBack() {
    Timetable crowded = solved(season(ALLOWED), Timetable.EMPTY);
    Problem longer = season(ALLOWED).withPeriods(SmallSeason.of().periods());

    assertThat(second(longer, solved(longer, crowded))).isEmpty();
  }
}
