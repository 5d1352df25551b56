package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.RandomSeason;
import org.examwright.model.Booking;
import org.examwright.model.Method;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;

/** What holds for every method, on problems with every kind of rule, most of them impossible. */
class SolverPromisesTest {
  private static final List<Method> METHODS =
      Stream.concat(
              Method.PRESETS.stream(),
              Stream.of(
                  Method.AUTO,
                  Method.HC,
                  Method.SA,
                  Method.EGD,
                  Method.MEGD,
                  Method.parse("hc,sa,megd")))
          .toList();

  private static Settings.Builder settings(long seed) {
    Random random = new Random(seed);
    return Settings.DEFAULT.toBuilder()
        .seconds(null)
        .iterations(3000L)
        .seed(seed)
        .threads(1 + random.nextInt(2))
        .method(METHODS.get(random.nextInt(METHODS.size())))
        .weighting(Settings.Weighting.values()[random.nextInt(3)])
        .construction(Settings.Construction.values()[random.nextInt(2)]);
  }

  @Property(tries = 200, seed = "2")
  void placesEveryExamAndMovesNoPin(@ForAll long seed, @ForAll Settings.Start how) {
    RandomSeason season = RandomSeason.of(seed);
    Timetable start = season.timetable().fittedTo(season.problem());
    Result result = new Solver(season.problem(), start, settings(seed).start(how).build()).solve();
    Timetable end = result.timetable();
    Score score = Scorer.score(season.problem(), end);
    assertThat(score.total(Term.UNPLACED) + score.total(Term.SEAT_COUNT)).isZero();
    assertThat(result.phases().get(result.phases().size() - 1).penalty())
        .isEqualTo(score.penalty());
    assertThat(end.pins()).isEqualTo(start.pins());
    start
        .pins()
        .forEach(
            (exam, pin) -> {
              Placement before = start.placements().get(exam);
              Placement after = end.placements().get(exam);
              assertThat(!pin.holdsPeriod() || after.period().equals(before.period())).isTrue();
              assertThat(!pin.holdsRooms() || after.hasSameRoomsAs(before)).isTrue();
            });
  }

  @Property(tries = 150, seed = "6")
  void seatsEveryCandidateOnceAndKeepsPinnedBookings(
      @ForAll long seed, @ForAll Settings.Start how) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem = season.problem();
    Timetable end =
        new Solver(problem, season.timetable(), settings(seed).iterations(1500L).start(how).build())
            .solve()
            .timetable();
    Score score = Scorer.score(problem, end);
    assertThat(score.total(Term.UNPLACED) + score.total(Term.SEAT_COUNT)).isZero();
    assertThat(end.pins()).isEqualTo(season.timetable().pins());
    season
        .timetable()
        .placements()
        .forEach(
            (exam, before) ->
                assertThat(end.placements().get(exam).bookings())
                    .containsAll(before.bookings().stream().filter(Booking::pinned).toList()));
  }

  @Property(tries = 150, seed = "7")
  void aRepairOfAFeasibleTimetableMovesNobody(@ForAll long seed) {
    Problem problem = RandomSeason.withEverything(seed).problem();
    Timetable first =
        new Solver(problem, Timetable.EMPTY, settings(seed).iterations(1500L).build())
            .solve()
            .timetable();
    if (Scorer.score(problem, first).feasible()) {
      Settings repair = settings(seed).iterations(500L).start(Settings.Start.REPAIR).build();
      assertThat(new Solver(problem, first, repair).solve().timetable()).isEqualTo(first);
    }
  }

  @Property(tries = 200, seed = "3")
  void movesNoMoreExamsThanAllowed(@ForAll long seed, @ForAll boolean repair) {
    RandomSeason season = RandomSeason.of(seed);
    Timetable start = season.timetable().fittedTo(season.problem());
    int most = new Random(seed).nextInt(4);
    Settings settings =
        settings(seed)
            .maxMoves(most)
            .start(repair ? Settings.Start.REPAIR : Settings.Start.CONTINUE)
            .build();
    Timetable end = new Solver(season.problem(), start, settings).solve().timetable();
    assertThat(end.placements()).hasSameSizeAs(season.problem().exams());
    assertThat(
            end.movedSince(start, season.problem()).stream()
                .filter(start.placements()::containsKey))
        .hasSizeLessThanOrEqualTo(most);
  }

  @Property(tries = 200, seed = "4")
  void neverHandsBackAWorseTimetable(@ForAll long seed) {
    Problem problem = RandomSeason.of(seed).problem();
    Timetable first =
        new Solver(problem, Timetable.EMPTY, settings(seed).build()).solve().timetable();
    Timetable second =
        new Solver(problem, first, settings(seed + 1).iterations(300L).build()).solve().timetable();
    assertThat(Scorer.score(problem, second))
        .matches(score -> Score.BEST_FIRST.compare(score, Scorer.score(problem, first)) <= 0);
  }

  @Property(tries = 50, seed = "5")
  void repeatsItselfGivenTheSameSeed(@ForAll long seed) {
    Problem problem = RandomSeason.of(seed).problem();
    Settings settings = settings(seed).threads(3).build();
    assertThat(new Solver(problem, Timetable.EMPTY, settings).solve().timetable())
        .isEqualTo(new Solver(problem, Timetable.EMPTY, settings).solve().timetable());
  }
}
