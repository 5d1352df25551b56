package org.examwright.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.examwright.SmallSeason;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monday's periods start at 09:00, 13:00 and 16:00, and end at 18:00. Exams last an hour. */
class EverySittingTest {
  private static final Rule SECOND_SITTINGS = Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0);

  private static Problem edited(Problem problem, UnaryOperator<Exam> edit) {
    return problem.withExams(problem.exams().stream().map(edit).toList());
  }

  private static Problem inTwoSittings(Rule... rules) {
    return edited(SmallSeason.of("A s1 s2", "B s3"), exam -> exam.withSittings(2))
        .withRules(List.of(rules));
  }

  /** A is in H, where s2 sits it so many minutes after s1. B is in X. */
  private static Timetable placed(String periodOfA, int delay, String periodOfB) {
    Placement divided =
        Placement.of(periodOfA, "H", 1).withBookings(List.of(new Booking("s2", delay, "H", false)));
    return Timetable.of(Map.of("A", divided, "B", Placement.of(periodOfB, "X", 1)));
  }

  private static List<String> broken(Problem problem, Timetable timetable) {
    return Scorer.score(problem, timetable).hardViolations().stream()
        .map(violation -> violation.message(problem, timetable))
        .toList();
  }

  private static List<String> broken(Problem problem, String places) {
    return broken(problem, SmallSeason.placing(problem, places));
  }

  @ParameterizedTest
  @CsvSource({
    "DIFFERENT_TIME, 180, 0",
    "DIFFERENT_TIME, 181, 1",
    "DIFFERENT_TIME, 300, 0",
    "BEFORE, 180, 0",
    "BEFORE, 300, 1",
    "IMMEDIATELY_BEFORE, 180, 0",
    "IMMEDIATELY_BEFORE, 181, 1",
    "ONLY_WHEN, 240, 0",
    "ONLY_WHEN, 241, 1"
  })
  void aTimeRuleCoversEachPlannedSitting(RuleKind kind, int delay, int violations) {
    Rule rule =
        Rule.of(kind, List.of("A", "B"), List.of(), When.parse("09:00-14:00"), 0, Rule.MUST);
    assertThat(broken(inTwoSittings(rule), placed("0", delay, "1"))).hasSize(violations);
  }

  @Test
  void anExamCannotDodgeSameRoomByHavingItsHallsSitLater() {
    Rule rule = Rule.of(RuleKind.SAME_ROOM, List.of("A", "B"), List.of(), When.NEVER, 0, Rule.MUST);
    Problem problem =
        inTwoSittings(rule).withArrangements(Map.of("s1", Arrangements.NONE.withRoomLimit(1)));
    Placement divided =
        new Placement(
            "0",
            List.of(),
            List.of(new Booking("s1", 0, "H", false), new Booking("s2", 60, "H", false)));
    assertThat(broken(problem, placed("0", 60, "1").with("A", divided)))
        .singleElement()
        .asString()
        .contains("same room");
  }

  @Test
  void staffAttendEachPlannedSitting() {
    Problem problem = edited(inTwoSittings(), exam -> exam.withStaff(List.of("Dr Ito")));
    assertThat(broken(problem, placed("0", 180, "1"))).isEmpty();
    assertThat(broken(problem, placed("0", 240, "1")))
        .containsExactly("A and B overlap, and both need Dr Ito");
  }

  @Test
  void plannedSittingsEndWithTheDayUnlessTheExamMayRunOn() {
    assertThat(broken(inTwoSittings(), placed("2", 60, "0"))).isEmpty();
    assertThat(broken(inTwoSittings(), placed("2", 61, "0")))
        .singleElement()
        .asString()
        .contains("until 18:01");
    assertThat(broken(inTwoSittings(Rule.Policy.of(RuleKind.MAY_RUN_ON, 0)), placed("2", 61, "0")))
        .isEmpty();
  }

  @Test
  void aSecondSitterKeepsTheOrder() {
    Problem problem =
        SmallSeason.of("A s1 s2", "B s2")
            .withRules(List.of(SECOND_SITTINGS, new Rule.Before(List.of("A", "B"), Rule.MUST)));
    assertThat(broken(problem, placed("0", 120, "1"))).isEmpty();
    assertThat(broken(problem, placed("0", 420, "1")))
        .singleElement()
        .asString()
        .contains("A must be before B", "16:00", "for 1 student");
  }

  @Test
  void aSecondSittingOnAnEarlierDayIsAWarningAndWorseThanALaterOne() {
    Problem problem = SmallSeason.of("A s1 s2", "B s3").withRules(List.of(SECOND_SITTINGS));
    Score early = Scorer.score(problem, placed("3", -24 * 60, "1"));
    Score late = Scorer.score(problem, placed("3", 3 * 24 * 60, "1"));
    assertThat(early.feasible()).isTrue();
    assertThat(early.warnings())
        .singleElement()
        .asString()
        .startsWith("1 candidate sits A on an earlier day");
    assertThat(late.warnings()).isEmpty();
    assertThat(Score.BEST_FIRST.compare(late, early)).isNegative();
  }

  @Test
  void onlyAFaultThatIsWhollyPastIsLeftOut() {
    Rule oneADay = Rule.Policy.of(RuleKind.AT_MOST, 1);
    Problem problem = SmallSeason.of("A s1", "B s1", "C s1").withRules(List.of(oneADay));
    LocalDateTime afternoon = LocalDateTime.of(2027, 1, 11, 15, 0);
    assertThat(broken(problem, "0H 0X 3H")).hasSize(2);
    assertThat(broken(problem.withNow(afternoon), "0H 0X 3H")).isEmpty();
    assertThat(broken(problem.withNow(afternoon), "0H 1X 2H"))
        .singleElement()
        .asString()
        .contains("B and C");
    assertThat(broken(problem.withNow(afternoon), "0H 1X -")).containsExactly("C is not placed");
  }

  @Test
  void aClosureStillHitsTheSittingThatIsToCome() {
    Problem problem = inTwoSittings(new Rule.RoomClosed(List.of("H"), When.parse("pm"), Rule.MUST));
    LocalDate monday = LocalDate.of(2027, 1, 11);
    assertThat(broken(problem.withNow(monday.atTime(12, 0)), placed("0", 240, "3"))).hasSize(1);
    assertThat(broken(problem.withNow(monday.atTime(13, 1)), placed("0", 240, "3"))).isEmpty();
  }

  @Test
  void theCodesOfOnePaperStartTogetherAndShareStaffAndARoom() {
    Problem problem =
        edited(
                SmallSeason.of("A s1", "B s2"),
                exam -> exam.withPaper("P").withStaff(List.of("Dr Ito")))
            .withRules(List.of(Rule.Policy.of(RuleKind.ONE_EXAM_A_ROOM, 0)));
    assertThat(broken(problem, "0H 0H")).isEmpty();
    assertThat(broken(problem, "0H 1H"))
        .singleElement()
        .asString()
        .startsWith("A and B are one paper");
  }

  @ParameterizedTest
  @CsvSource({"AT_MOST, 1", "STUDENT_BREAK, 200"})
  void aRuleWithStudentsBindsOnlyThemAndDoesNotNameThem(RuleKind kind, int number) {
    Rule rule = Rule.Policy.of(kind, number).withStudents(List.of("s1"));
    Problem problem = SmallSeason.of("A s1 s2", "B s1 s2", "C s2").withRules(List.of(rule));
    assertThat(broken(problem, "0H 3H 1H")).isEmpty();
    assertThat(broken(problem, "0H 1H 3H"))
        .singleElement()
        .asString()
        .startsWith("1 student must")
        .doesNotContain("s1");
  }
}
