package org.examwright.solver.sittings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.examwright.HiddenSeason;
import org.examwright.RandomSeason;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.ChangePrice;

/** After any moves and roll-backs, a plan costs what the plain scorer says. */
class PlanCostTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void followsThePlainScorerOnSeasonsWithEverything(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    follow(season.problem(), season.timetable().fittedTo(season.problem()), seed);
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void andAroundFeasibleTimetablesOfWhichSomeAreHalfOver(@ForAll long seed, @ForAll boolean begun) {
    HiddenSeason season = new HiddenSeason(seed, 10);
    Problem problem = season.problem();
    LocalDateTime now = problem.periods().get(0).startsAt().plusMinutes(45);
    follow(problem.withNow(begun ? now : null), season.witness(), seed);
  }

  private static void follow(Problem problem, Timetable start, long seed) {
    Dice dice = new Dice(seed);
    ChangePrice price = ChangePrice.of(problem, start, Settings.DEFAULT, Promises.NONE);
    SittingPlan plan = PlanReader.read(problem, start, price);
    PlanMoves moves = new PlanMoves(plan, dice);
    plan.exams.stream().filter(exam -> !exam.isPlaced()).forEach(moves::place);
    List<PlannedExam> placed = plan.exams.stream().filter(PlannedExam::isPlaced).toList();
    for (int move = 0; move < 30 && !placed.isEmpty(); move++) {
      PlanCost before = plan.cost();
      int mark = plan.mark();
      PlannedExam exam = moves.pick(placed);
      if (move % 4 == 0) {
        moves.replace(moves.pick(exam.candidates));
      } else {
        moves.change(exam);
      }
      if (move % 3 == 0) {
        assertAgrees(plan, start);
      }
      if (plan.cost().compareTo(before) > 0) {
        plan.rollBack(mark);
        assertThat(plan.cost()).isEqualByComparingTo(before);
      }
    }
  }

  private static void assertAgrees(SittingPlan plan, Timetable start) {
    Timetable timetable = PlanWriter.write(plan, start);
    if (plan.exams.stream().anyMatch(exam -> PlanWriter.hasEmptyHall(exam.exam, timetable))) {
      return;
    }
    Score score = Scorer.score(plan.problem, timetable);
    PlanCost cost = plan.cost();
    assertThat(cost.faults() == 0 && plan.exams.stream().allMatch(PlannedExam::isPlaced))
        .as("%s but %s", cost, score.hardViolations())
        .isEqualTo(score.feasible());
    if (plan.exams.stream().allMatch(PlanCostTest::isPlainlySeated)) {
      assertThat(cost.of(PlanCost.Tier.PENALTY)).isEqualTo(score.penalty());
    }
  }

  private static boolean isPlainlySeated(PlannedExam exam) {
    return exam.candidates.stream().allMatch(one -> one.room() != null || !exam.exam.needsRoom());
  }
}
