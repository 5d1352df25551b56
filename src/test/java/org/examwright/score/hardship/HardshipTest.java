package org.examwright.score.hardship;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.junit.jupiter.api.Test;

class HardshipTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

  /** Nine days of periods at 09:00, 13:00 and 17:00, numbered from 0. */
  private static Problem problem(List<Exam> exams, HardshipLimit... limits) {
    List<Period> periods =
        IntStream.range(0, 27)
            .mapToObj(
                n ->
                    new Period(
                        "" + n, MONDAY.plusDays(n / 3), LocalTime.of(9 + 4 * (n % 3), 0), 240, 0))
            .toList();
    return Problem.of(
        exams,
        List.of(Room.of("R", 999)),
        periods,
        List.of(),
        Weights.DEFAULT.withLimits(List.of(limits)));
  }

  private static Timetable placing(int... periods) {
    return Timetable.of(
        IntStream.range(0, periods.length)
            .filter(n -> periods[n] >= 0)
            .boxed()
            .collect(Collectors.toMap(n -> "E" + n, n -> Placement.of("" + periods[n], "R", 1))));
  }

  private static Hardship ofOneStudent(int minutes, int... periods) {
    List<Exam> exams =
        IntStream.range(0, periods.length)
            .mapToObj(n -> Exam.of("E" + n, minutes, List.of("S")))
            .toList();
    return Hardship.of(problem(exams), placing(periods));
  }

  @Test
  void countsAStudentOncePerFigure() {
    assertThat(ofOneStudent(60, 0, 1, 2, 6, 7).counts())
        .containsExactly(
            Map.entry("studentsWithClash", 0),
            Map.entry("studentsWithBackToBack", 1),
            Map.entry("studentsWithTwoInADay", 1),
            Map.entry("studentsWithThreeInADay", 1),
            Map.entry("studentsWithThreeIn27Hours", 1));
  }

  @Test
  void aClashIsTwoInADayButNotBackToBack() {
    assertThat(ofOneStudent(60, 4, 4).counts().values()).containsExactly(1, 0, 1, 0, 0);
  }

  @Test
  void anEveningAndTheNextMorningAreNotBackToBack() {
    assertThat(ofOneStudent(60, 2, 3, -1, -1).counts().values()).containsOnly(0);
  }

  @Test
  void theHoursRunToTheEndOfTheLastExamAndIncludeTheBound() {
    assertThat(ofOneStudent(180, 0, 2, 3).count(Measure.THREE_IN_27_HOURS)).isOne();
    assertThat(ofOneStudent(181, 0, 2, 3).count(Measure.THREE_IN_27_HOURS)).isZero();
  }

  @Test
  void namesTheExamsBehindAFigure() {
    Figure figure = ofOneStudent(60, 7, 6, 12, 0, 1).figure(Measure.BACK_TO_BACK);
    assertThat(figure.occasionsOf("S")).containsExactly(List.of("E3", "E4"), List.of("E1", "E0"));
    assertThat(figure.examsOf("nobody")).isEmpty();
  }

  @Test
  void gapsLieBetweenSuccessiveExams() {
    assertThat(ofOneStudent(60, 0, 0, 1, 3, 5, 26).gaps().values())
        .containsExactly(1, 1, 1, 1, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void theWorstOffHaveTheGravestHardship() {
    List<Exam> exams =
        List.of(
            Exam.of("E0", 60, List.of("fine", "day", "row", "three", "clash")),
            Exam.of("E1", 60, List.of("row", "three")),
            Exam.of("E2", 60, List.of("day", "three")),
            Exam.of("E3", 60, List.of("clash")));
    Hardship hardship = Hardship.of(problem(exams), placing(0, 1, 2, 0));
    assertThat(hardship.worstOff(9)).containsExactly("clash", "three", "row", "day");
    assertThat(hardship.worstOff(1)).containsExactly("clash");
  }

  @Property(seed = "27", tries = 200)
  void agreesWithTheScorerOnLimitsAndClashes(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 4) int most,
      @ForAll @IntRange(min = 1, max = 80) int hours) {
    Random random = new Random(seed);
    List<Exam> exams =
        IntStream.range(0, 15)
            .mapToObj(
                n ->
                    Exam.of(
                        "E" + n,
                        60 * (1 + random.nextInt(4)),
                        random.ints(10, 0, 25).mapToObj(id -> "S" + id).toList()))
            .toList();
    Problem problem = problem(exams, new HardshipLimit(most, hours, 1));
    Timetable timetable = placing(random.ints(15, -1, 12).toArray());
    Score score = Scorer.score(problem, timetable);
    Hardship hardship = Hardship.of(problem, timetable);

    assertThat(hardship.limits().get(0).students())
        .containsExactlyInAnyOrderElementsOf(
            score.softViolations().stream()
                .filter(cost -> cost.term() == Term.HARDSHIP_LIMITS)
                .flatMap(cost -> cost.students().stream())
                .toList());
    assertThat(hardship.figure(Measure.CLASH).students())
        .containsExactlyInAnyOrderElementsOf(score.studentsWithClash());
  }
}
