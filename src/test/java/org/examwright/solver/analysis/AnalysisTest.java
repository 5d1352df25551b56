package org.examwright.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.solver.preprocess.temporal.TinyProblems.plain;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.SharedData;
import org.examwright.io.file.BadFileException;
import org.examwright.io.itc.ItcInstance;
import org.examwright.io.itc.ItcSolution;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
  private static Rule must(RuleKind kind, String exams, String rooms, String when) {
    return Rule.of(
        kind, List.of(exams.split(" ")), List.of(rooms.split(" ")), When.parse(when), 2, Rule.MUST);
  }

  private static Rule must(RuleKind kind, String exams) {
    return must(kind, exams, "", "");
  }

  /** Gives the exams these students in turn, one letter a student. */
  private static Problem sitting(Problem problem, String... students) {
    return problem.withExams(
        IntStream.range(0, students.length)
            .mapToObj(e -> Exam.of("E" + e, 60, List.of(students[e].split(""))))
            .toList());
  }

  private static Problem sized(Problem problem, int size) {
    return problem.withExams(
        problem.exams().stream().map(e -> e.withUnnamedCandidates(size)).toList());
  }

  private static List<String> said(Problem problem) {
    return Analysis.of(problem, Timetable.EMPTY).obstacles().stream()
        .map(Obstacle::message)
        .toList();
  }

  @Test
  void countsSizesAndDensity() {
    Analysis analysis = Analysis.of(sitting(plain(3, 2), "ab", "b", "c"), Timetable.EMPTY);
    assertThat(analysis)
        .isEqualTo(new Analysis(3, 3, 4, 2, 1, 4, 200, 1 / 3.0, List.of(), true, List.of()));
  }

  @Test
  void namesWhatIsMissing() {
    assertThat(said(Problem.EMPTY)).isEmpty();
    assertThat(said(plain(1, 0).withRooms(List.of())))
        .containsExactly("There are no periods", "There are no rooms");
    assertThat(said(plain(1, 1).withRooms(List.of()))).containsExactly("There are no rooms");
  }

  @Test
  void namesACircleOfBeforeRules() {
    assertThat(
            said(
                plain(
                    4,
                    9,
                    must(RuleKind.BEFORE, "E0 E1"),
                    must(RuleKind.BEFORE, "E1 E2"),
                    must(RuleKind.BEFORE, "E1 E3"),
                    must(RuleKind.BEFORE, "E2 E0"))))
        .containsExactly(
            "The order of E0, E1 and E2 goes round in a circle: E0 must be before E1; E1 must be"
                + " before E2; E2 must be before E0");
  }

  @Test
  void namesSameTimeExamsThatShareStudents() {
    assertThat(said(sitting(plain(2, 4, must(RuleKind.SAME_TIME, "E0 E1")), "ab", "ba")))
        .containsExactly(
            "E0 and E1 would have to share a period, but they share students: E0 and E1 must be at"
                + " the same time; E0 and E1 share 2 students");
  }

  @Test
  void namesAnExamLongerThanEveryPeriod() {
    assertThat(said(plain(0, 2).withExams(List.of(Exam.of("LAW", 200, List.of())))))
        .containsExactly("LAW lasts 3 h 20 min, but the longest period lasts 3 h");
  }

  @Test
  void namesMoreClashingExamsThanPeriods() {
    assertThat(said(sitting(plain(4, 2), "ab", "bc", "ca", "z")))
        .containsExactly(
            "Every two of E0, E1 and E2 share students, so they need 3 periods, but there are only 2");
    assertThat(
            said(
                sitting(
                    plain(
                        2,
                        4,
                        must(RuleKind.ONLY_WHEN, "E0", "", "Mon am"),
                        must(RuleKind.ONLY_WHEN, "E1", "", "Mon am")),
                    "a",
                    "a")))
        .containsExactly(
            "E0 and E1 share students, so they need 2 periods, but they can use only 1: E0 must be"
                + " held during Monday morning; E1 must be held during Monday morning");
  }

  @Test
  void namesTooFewSeatsAndHonoursSplittingAndClosures() {
    Problem large = sized(plain(1, 2), 150).withRooms(List.of(Room.of("A", 100), Room.of("B", 60)));
    assertThat(said(large)).containsExactly("E0 needs 150 seats, but the largest room has 100");
    assertThat(said(large.withSplitting(true))).isEmpty();
    assertThat(
            said(
                large
                    .withSplitting(true)
                    .withRules(List.of(must(RuleKind.ROOM_CLOSED, "", "B", "Mon")))))
        .containsExactly(
            "E0 needs 150 seats, but the rooms open to it have 100: B must not be used during Monday");
    assertThat(said(sized(plain(3, 4, must(RuleKind.SAME_TIME, "E0 E1")), 60)))
        .containsExactly(
            "E0 and E1 need 120 seats at once, but the rooms open to them have 100: E0 and E1 must be at the same time");
    assertThat(said(sized(plain(3, 2), 70)))
        .containsExactly(
            "The exams need 210 seats in all, but there are only 200 in the 1 room and 2 periods that they can use");
  }

  @Test
  void namesOnlyTheDayOrRoomRulesThatContradict() {
    Rule innocent = must(RuleKind.BEFORE, "E2 E0");
    assertThat(
            said(
                plain(
                    3,
                    20,
                    must(RuleKind.SAME_DAY, "E0 E1"),
                    innocent,
                    must(RuleKind.DAYS_APART, "E0 E1"))))
        .containsExactly(
            "No choice of periods suits E0 and E1: E0 and E1 must be on the same day; E0 and E1 must"
                + " be at least 2 days apart");
    Problem rooms =
        sized(plain(3, 4), 1)
            .withRooms(List.of(Room.of("A", 9), Room.of("B", 9)))
            .withRules(
                List.of(
                    innocent,
                    must(RuleKind.ONLY_ROOMS, "E0", "A", ""),
                    must(RuleKind.ONLY_ROOMS, "E1", "B", ""),
                    must(RuleKind.SAME_ROOM, "E0 E1")));
    assertThat(said(rooms))
        .containsExactly(
            "No choice of rooms suits E0 and E1: E0 must be in A; E1 must be in B; E0 and E1 must be in the same room");
  }

  @Test
  void findsACircleTooLongForTheNetworkToClose() {
    List<String> exams = TinyProblems.ids(3_000);
    Problem problem =
        plain(3_000, 30, new Rule.Before(exams, Rule.MUST), must(RuleKind.BEFORE, "E2999 E0"));
    Analysis analysis = Analysis.of(problem, Timetable.EMPTY);
    assertThat(analysis.allImpliedRules()).isFalse();
    assertThat(analysis.obstacles())
        .singleElement()
        .satisfies(obstacle -> assertThat(obstacle.exams()).hasSize(31));
  }

  @Test
  void namesPinsThatConflictWithEachOtherOrWithRules() {
    Problem problem = sitting(plain(4, 4, must(RuleKind.BEFORE, "E2 E3")), "a", "a", "b", "c");
    Placement first = Placement.of("p0", "Hall", 1);
    Timetable placed = Timetable.of(Map.of("E0", first, "E1", first, "E3", first));
    assertThat(Analysis.pinConflicts(problem, placed)).isEmpty();
    assertThat(
            Analysis.pinConflicts(problem, placed.pinning(List.of("E0", "E1", "E3"), Pin.PERIOD)))
        .map(Obstacle::remedy)
        .containsExactly("Unpin or move one of E0 and E1", "Unpin or move E3");
  }

  @Test
  void aRuleThatOnlyLacksPeriodsContradictsNothing() {
    assertThat(Analysis.contradiction(plain(2, 2), must(RuleKind.DIFFERENT_DAY, "E0 E1")))
        .isEmpty();
    assertThat(
            Analysis.contradiction(
                plain(3, 0, must(RuleKind.BEFORE, "E0 E1")), must(RuleKind.BEFORE, "E1 E2")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6, 10, 12})
  void aPublishedSolutionWithEverythingPinnedMeetsNoObstacle(int set) throws BadFileException {
    Problem problem = ItcInstance.read(SharedData.itcSet(set)).value();
    Timetable solution = ItcSolution.read(SharedData.itcSolution(set), problem);
    assertThat(
            Analysis.of(problem, solution.pinning(solution.placements().keySet(), Pin.BOTH))
                .obstacles())
        .isEmpty();
  }
}
