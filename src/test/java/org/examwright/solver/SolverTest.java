package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Period;
import org.examwright.model.Phase;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final Problem COLLEGE = Samples.COLLEGE.load().problem();

  private static Settings.Builder moves(long iterations) {
    return Settings.DEFAULT.toBuilder().seconds(null).iterations(iterations).threads(1);
  }

  private static Result solve(Problem problem, Timetable start, Settings.Builder settings) {
    return new Solver(problem, start, settings.build()).solve();
  }

  private static Problem season(List<Exam> exams, List<Room> rooms, int periods) {
    return Problem.of(
        exams,
        rooms,
        IntStream.range(0, periods)
            .mapToObj(
                i ->
                    new Period(
                        "p" + i,
                        LocalDate.of(2027, 1, 11).plusDays(i / 2),
                        LocalTime.of(9 + 5 * (i % 2), 0),
                        180,
                        0))
            .toList(),
        List.of(),
        Weights.DEFAULT);
  }

  private static Exam exam(String id, String... students) {
    return Exam.of(id, 120, List.of(students));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"auto", "hc", "sa", "egd", "megd", "hc,sa,megd", "mth1", "mth2", "mth3", "mth4"})
  void everyMethodImprovesOnItsFirstFeasibleTimetable(String method) {
    Result result = solve(COLLEGE, Timetable.EMPTY, moves(40_000).method(Method.parse(method)));
    Score score = Scorer.score(COLLEGE, result.timetable());
    assertThat(score.feasible()).isTrue();
    assertThat(score.penalty()).isLessThan(result.phases().get(1).penalty() / 2);
    assertThat(result.phases().stream().map(Phase::stage))
        .startsWith(Stage.PREPROCESSING, Stage.CONSTRUCTION)
        .containsSequence(Method.parse(method).stages());
  }

  @ParameterizedTest
  @EnumSource(MoveKind.class)
  void everyNeighbourhoodImprovesByItself(MoveKind move) {
    Timetable careless = solve(COLLEGE, Timetable.EMPTY, moves(0)).timetable();
    List<Room> rooms =
        COLLEGE.rooms().stream()
            .map(room -> new Room(room.id(), "", "", room.seats(), 1000 / room.seats()))
            .toList();
    Result result =
        solve(
            COLLEGE.withRooms(rooms),
            careless,
            moves(20_000).method(Method.HC).moves(Set.of(move)));
    assertThat(result.phases().get(2).penalty()).isLessThan(result.phases().get(1).penalty());
  }

  @Test
  void anEjectionChainRotatesExamsThatCanNeitherMoveNorSwap() {
    List<Exam> exams = IntStream.range(0, 4).mapToObj(i -> exam("E" + i, "s" + i)).toList();
    Problem full = season(exams, List.of(Room.of("Desk", 1)), 4);
    List<Rule> rules = new ArrayList<>();
    Map<String, Placement> start = new HashMap<>();
    for (int i = 0; i < 4; i++) {
      start.put("E" + i, Placement.of("p" + i, "Desk", 1));
      // Each would like the next period, and dislikes the other two more than its own.
      int[] dislikes = {10, 0, 100, 100};
      for (int later : new int[] {0, 2, 3}) {
        When when = When.of(full.periods().get((i + later) % 4));
        rules.add(new Rule.NotWhen(List.of("E" + i), when, dislikes[later]));
      }
    }
    Problem problem = full.withRules(rules);
    Set<MoveKind> others = EnumSet.complementOf(EnumSet.of(MoveKind.EJECTION_CHAIN));
    Settings.Builder climb = moves(5000).method(Method.HC);
    Timetable stuck = solve(problem, Timetable.of(start), climb.moves(others)).timetable();
    assertThat(stuck.movedSince(Timetable.of(start), problem)).isEmpty();
    Timetable rotated = solve(problem, stuck, climb.moves(MoveKind.all())).timetable();
    assertThat(Scorer.score(problem, rotated).penalty())
        .isEqualTo(Scorer.score(problem, stuck).penalty() - 40);
  }

  @Test
  void threadsShareTheIterations() {
    Result result = solve(COLLEGE, Timetable.EMPTY, moves(10_001).threads(3));
    assertThat(result.iterations()).isEqualTo(10_001);
    assertThat(result.phases().stream().mapToLong(Phase::iterations).sum()).isEqualTo(10_001);
  }

  @Test
  void anIdleMethodHandsOverEarly() {
    Result result =
        solve(
            COLLEGE,
            Timetable.EMPTY,
            moves(100_000)
                .method(Method.parse("hc,sa"))
                .parameter(Parameter.IDLE_ITERATIONS, 500.0));
    assertThat(result.phases().get(2).iterations()).isLessThan(25_000);
    assertThat(result.iterations()).isEqualTo(100_000);
  }

  @Test
  void aRunStoppedAtOnceStillPlacesEveryExam() {
    Solver solver = new Solver(COLLEGE, Timetable.EMPTY, moves(Long.MAX_VALUE).threads(2).build());
    solver.stop();
    Result result = solver.solve();
    assertThat(result.phases())
        .noneMatch(phase -> phase.stage().improves() && phase.iterations() > 0);
    assertThat(result.timetable().placements()).hasSameSizeAs(COLLEGE.exams());
  }

  @Test
  void aLargeRunStoppedInPreProcessingGivesBackItsStart() {
    Solver solver =
        new Solver(
            Samples.UNIVERSITY.load().problem(), Timetable.EMPTY, moves(Long.MAX_VALUE).build());
    solver.stop();
    assertThat(solver.solve().timetable()).isEqualTo(Timetable.EMPTY);
  }

  @Test
  void withoutRoomsNothingIsPlaced() {
    assertThat(
            solve(season(List.of(exam("A", "s")), List.of(), 2), Timetable.EMPTY, moves(100))
                .timetable())
        .isEqualTo(Timetable.EMPTY);
  }

  @Test
  void anUnavoidableClashFallsOnTheFewestStudents() {
    Problem problem =
        season(
            List.of(
                exam("A", "ab1", "ab2", "ac"),
                exam("B", "ab1", "ab2", "bc1", "bc2"),
                exam("C", "ac", "bc1", "bc2")),
            List.of(Room.of("Hall", 50)),
            2);
    assertThat(
            Scorer.score(problem, solve(problem, Timetable.EMPTY, moves(30_000)).timetable())
                .studentsWithClash())
        .containsExactly("ac");
  }

  @Test
  void aLargeExamTakesAsFewRoomsAsWillDoInOneBuilding() {
    List<Room> rooms =
        List.of(
            new Room("N1", "", "North", 60, 0),
            new Room("N2", "", "North", 50, 0),
            new Room("S1", "", "South", 70, 0),
            new Room("S2", "", "South", 20, 0));
    Problem problem =
        season(
                List.of(
                    exam("BIG").withUnnamedCandidates(105),
                    exam("SMALL").withUnnamedCandidates(65)),
                rooms,
                2)
            .withSplitting(true);
    Timetable timetable = solve(problem, Timetable.EMPTY, moves(2000)).timetable();
    assertThat(timetable.placements().get("BIG").rooms()).containsExactlyInAnyOrder("N1", "N2");
    assertThat(timetable.placements().get("SMALL").rooms()).containsExactly("S1");
  }

  @Test
  void aHardshipLimitIsDrivenDown() {
    Weights indifferent =
        new Weights(
            0,
            0,
            new Weights.Spread(0, Weights.SpreadUnit.PERIODS, 0),
            0,
            new Weights.FrontLoad(0, 0, 0),
            0,
            List.of());
    Problem limited =
        COLLEGE.withWeights(
            indifferent.withLimits(List.of(new HardshipLimit(3, 27, HardshipLimit.HIGH_WEIGHT))));
    Result result = solve(limited, Timetable.EMPTY, moves(20_000));
    assertThat(result.phases().get(1).penalty()).isPositive();
    assertThat(Scorer.score(limited, result.timetable()).total(Term.HARDSHIP_LIMITS)).isZero();
  }

  @Test
  void aRepairMovesOnlyTheExamsOfAClosedRoom() {
    Timetable published = solve(COLLEGE, Timetable.EMPTY, moves(20_000)).timetable();
    Exam smallest = COLLEGE.exams().stream().min(Comparator.comparingInt(Exam::size)).orElseThrow();
    Placement place = published.placements().get(smallest.id());
    List<Rule> rules = new ArrayList<>(COLLEGE.rules());
    rules.add(
        new Rule.RoomClosed(place.rooms(), When.of(COLLEGE.period(place.period())), Rule.MUST));
    Problem changed = COLLEGE.withRules(rules);
    List<String> homeless =
        Scorer.score(changed, published).hardViolations().stream()
            .flatMap(violation -> violation.exams().stream())
            .toList();
    Timetable repaired =
        solve(changed, published, moves(20_000).start(Settings.Start.REPAIR)).timetable();
    assertThat(Scorer.score(changed, repaired).feasible()).isTrue();
    assertThat(repaired.movedSince(published, changed))
        .containsExactlyInAnyOrderElementsOf(homeless);
  }

  @Test
  void aFewMovesImproveAPoorTimetable() {
    Timetable poor = solve(COLLEGE, Timetable.EMPTY, moves(0)).timetable();
    Timetable better = solve(COLLEGE, poor, moves(30_000).maxMoves(5)).timetable();
    assertThat(better.movedSince(poor, COLLEGE)).hasSize(5);
    assertThat(Scorer.score(COLLEGE, better).penalty())
        .isLessThan(Scorer.score(COLLEGE, poor).penalty() * 9 / 10);
  }

  @Test
  void aLateExamDoesNotPushAnotherOutWhenNoneMayMove() {
    Problem problem =
        season(
            List.of(exam("OLD", "a"), exam("LATE", "b", "c", "d")),
            List.of(Room.of("Small", 1), Room.of("Large", 3)),
            1);
    Placement published = Placement.of("p0", "Large", 1);
    Timetable end =
        solve(problem, Timetable.of(Map.of("OLD", published)), moves(1000).maxMoves(0)).timetable();
    assertThat(end.placements()).containsEntry("OLD", published).containsKey("LATE");
  }

  @Test
  void anExamIsSplitOverTheOnlyRoomsThatItMayUse() {
    List<Exam> exams =
        List.of(
            exam("A", "a").withUnnamedCandidates(19),
            exam("B", "a").withUnnamedCandidates(19),
            exam("BIG").withUnnamedCandidates(50));
    Problem problem =
        season(exams, List.of(Room.of("Lab1", 25), Room.of("Lab2", 25), Room.of("Hall", 60)), 2)
            .withSplitting(true)
            .withRules(
                List.of(new Rule.OnlyRooms(List.of("BIG"), List.of("Lab1", "Lab2"), Rule.MUST)));
    assertThat(
            Scorer.score(problem, solve(problem, Timetable.EMPTY, moves(0)).timetable()).feasible())
        .isTrue();
  }

  @Test
  void clashingPinsStayAndTheRestIsOptimised() {
    Problem problem =
        season(
            List.of(exam("A", "s"), exam("B", "s"), exam("C", "s")),
            List.of(Room.of("Hall", 50)),
            6);
    Placement first = Placement.of("p0", "Hall", 1);
    Timetable start =
        Timetable.of(Map.of("A", first, "B", first, "C", first))
            .pinning(List.of("A", "B"), Pin.BOTH);
    Timetable end = solve(problem, start, moves(5000)).timetable();
    assertThat(end.movedSince(start, problem)).containsExactly("C");
    assertThat(Scorer.score(problem, end).penalty()).isZero();
  }
}
