package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.examwright.RandomSeason;
import org.examwright.model.Booking;
import org.examwright.model.MoveKind;
import org.examwright.model.Party;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Sittings;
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
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.Instance;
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
    follow(RandomSeason.withEverything(seed), seed, anchored, IncrementalScoreTest::assertIsSafe);
  }

  private static void follow(
      RandomSeason season, long seed, boolean anchored, Consumer<State> check) {
    SetAside part =
        new SetAside(season.problem(), season.timetable().fittedTo(season.problem()), anchored);
    Instance instance = new Instance(part.problem(), part.start(), anchored, List.of());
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

  /**
   * The search is cautious where it does not know who sits in which room or wave. Everywhere else
   * it is exact.
   */
  private static void assertIsSafe(State state) {
    Problem problem = state.instance().problem();
    Timetable timetable = state.snapshot().toTimetable();
    Score score = Scorer.score(problem, timetable);
    Units units = state.instance().units();
    Sittings sittings = Sittings.of(problem, timetable);
    boolean pinnedOut =
        sittings
            .all()
            .anyMatch(
                sitting ->
                    timetable
                        .placements()
                        .get(sitting.exam().id())
                        .bookingOf(sitting.candidate())
                        .filter(Booking::pinned)
                        .isPresent());
    // No move can mend what is wrong among exams that must start together.
    Predicate<Violation> mendable =
        violation ->
            violation.students().isEmpty()
                || violation.exams().size() == 1
                || violation.term() == Term.ROOM_OCCUPANCY
                || violation.exams().stream()
                        .map(exam -> units.of(problem.examPosition(exam)))
                        .distinct()
                        .count()
                    > 1;
    List<Violation> hard = score.hardViolations().stream().filter(mendable).toList();
    boolean clean = state.faults() == 0 && state.clashes() == 0;
    if (clean && !pinnedOut) {
      assertThat(hard).isEmpty();
    }
    boolean cautious =
        problem.exams().stream()
            .anyMatch(
                exam ->
                    exam.sittings() > 1 || isUnevenlySplit(sittings.partiesOf(exam.id()), problem));
    if (!cautious && !pinnedOut) {
      assertThat(state.penalty()).isEqualTo(score.penalty());
      assertThat(clean || !score.feasible())
          .as("%d faults, %d clashes in %s", state.faults(), state.clashes(), timetable)
          .isTrue();
    }
  }

  private static boolean isUnevenlySplit(List<Party> parties, Problem problem) {
    List<Party> halls = parties.stream().filter(party -> !party.apart()).toList();
    return (halls.size() > 1
            && halls.stream().anyMatch(hall -> hall.time().minutes() > hall.exam().minutes()))
        || (problem.policies().has(RuleKind.TRAVEL)
            && parties.stream().map(party -> party.room().campus()).distinct().count() > 1);
  }

  private static void assertAgrees(State state) {
    Snapshot snapshot = state.snapshot();
    Problem problem = state.instance().problem();
    Units units = state.instance().units();
    Score score = Scorer.score(problem, snapshot.toTimetable());
    assertThat(state.penalty()).isEqualTo(score.penalty());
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
