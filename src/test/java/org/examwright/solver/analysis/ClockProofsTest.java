package org.examwright.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.score.Scorer;
import org.examwright.solver.Solver;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.junit.jupiter.api.Test;

/** One season for each proof by the clock or about arrangements, and the same season mended. */
class ClockProofsTest {
  private static final Rule SECOND_SITTINGS = Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0);
  private static final Arrangements HALF_MORE =
      Arrangements.NONE.withExtraTime(ExtraTime.parse("50%"));
  private static final Arrangements ALONE = Arrangements.NONE.withRoomLimit(1);

  /**
   * Two-hour exams A, B, ... in a hall of ten.
   *
   * @param hours each period's start, from Monday's midnight
   * @param students each exam's, one letter a student
   */
  static Problem season(List<Integer> hours, String... students) {
    return Problem.of(
        IntStream.range(0, students.length)
            .mapToObj(e -> Exam.of("" + (char) ('A' + e), 120, List.of(students[e].split(""))))
            .toList(),
        List.of(Room.of("Hall", 10)),
        hours.stream()
            .map(
                hour ->
                    new Period(
                        "p" + hour,
                        TinyProblems.MONDAY.plusDays(hour / 24),
                        LocalTime.of(hour % 24, 0),
                        120,
                        0))
            .toList(),
        List.of(),
        Weights.DEFAULT);
  }

  static Problem ruled(Problem problem, Rule... rules) {
    return problem.withRules(Stream.concat(problem.rules().stream(), Stream.of(rules)).toList());
  }

  static Problem each(Problem problem, UnaryOperator<Exam> edit) {
    return problem.withExams(problem.exams().stream().map(edit).toList());
  }

  static Rule must(RuleKind kind, int number) {
    return Rule.Policy.of(kind, number);
  }

  static void assertSays(Problem problem, String message, String remedy, Problem mended) {
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles())
        .map(obstacle -> obstacle.message() + " / " + obstacle.remedy())
        .containsExactly(message + " / " + remedy);
    assertThat(Analysis.of(mended, Timetable.EMPTY).obstacles()).isEmpty();
    Settings settings =
        Settings.DEFAULT.toBuilder().threads(1).seconds(null).iterations(2_000L).build();
    Timetable solved = new Solver(mended, Timetable.EMPTY, settings).solve().timetable();
    assertThat(Scorer.score(mended, solved).hardViolations()).isEmpty();
    assertThat(solved.placements()).hasSameSizeAs(mended.exams());
  }

  @Test
  void periodsThatOverlap() {
    Problem problem = season(List.of(9, 10), "a", "a");
    assertSays(
        problem,
        "A and B share students, so they need 2 periods, but a student can sit only 1 of "
            + "them in the 2 periods that they can use, which are too close together",
        "Add a period that they can use, or allow second sittings",
        problem.withByClock(false));
  }

  @Test
  void aBreakBetweenExams() {
    Problem problem = ruled(season(List.of(9, 11), "ab", "ac"), must(RuleKind.STUDENT_BREAK, 15));
    assertSays(
        problem,
        "A and B share students, so they need 2 periods, but a student can sit only 1 of "
            + "them in the 2 periods that they can use, which are too close together: Students "
            + "must have 15 min between exams",
        "Add a period that they can use, change one of these rules, or allow second " + "sittings",
        ruled(problem, SECOND_SITTINGS));
  }

  @Test
  void travelBetweenCampuses() {
    Problem near =
        ruled(
            season(List.of(9, 12), "a", "a")
                .withRooms(
                    List.of(
                        Room.of("Hall", 9).withCampus("City"),
                        Room.of("Barn", 9).withCampus("Farm"))),
            must(RuleKind.TRAVEL, 90),
            new Rule.OnlyRooms(List.of("A"), List.of("Hall"), Rule.MUST));
    Problem far =
        each(near, exam -> exam.id().equals("B") ? exam.withNeeds(List.of("Farm")) : exam);
    assertSays(
        far,
        "No choice of periods suits A and B: A must be in Hall; A and B share 1 student; "
            + "Students and invigilators must have 1 h 30 min to change campus",
        "Change one of these rules or make it a preference, add periods, or allow second "
            + "sittings",
        near);
  }

  @Test
  void aRoomsTurnaround() {
    Problem problem = season(List.of(9, 11), "abcdef", "ghijkl");
    assertSays(
        ruled(problem, must(RuleKind.TURNAROUND, 30)),
        "The exams need 12 seats in all, but there are only 10 in the 1 room and 2 periods "
            + "that they can use: Each room must stand empty for 30 min before each start",
        "Add periods or rooms for at least 2 more seats, or change one of these rules",
        ruled(
            problem,
            must(RuleKind.TURNAROUND, 30),
            must(RuleKind.TURNAROUND, 0).about(List.of(), List.of("Hall"))));
  }

  @Test
  void oneExamARoom() {
    Problem problem =
        ruled(season(List.of(9, 14), "a", "b", "c"), must(RuleKind.ONE_EXAM_A_ROOM, 0));
    assertSays(
        problem,
        "The exams need a room to themselves 3 times, but that can be done only 2 times in "
            + "the 1 room and 2 periods that they can use: Each room must hold one exam at a time",
        "Add periods or rooms, or change one of these rules",
        each(problem, exam -> exam.withNeeds(List.of(Exam.NO_ROOM))));
  }

  @Test
  void oneExamARoomForExamsAtTheSameTime() {
    Problem problem = ruled(season(List.of(9, 14), "a", "b"), must(RuleKind.ONE_EXAM_A_ROOM, 0));
    assertSays(
        ruled(problem, new Rule.SameTime(List.of("A", "B"), Rule.MUST)),
        "A and B need 2 rooms at once, but there is only 1 open to them: A and B must be at"
            + " the same time; Each room must hold one exam at a time",
        "Change one of these rules or make it a preference, or add a room",
        problem);
  }

  @Test
  void atMostSoManyExamsInSoManyDays() {
    Problem problem = season(List.of(9, 14, 33, 38), "a", "a", "a");
    assertSays(
        ruled(problem, new Rule.Policy(RuleKind.AT_MOST, List.of(), List.of(), 2, 2, Rule.MUST)),
        "Student a sits A, B and C, but the days that they can use allow only 2 exams: "
            + "Students must have at most 2 exams in any 2 days",
        "Change the rule or make it a preference, or add periods on other days",
        ruled(problem, must(RuleKind.AT_MOST, 2)));
  }

  @Test
  void aGroupWithTooManyExamsIsNamed() {
    Problem problem =
        season(List.of(9, 14), "a", "b")
            .withGroups(List.of(new Group("Year 1", 3, List.of("A", "B"))));
    assertSays(
        ruled(problem, must(RuleKind.AT_MOST, 1)),
        "Group Year 1 sits A and B, but the days that they can use allow only 1 exam: "
            + "Students must have at most 1 exam a day",
        "Change the rule or make it a preference, or add periods on other days",
        problem);
  }

  @Test
  void atMostOneADayForExamsOnTheSameDay() {
    Problem problem = ruled(season(List.of(9, 14, 33, 38), "a", "a"), must(RuleKind.AT_MOST, 1));
    assertSays(
        ruled(problem, new Rule.SameDay(List.of("A", "B"), Rule.MUST)),
        "Student a sits A and B, but the days that they can use allow only 1 exam: A and B "
            + "must be on the same day; Students must have at most 1 exam a day",
        "Change one of these rules or make it a preference, or add periods on other days",
        problem);
  }

  @Test
  void aStudentIsNotNamedWhenTheirAbsenceIsAReason() {
    Problem problem =
        ruled(season(List.of(9, 14, 33), "a", "a"), must(RuleKind.AT_MOST, 1))
            .withArrangements(Map.of("a", Arrangements.NONE.withUnavailable(When.parse("Tue"))));
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles())
        .map(Obstacle::headline)
        .containsExactly(
            "A student sits A and B, but the days that they can use allow only 1 exam");
  }

  @Test
  void anExamThatRunsOnIntoTheOnlyOtherPeriod() {
    Problem problem =
        ruled(
            each(season(List.of(9, 12), "a", "a"), exam -> exam.withMinutes(200)),
            must(RuleKind.MAY_RUN_ON, 0));
    assertSays(
        problem,
        "A and B share students, so they need 2 periods, but a student can sit only 1 of "
            + "them in the 2 periods that they can use, which are too close together",
        "Add a period that they can use, or allow second sittings",
        each(problem, exam -> exam.withMinutes(180)));
  }

  @Test
  void aRoomThatClosesDuringTheExam() {
    Problem problem =
        ruled(
            season(List.of(9), "a"),
            new Rule.RoomClosed(List.of("Hall"), When.parse("10:30-12:00"), Rule.MUST));
    assertSays(
        problem,
        "A needs 1 seat, but no room is open to it: Hall must not be used during the hours "
            + "from 10:30 to 12:00",
        "Change the rule or make it a preference, or add seats",
        each(problem, exam -> exam.withMinutes(90)));
  }

  @Test
  void extraTimeThatOutlastsTheRoom() {
    Problem problem =
        ruled(
            season(List.of(9), "ab"),
            new Rule.RoomClosed(List.of("Hall"), When.parse("11:30-24:00"), Rule.MUST));
    assertSays(
        problem.withArrangements(Map.of("a", HALF_MORE)),
        "A needs 1 seat for 3 h with extra time, but no room is open to it: Hall must not "
            + "be used during the hours from 11:30 to midnight",
        "Change the rule or make it a preference, or find at least 1 more seat for these "
            + "students",
        problem);
  }

  @Test
  void extraTimeThatRunsIntoTheNextExam() {
    Problem problem = season(List.of(9, 11), "ab", "ac");
    assertSays(
        problem.withArrangements(Map.of("a", HALF_MORE)),
        "No choice of periods suits A and B (with extra time, A lasts 3 h and B lasts 3 h):"
            + " A and B share 1 student",
        "Add periods, or allow second sittings",
        problem.withArrangements(Map.of("b", HALF_MORE)));
  }

  @Test
  void aNeedThatNoRoomMeets() {
    Problem problem =
        season(List.of(9, 14), "ab", "a")
            .withArrangements(Map.of("a", Arrangements.NONE.withNeeds(List.of("computer"))));
    assertSays(
        problem,
        "No room offers \"computer\", which some candidates of A and B need",
        "Add \"computer\" to the features of a room, or correct the need",
        problem.withRooms(List.of(Room.of("Hall", 10).withFeatures(List.of("computer")))));
  }

  @Test
  void onlyReservedRooms() {
    Problem problem =
        season(List.of(9), "a")
            .withRooms(
                List.of(Room.of("Lab", 9).withFeatures(List.of("computer")).withReserved(true)));
    assertSays(
        problem,
        "Some candidates of A have no room, as every room is reserved for other needs",
        "Stop reserving one of these rooms, or add a room",
        each(problem, exam -> exam.withNeeds(List.of("computer"))));
  }

  @Test
  void moreStudentsWhoSitAloneThanRooms() {
    Problem problem =
        season(List.of(9, 14), "abc").withRooms(List.of(Room.of("Hall", 10), Room.of("Study", 1)));
    assertSays(
        problem.withArrangements(Map.of("a", ALONE, "b", ALONE)),
        "A needs 3 rooms at once, as some students must have a room of their own, but there"
            + " are only 2",
        "Find at least 1 more room for these students",
        problem.withArrangements(Map.of("a", ALONE)));
  }

  @Test
  void moreSittingsAloneThanTheSeasonHasRoomsFor() {
    Room study = Room.of("Study", 5).withFeatures(List.of("quiet")).withReserved(true);
    Problem problem =
        season(List.of(9, 14), "ax", "by", "cz").withRooms(List.of(Room.of("Hall", 10), study));
    Arrangements own = ALONE.withNeeds(List.of("quiet"));
    assertSays(
        problem.withArrangements(Map.of("a", own, "b", own, "c", own)),
        "Those seated apart need a room to themselves 3 times, but that can be done only 2 times in"
            + " the 1 room and 2 periods that they can use",
        "Add periods, or rooms that suit these students",
        problem.withArrangements(Map.of("a", own, "b", own)));
  }

  @Test
  void aStudentWhoIsAwayWheneverTheExamMayBe() {
    Problem problem =
        ruled(
                season(List.of(9, 33), "ab"),
                new Rule.OnlyWhen(List.of("A"), When.parse("Mon"), Rule.MUST))
            .withArrangements(Map.of("a", Arrangements.NONE.withUnavailable(When.parse("Mon"))));
    assertSays(
        problem,
        "No period suits A: A must be held during Monday; A must not be held during Monday,"
            + " when 1 of its students is unavailable",
        "Change the rule or make it a preference, or allow second sittings",
        ruled(problem, SECOND_SITTINGS));
  }

  @Test
  void staffWhoMustAttend() {
    Problem problem =
        each(season(List.of(9, 14), "a", "b"), exam -> exam.withStaff(List.of("Lecturer")));
    assertSays(
        ruled(problem, new Rule.SameTime(List.of("A", "B"), Rule.MUST)),
        "No choice of periods suits A and B: A and B must be at the same time; Lecturer "
            + "must attend A and B",
        "Change the rule or make it a preference, or name other staff",
        problem);
  }

  @Test
  void tooFewSittings() {
    Problem problem =
        each(season(List.of(9, 13), "a"), exam -> exam.withUnnamedCandidates(24).withSittings(2));
    assertSays(
        problem,
        "A needs 25 seats, but 2 sittings in the largest room open to it have 20",
        "Give it 3 sittings, or add a room that it can use",
        each(problem, exam -> exam.withSittings(3)));
  }

  @Test
  void aGroupWithMoreExamsThanPeriods() {
    Problem grouped =
        season(List.of(9), "a", "b").withGroups(List.of(new Group("G", 2, List.of("A", "B"))));
    assertSays(
        grouped,
        "A and B share students, so they need 2 periods, but there is only 1",
        "Add a period that they can use, or allow second sittings",
        ruled(grouped, SECOND_SITTINGS));
  }

  @Test
  void pinsThatAreTooClose() {
    Timetable pinned =
        Timetable.of(
                Map.of("A", Placement.of("p9", "Hall", 1), "B", Placement.of("p11", "Hall", 1)))
            .pinning(List.of("A", "B"), Pin.BOTH);
    Problem problem = season(List.of(9, 11, 33), "a", "a");
    assertThat(Analysis.pinConflicts(problem, pinned)).isEmpty();
    assertThat(
            Stream.of(
                must(RuleKind.STUDENT_BREAK, 5),
                must(RuleKind.TURNAROUND, 5),
                must(RuleKind.AT_MOST, 1)))
        .flatMap(rule -> Analysis.pinConflicts(ruled(problem, rule), pinned))
        .map(Obstacle::headline)
        .containsExactly(
            "A and B are pinned too close together for the students that they share",
            "A and B are pinned too close together in Hall",
            "Student a sits A and B, but the days that they can use allow only 1 exam");
  }

  @Test
  void roomsGoByTheirNames() {
    Problem problem =
        season(List.of(9, 11), "a", "b")
            .withRooms(List.of(Room.of("R1", 1).withName("Gym"), Room.of("R2", 1).withName("Lab")));
    Timetable pinned =
        Timetable.of(Map.of("A", Placement.of("p9", "R1", 1), "B", Placement.of("p9", "R1", 1)))
            .pinning(List.of("A", "B"), Pin.BOTH);
    assertThat(
            Stream.of(
                new Rule.OnlyRooms(List.of("A"), List.of("R2"), Rule.MUST),
                new Rule.RoomClosed(List.of("R1"), When.parse("Mon"), Rule.MUST)))
        .allSatisfy(
            rule ->
                assertThat(
                        Analysis.pinConflicts(ruled(problem, rule), pinned).stream()
                            .map(Obstacle::message)
                            .toList()
                            .toString())
                    .contains(
                        "but Gym has 1",
                        "A is pinned to Gym",
                        rule.kind() == RuleKind.ONLY_ROOMS
                            ? "A must be in Lab"
                            : "Gym must not be used")
                    .doesNotContain("R1", "R2"));
  }

  @Test
  void anExamThatStartsEarlierIsNotSaidToBeBeforeUnlessItEnds() {
    Problem problem =
        ruled(
            season(List.of(9, 10), "a", "b", "c"),
            new Rule.SameTime(List.of("A", "B"), Rule.MUST),
            new Rule.Before(List.of("B", "C"), Rule.MUST));
    Problem shortB = each(problem, exam -> exam.id().equals("B") ? exam.withMinutes(60) : exam);
    assertThat(Analysis.of(shortB, Timetable.EMPTY).impliedRules()).isEmpty();
    assertThat(
            Analysis.of(each(problem, exam -> exam.withMinutes(60)), Timetable.EMPTY)
                .impliedRules())
        .map(ImpliedRule::asRule)
        .containsExactly(new Rule.Before(List.of("A", "C"), Rule.MUST));
  }
}
