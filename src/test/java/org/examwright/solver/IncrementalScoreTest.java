package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.examwright.RandomSeason;
import org.examwright.model.MoveKind;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.solver.construct.Construction;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.move.MoveSelector;
import org.examwright.solver.state.ChangePrice;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.SearchProblem;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/** After any moves and roll-backs, the running cost is what the plain scorer says. */
class IncrementalScoreTest {

  @Property(tries = 400, seed = "1")
  void followsThePlainScorerThroughEveryKindOfMove(@ForAll long seed, @ForAll boolean anchored) {
    follow(RandomSeason.of(seed), seed, anchored, IncrementalScoreTest::assertAgrees);
  }

  @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void followsItByTheClockToo(@ForAll long seed, @ForAll boolean anchored) {
    follow(RandomSeason.withEverything(seed), seed, anchored, IncrementalScoreTest::assertIsExact);
  }

  private static void follow(
      RandomSeason season, long seed, boolean anchored, Consumer<State> check) {
    Problem problem = season.problem();
    Timetable start = season.timetable().fittedTo(problem);
    Settings settings =
        Settings.DEFAULT.toBuilder()
            .change(anchored ? Settings.Change.LITTLE : Settings.Change.FREELY)
            .build();
    ChangePrice price = ChangePrice.of(problem, start, settings, Promises.NONE);
    Instance instance =
        new Instance(new SearchProblem(problem, start, price, anchored, Set.of()), List.of());
    State state = new State(instance);
    Dice dice = new Dice(seed);
    Budget budget = new Budget(0, Double.POSITIVE_INFINITY, 0, () -> true);
    int[] order = IntStream.range(0, instance.units().count()).toArray();
    new Construction(state, Settings.DEFAULT, dice, budget, new Trace(budget), order).run();
    MoveSelector moves = new MoveSelector(state, dice, MoveKind.all());
    // Among the others, they get turns only where seats are short.
    MoveSelector ejections = new MoveSelector(state, dice, Set.of(MoveKind.EJECTION_CHAIN));
    long[] allowances = {0, 5, 100, 3 * Costs.CLASH, 2 * Costs.FAULT};
    for (int move = 0; move < 600; move++) {
      long before = state.merit();
      long allowance = allowances[dice.below(allowances.length)];
      boolean accepted = (move % 5 == 0 ? ejections : moves).attempt(allowance);
      assertThat(state.merit() - before).isLessThanOrEqualTo(accepted ? allowance : 0);
      if (!accepted) {
        assertThat(state.merit()).isEqualTo(before);
      }
      if (move % 20 == 0) {
        check.accept(state);
      }
    }
    long best = state.best().merit();
    state.restore(state.best().snapshot());
    assertThat(state.merit()).isEqualTo(best);
    check.accept(state);
  }

  /** The search is exact wherever it does not say that it may not be. */
  private static void assertIsExact(State state) {
    if (state.snapshot().shareUncertain() > 0) {
      return;
    }
    Problem problem = state.instance().problem();
    Timetable timetable = state.snapshot().toTimetable();
    Score score = Scorer.score(problem, timetable);
    List<Violation> hard = score.hardViolations();
    boolean clean = state.faults() == 0 && state.clashes() == 0;
    assertThat(state.plainPenalty()).as("%s", timetable).isEqualTo(score.penalty());
    assertThat(clean ? hard.isEmpty() : !score.feasible())
        .as("%d faults, %d clashes, but %s in %s", state.faults(), state.clashes(), hard, timetable)
        .isTrue();
  }

  private static void assertAgrees(State state) {
    Snapshot snapshot = state.snapshot();
    Problem problem = state.instance().problem();
    Units units = state.instance().units();
    Score score = Scorer.score(problem, snapshot.toTimetable());
    assertThat(state.plainPenalty()).isEqualTo(score.penalty());
    assertThat(state.faults())
        .as("%s", score.hardViolations())
        .isEqualTo(score.hardViolations().size() - score.total(Term.CONFLICTS));
    assertThat(state.clashes())
        .isEqualTo(
            score.hardViolations().stream()
                .filter(violation -> violation.term() == Term.CONFLICTS)
                .filter(
                    clash ->
                        units.of(problem.examPosition(clash.exams().get(0)))
                            != units.of(problem.examPosition(clash.exams().get(1))))
                .mapToLong(clash -> clash.students().size())
                .sum());
  }
}
