package org.examwright.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.junit.jupiter.api.Test;

/** Whatever is claimed about a tiny problem is held against every timetable that it has. */
class ProofsTest {
  private static boolean isFeasible(Problem problem, Timetable pins) {
    return TinyProblems.feasible(problem, pins).iterator().hasNext();
  }

  /** The problem with no exams or rules but those that the obstacle names. */
  private static Problem named(Problem problem, Obstacle obstacle) {
    return problem
        .withRules(obstacle.rules())
        .withExams(
            problem.exams().stream().filter(e -> obstacle.exams().contains(e.id())).toList());
  }

  @Test
  void whatEachObstacleNamesIsImpossibleByItself() {
    Random random = new Random(4);
    Set<Obstacle.Kind> seen = EnumSet.noneOf(Obstacle.Kind.class);
    int impossible = 0;
    int proved = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Problem problem = TinyProblems.random(random);
      List<Obstacle> obstacles = Analysis.of(problem, Timetable.EMPTY).obstacles();
      for (Obstacle obstacle : obstacles) {
        assertThat(isFeasible(named(problem, obstacle), Timetable.EMPTY))
            .as("%s in %s", obstacle, problem)
            .isFalse();
        seen.add(obstacle.kind());
      }
      proved += obstacles.isEmpty() ? 0 : 1;
      impossible += !obstacles.isEmpty() || !isFeasible(problem, Timetable.EMPTY) ? 1 : 0;
    }

    assertThat(seen).containsAll(EnumSet.range(Obstacle.Kind.TOO_LONG, Obstacle.Kind.ROOM_RULES));
    assertThat(proved).isGreaterThan(impossible * 9 / 10);
  }

  @Test
  void pinsSaidToConflictCannotBeKept() {
    Random random = new Random(5);
    int conflicts = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Problem problem = TinyProblems.random(random);
      Timetable pinned = Timetable.EMPTY;
      for (Exam exam : problem.exams()) {
        List<Placement> options = TinyProblems.placements(problem, exam);
        pinned = pinned.with(exam.id(), options.get(random.nextInt(options.size())));
        if (random.nextInt(3) > 0) {
          pinned = pinned.pinning(List.of(exam.id()), Pin.values()[random.nextInt(3)]);
        }
      }
      for (Obstacle conflict : Analysis.pinConflicts(problem, pinned)) {
        assertThat(isFeasible(named(problem, conflict), pinned))
            .as("%s in %s", conflict, problem)
            .isFalse();
        conflicts++;
      }
    }
    assertThat(conflicts).isGreaterThan(200);
  }

  @Test
  void aRuleIsRefusedOnlyWhenNoTimetableCouldObeyIt() {
    Random random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Problem problem = TinyProblems.random(random);
      Rule rule = TinyProblems.rule(random, TinyProblems.ids(problem.exams().size()));
      Optional<Obstacle> contradiction = Analysis.contradiction(problem, rule);
      if (contradiction.isPresent()) {
        assertThat(contradiction.get().rules()).contains(rule);
        assertThat(isFeasible(named(problem, contradiction.get()), Timetable.EMPTY)).isFalse();
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void theCliqueSearchFindsACliqueExactlyWhenThereIsOne() {
    Random random = new Random(7);
    int exams = 10;
    for (int trial = 0; trial < 100; trial++) {
      Problem problem =
          Problem.EMPTY.withExams(
              TinyProblems.ids(exams).stream()
                  .map(id -> Exam.of(id, 60, random.ints(4, 0, 20).mapToObj(s -> "s" + s).toList()))
                  .toList());
      Predicate<List<Integer>> clique =
          some ->
              some.stream()
                  .allMatch(
                      a ->
                          some.stream()
                              .allMatch(
                                  b -> a.equals(b) || problem.enrolments().sharedCount(a, b) > 0));
      int largest =
          LongStream.range(0, 1 << exams)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().boxed().toList())
              .filter(clique)
              .mapToInt(List::size)
              .max()
              .orElseThrow();
      BitSet all = new BitSet();
      all.set(0, exams);
      CliqueSearch search = new CliqueSearch(problem);
      assertThat(search.find(all, largest, new StepLimit(1_000_000)))
          .hasSize(largest)
          .matches(found -> clique.test(List.copyOf(found)));
      assertThat(search.find(all, largest + 1, new StepLimit(1_000_000))).isEmpty();
    }
  }
}
