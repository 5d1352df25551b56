package org.examwright.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScorerTest {
  private static final Weights.Spread NO_SPREAD = SmallSeason.FREE.spread();
  private static final Weights.FrontLoad NO_FRONT_LOAD = SmallSeason.FREE.frontLoad();
  private static final Problem PAIR = SmallSeason.of("A 1 2 3", "B 2 3");

  private static Score score(Problem problem, String places) {
    return Scorer.score(problem, SmallSeason.placing(problem, places));
  }

  @Test
  void aClashCountsOnceAndNamesItsStudents() {
    Score score = score(PAIR, "1H 1X");
    assertThat(score.total(Term.CONFLICTS)).isEqualTo(1);
    assertThat(score.studentsWithClash()).containsExactly("2", "3");
    assertThat(score.hardViolations().get(0).message(PAIR, SmallSeason.placing(PAIR, "1H 1X")))
        .startsWith("A and B share 2 students and are both on ");
  }

  @Test
  void aRoomHoldsItsSeatsAndNoMore() {
    Problem problem = SmallSeason.of("A 1", "B 2", "C 3");
    assertThat(score(problem, "0L 0L 1L").feasible()).isTrue();
    assertThat(score(problem, "0L 0L 0L").hardViolations())
        .extracting(Violation::term)
        .containsExactly(Term.ROOM_OCCUPANCY);
  }

  @Test
  void anExamMustBePlacedFitItsPeriodAndHaveASeatForEachCandidate() {
    Problem problem =
        PAIR.withExams(List.of(PAIR.exam("A").withMinutes(121), PAIR.exam("B").withMinutes(120)));
    assertThat(score(problem, "0H 1H").total(Term.PERIOD_UTILISATION)).isEqualTo(1);
    assertThat(
            Scorer.score(PAIR, Timetable.of(Map.of("A", Placement.of("0", "H", 2))))
                .hardViolations())
        .extracting(Violation::term)
        .containsExactly(Term.UNPLACED, Term.SEAT_COUNT);
  }

  @ParameterizedTest
  @CsvSource({
    "0H 1H, PERIODS, 14, 0, 6", "0H 2H, PERIODS, 0, 10, 0", "2H 3H, PERIODS, 0, 0, 6",
        "3H 4H, PERIODS, 0, 0, 6",
    "0H 0X, PERIODS, 0, 0, 0", "0H 3H, DAYS, 0, 0, 6", "3H 4H, DAYS, 0, 0, 0",
        "0H 2H, DAYS, 0, 10, 6"
  })
  void closenessCostsPerSharedStudent(
      String places, Weights.SpreadUnit unit, int inARow, int inADay, int spread) {
    Score score =
        score(
            PAIR.withWeights(
                new Weights(7, 5, new Weights.Spread(1, unit, 3), 0, NO_FRONT_LOAD, 0, List.of())),
            places);
    assertThat(score.total(Term.TWO_IN_A_ROW)).isEqualTo(inARow);
    assertThat(score.total(Term.TWO_IN_A_DAY)).isEqualTo(inADay);
    assertThat(score.total(Term.PERIOD_SPREAD)).isEqualTo(spread);
    assertThat(score.penalty()).isEqualTo(inARow + inADay + spread);
  }

  @Test
  void eachExtraDurationInARoomCosts() {
    Problem problem =
        PAIR.withExams(
                List.of(
                    Exam.of("A", 60, List.of()),
                    Exam.of("B", 90, List.of()),
                    Exam.of("C", 90, List.of())))
            .withWeights(new Weights(0, 0, NO_SPREAD, 10, NO_FRONT_LOAD, 0, List.of()));
    assertThat(score(problem, "0H 0H 0H").total(Term.MIXED_DURATIONS)).isEqualTo(10);
    assertThat(score(problem, "0L 0H 0H").total(Term.MIXED_DURATIONS)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"4H 3H 0H, 6", "4H 2H 4H, 0"})
  void frontLoadTakesTheLargestAndBreaksTiesByOrder(String places, int cost) {
    Problem problem =
        SmallSeason.of("A 1", "B 2 3", "C 4 5")
            .withWeights(
                new Weights(0, 0, NO_SPREAD, 0, new Weights.FrontLoad(1, 2, 6), 0, List.of()));
    assertThat(score(problem, places).total(Term.FRONT_LOAD)).isEqualTo(cost);
  }

  @Test
  void roomsAndPeriodsChargeEachExam() {
    Problem problem =
        SmallSeason.of("A 1", "B 2")
            .withRooms(List.of(new Room("H", "", "", 9, 4)))
            .withPeriods(
                List.of(new Period("0", LocalDate.of(2027, 1, 11), LocalTime.NOON, 60, 7)));
    assertThat(score(problem, "0H 0H").total(Term.ROOM_PENALTY)).isEqualTo(8);
    assertThat(score(problem, "0H 0H").total(Term.PERIOD_PENALTY)).isEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource({"L, 10", "X, 20"})
  void aSplitCostsMoreAcrossBuildings(String second, int cost) {
    Problem problem =
        PAIR.withWeights(new Weights(0, 0, NO_SPREAD, 0, NO_FRONT_LOAD, 10, List.of()));
    Placement split = new Placement("0", List.of(new Seating("H", 2), new Seating(second, 1)));
    assertThat(Scorer.score(problem, Timetable.of(Map.of("A", split))).total(Term.SPLIT_ROOMS))
        .isEqualTo(cost);
  }

  /** Monday 09:00 to the end of Tuesday's exam is 25 hours. */
  @ParameterizedTest
  @CsvSource({"0H 1H 3H 4H, 25, 200", "0H 1H 3H 4H, 24, 0", "0H 1H 2H 3H, 25, 200"})
  void aLimitRunsFromFirstStartToLastEndAndCountsAStudentOnce(String places, int hours, int cost) {
    Problem problem =
        SmallSeason.of("A 1 2", "B 1 2", "C 1 2", "D 1")
            .withWeights(SmallSeason.FREE.withLimits(List.of(new HardshipLimit(3, hours, 100))));
    assertThat(score(problem, places).total(Term.HARDSHIP_LIMITS)).isEqualTo(cost);
  }

  @Test
  void aClashIsBetterThanAnOverfullRoomWhichIsBetterThanAnUnplacedExam() {
    assertThat(
            List.of(
                score(PAIR, "0H 1H"),
                score(PAIR, "0H 0H"),
                score(PAIR, "0L 1H"),
                score(PAIR, "0H -")))
        .isSortedAccordingTo(Score.BEST_FIRST);
  }
}
