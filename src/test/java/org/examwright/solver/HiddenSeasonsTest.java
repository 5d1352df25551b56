package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.examwright.HiddenSeason;
import org.examwright.model.Problem;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;

/** Seasons that are built around a feasible timetable, with every feature, are solved. */
class HiddenSeasonsTest {
  private static Settings.Builder moves(long count) {
    return Settings.DEFAULT.toBuilder().seconds(null).iterations(count).threads(1);
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void eachIsSolvedFromNothing(@ForAll long seed) {
    Problem problem = new HiddenSeason(seed, 12).problem();
    Timetable found =
        new Solver(problem, Timetable.EMPTY, moves(20_000).build()).solve().timetable();
    assertThat(Scorer.score(problem, found).hardViolations()).isEmpty();
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void theHiddenTimetableIsNeverMadeWorse(@ForAll long seed) {
    HiddenSeason season = new HiddenSeason(seed, 12);
    Problem problem = season.problem();
    Timetable start = season.witness().seated(problem);
    Timetable free = new Solver(problem, start, moves(1000).build()).solve().timetable();
    assertThat(Scorer.score(problem, free))
        .matches(score -> Score.BEST_FIRST.compare(score, Scorer.score(problem, start)) <= 0);
    for (Settings.Builder sparing :
        List.of(
            moves(1000).start(Settings.Start.REPAIR),
            moves(1000).maxMoves(0),
            moves(1000).change(Settings.Change.NEEDED))) {
      assertThat(new Solver(problem, start, sparing.build()).solve().timetable()).isEqualTo(start);
    }
  }

  /** The time is over before the first move, as it may be on a busy computer. */
  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void fourExamsAreSolvedHoweverShortTheTime(@ForAll long seed) {
    Problem problem = new HiddenSeason(seed, 4).problem();
    Settings instant = Settings.DEFAULT.toBuilder().seconds(1e-9).threads(1).build();
    Timetable found = new Solver(problem, Timetable.EMPTY, instant).solve().timetable();
    assertThat(Scorer.score(problem, found).hardViolations()).isEmpty();
  }
}
