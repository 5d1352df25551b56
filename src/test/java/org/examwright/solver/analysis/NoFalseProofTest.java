package org.examwright.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.examwright.RandomSeason;
import org.examwright.model.Booking;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.solver.preprocess.temporal.PeriodIndex;
import org.examwright.solver.preprocess.temporal.PeriodNarrowing;
import org.examwright.solver.preprocess.temporal.TemporalRules;
import org.junit.jupiter.api.Test;

/** Nothing that is said of a problem may be at odds with a feasible timetable for it. */
class NoFalseProofTest {
  private static final int SEASONS = Integer.getInteger("seasons", 200);

  @Test
  void aProblemWithAFeasibleTimetableMeetsNoObstacle() {
    int later = 0;
    int apart = 0;
    for (long seed = 0; seed < SEASONS; seed++) {
      TightSeason season = TightSeason.of(seed);
      Problem problem = season.problem();
      Timetable free = season.timetable().withPins(Map.of());
      Random random = new Random(seed);
      Map<String, Pin> some = new HashMap<>();
      problem.exams().stream()
          .filter(exam -> random.nextBoolean())
          .forEach(exam -> some.put(exam.id(), Pin.values()[random.nextInt(3)]));
      for (Timetable timetable :
          List.of(free, free.withPins(some), free.pinning(free.placements().keySet(), Pin.BOTH))) {
        assertThat(Analysis.of(problem, timetable).obstacles()).as("seed %d", seed).isEmpty();
      }
      assertKeepsWhatIsImplied(season, seed);
      assertForgivesThePast(seed);
      List<Booking> bookings =
          free.placements().values().stream().flatMap(at -> at.bookings().stream()).toList();
      later += bookings.stream().anyMatch(Booking::isLater) ? 1 : 0;
      apart += bookings.stream().anyMatch(booking -> !booking.isLater()) ? 1 : 0;
    }
    assertThat(List.of(later, apart)).allMatch(seasons -> seasons > SEASONS / 10);
  }

  @Test
  void norDoesOneWhoseSittingsFillTheDay() {
    int several = 0;
    for (long seed = 0; seed < 2L * SEASONS; seed++) {
      TightSeason season = TightSeason.inSittings(seed);
      Timetable free = season.timetable();
      for (Timetable timetable :
          List.of(free, free.pinning(free.placements().keySet(), Pin.BOTH))) {
        assertThat(Analysis.of(season.problem(), timetable).obstacles())
            .as("seed %d", seed)
            .isEmpty();
      }
      assertKeepsWhatIsImplied(season, seed);
      PeriodIndex periods = new PeriodIndex(season.problem());
      several +=
          season.problem().exams().size() > 1
                  && season.problem().exams().stream()
                      .anyMatch(exam -> periods.fewestSittings(exam.id()) > 1)
              ? 1
              : 0;
    }
    assertThat(several).isGreaterThan(SEASONS / 5);
  }

  /** A careless timetable is feasible from the first moment after which it has no fault. */
  private static void assertForgivesThePast(long seed) {
    RandomSeason drawn = RandomSeason.withEverything(seed);
    Timetable timetable = drawn.timetable();
    Problem placed =
        drawn
            .problem()
            .withExams(
                drawn.problem().exams().stream()
                    .filter(exam -> timetable.placements().containsKey(exam.id()))
                    .toList());
    placed.periods().stream()
        .map(period -> placed.withNow(period.startsAt().plusMinutes(1)))
        .filter(problem -> Scorer.score(problem, timetable).feasible())
        .findFirst()
        .ifPresent(
            problem ->
                assertThat(Analysis.of(problem, timetable).obstacles())
                    .as("seed %d", seed)
                    .isEmpty());
  }

  private static void assertKeepsWhatIsImplied(TightSeason season, long seed) {
    Problem problem = season.problem();
    List<Rule> implied =
        TemporalRules.of(problem).implied().stream().map(ImpliedRule::asRule).toList();
    Problem stated =
        problem.withRules(Stream.concat(problem.rules().stream(), implied.stream()).toList());
    assertThat(Scorer.score(stated, season.timetable()).hardViolations())
        .as("seed %d: only a second sitter may go against an implied order", seed)
        .allMatch(fault -> fault.term() == Term.STUDENT_RULES);
    BitSet[] allowed = PeriodNarrowing.allowedPeriods(problem);
    season
        .timetable()
        .placements()
        .forEach(
            (exam, at) ->
                assertThat(
                        allowed[problem.examPosition(exam)].get(
                            problem.periodPosition(at.period())))
                    .as("seed %d", seed)
                    .isTrue());
  }
}
