package org.examwright.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.RandomSeason;
import org.examwright.SmallSeason;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.ExtraTime;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monday's periods start at 09:00, 13:00 and 16:00, so an exam's length decides what it meets. */
class ClockScoringTest {
  private static final Rule RUN_ON = Rule.Policy.of(RuleKind.MAY_RUN_ON, 0);

  /** A and B share one student. */
  private static Problem season(int minutesOfA, Rule... rules) {
    Problem problem = SmallSeason.of("A s1 s2", "B s2 s3").withByClock(true);
    return problem
        .withExams(List.of(problem.exam("A").withMinutes(minutesOfA), problem.exam("B")))
        .withRooms(problem.rooms().stream().map(room -> room.withCampus(room.building())).toList())
        .withRules(Stream.concat(Stream.of(RUN_ON), Stream.of(rules)).toList());
  }

  private static List<String> broken(Problem problem, String places) {
    return broken(problem, SmallSeason.placing(problem, places).fittedTo(problem));
  }

  private static List<String> broken(Problem problem, Timetable timetable) {
    return Scorer.score(problem, timetable).hardViolations().stream()
        .map(violation -> violation.message(problem, timetable))
        .toList();
  }

  @Test
  void anExamClashesOnlyUntilItEnds() {
    assertThat(broken(season(240), "0H 1X")).isEmpty();
    assertThat(broken(season(241), "0H 1X"))
        .singleElement()
        .asString()
        .contains("A ends at 13:01", "B at 13:00");
    assertThat(broken(season(241).withByClock(false), "0H 1X")).isEmpty();
  }

  @Test
  void extraTimeAndRestBreaksAreEachRoundedUpAndMakeAClash() {
    Arrangements own =
        Arrangements.NONE
            .withExtraTime(ExtraTime.parse("25%"))
            .withRestBreaks(ExtraTime.parse("10 min/h"));

    assertThat(own.minutesFor(170)).isEqualTo(170 + 43 + 29);
    assertThat(broken(season(170).withArrangements(Map.of("s1", own)), "0H 1X")).isEmpty();
    assertThat(broken(season(170).withArrangements(Map.of("s2", own)), "0H 1X"))
        .singleElement()
        .asString()
        .contains("13:02");
  }

  @ParameterizedTest
  @CsvSource({
    "STUDENT_BREAK, 60, 0H 1X, 0",
    "STUDENT_BREAK, 61, 0H 1X, 1",
    "TRAVEL, 60, 0H 1X, 0",
    "TRAVEL, 61, 0H 1X, 1",
    "TRAVEL, 61, 0H 1L, 0",
    "TURNAROUND, 60, 0H 1H, 0",
    "TURNAROUND, 61, 0H 1H, 1",
    "TURNAROUND, 61, 0H 1X, 0",
    "AT_MOST, 1, 0H 2H, 1",
    "AT_MOST, 1, 0H 3H, 0",
    "AT_MOST, 2, 0H 2H, 0"
  })
  void aRuleHoldsToTheMinute(RuleKind kind, int number, String places, int violations) {
    assertThat(broken(season(180, Rule.Policy.of(kind, number)), places)).hasSize(violations);
  }

  @Test
  void aFaultCallsARoomByItsName() {
    Problem problem = SmallSeason.of("A s1 s2 s3", "B s4");
    Problem named =
        problem.withRooms(
            problem.rooms().stream().map(room -> room.withName(room.id() + " Wing")).toList());

    assertThat(broken(named, "0L 1L")).singleElement().asString().contains(" Wing has 2 seats");
  }

  /** A and B are in H, and C is in X but for one student, who is seated apart in H. */
  private static List<String> brokenWithOneApart(Rule rule) {
    Problem plain = SmallSeason.of("A s1", "B s2", "C s3 s4");
    Problem problem =
        plain
            .withRooms(
                plain.rooms().stream().map(room -> room.withName(room.id() + " Wing")).toList())
            .withArrangements(Map.of("s4", Arrangements.NONE.withNeeds(List.of("Main"))))
            .withRules(List.of(rule));
    Placement divided =
        Placement.of("0", "X", 1).withBookings(List.of(new Booking("s4", 0, "H", false)));
    return broken(problem, SmallSeason.placing(problem, "0H 0H -").with("C", divided));
  }

  @Test
  void aSharedRoomIsPutIntoWordsThoughAThirdExamHasSomeoneApartInIt() {
    assertThat(brokenWithOneApart(Rule.Policy.of(RuleKind.ONE_EXAM_A_ROOM, 0)))
        .singleElement()
        .asString()
        .contains("but H Wing holds A and B on ");
  }

  @Test
  void aBrokenRuleNamesTheRoomApartThatBreaksIt() {
    assertThat(brokenWithOneApart(new Rule.RoomClosed(List.of("H"), When.parse("Mon"), Rule.MUST)))
        .last()
        .asString()
        .startsWith("H Wing must not be used during Monday, but C is in H Wing on ");
    assertThat(brokenWithOneApart(new Rule.Alone(List.of("A"), Rule.MUST)))
        .singleElement()
        .asString()
        .contains("but A, B and C are in H Wing on ");
  }

  @Test
  void aBrokenRuleNamesTheExtraTimeThatBreaksIt() {
    Problem problem =
        season(120, new Rule.NotWhen(List.of("A"), When.parse("11:00-12:00"), Rule.MUST))
            .withArrangements(
                Map.of("s1", Arrangements.NONE.withExtraTime(ExtraTime.parse("25%"))));

    assertThat(broken(problem, "0H 3H"))
        .singleElement()
        .asString()
        .endsWith("at 09:00 until 11:30 with extra time");
  }

  @Test
  void everyViolationOfARandomSeasonHasWords() {
    for (long seed = 0; seed < 150; seed++) {
      RandomSeason season = RandomSeason.withEverything(seed);
      Score score = Scorer.score(season.problem(), season.timetable());
      assertThat(Stream.concat(score.hardViolations().stream(), score.softViolations().stream()))
          .as("seed %d", seed)
          .allSatisfy(
              violation ->
                  assertThat(violation.message(season.problem(), season.timetable()))
                      .contains(violation.exams().get(0)));
    }
  }

  @Test
  void aRoomIsOverfullOnlyWhileBothAreThere() {
    Problem apart = SmallSeason.of("A s1 s2", "B s3").withByClock(true).withRules(List.of(RUN_ON));
    Problem late = apart.withExams(List.of(apart.exam("A").withMinutes(250), apart.exam("B")));

    assertThat(broken(apart, "0L 1L")).isEmpty();
    assertThat(broken(late, "0L 1L"))
        .singleElement()
        .asString()
        .contains("2 seats but 3 candidates", "13:10");
  }

  @ParameterizedTest
  @CsvSource({
    "NOT_WHEN, 12:00-13:00, 0",
    "NOT_WHEN, 11:59-13:00, 1",
    "NOT_WHEN, pm, 0",
    "ONLY_WHEN, Mon 09:00-12:00, 0",
    "ONLY_WHEN, 09:00-11:59, 1"
  })
  void aRangeOfHoursIsHitByAnyOverlapAndMustHoldTheWholeExam(
      RuleKind kind, String when, int violations) {
    Rule rule = Rule.of(kind, List.of("A"), List.of(), When.parse(when), 0, Rule.MUST);

    assertThat(broken(season(180, rule), "0H 3H")).hasSize(violations);
  }
}
