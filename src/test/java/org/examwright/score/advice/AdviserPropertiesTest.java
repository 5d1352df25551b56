package org.examwright.score.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.RandomSeason;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;

/** Whatever the adviser promises, the plain scorer must find. */
class AdviserPropertiesTest {

  @Property(tries = 150, seed = "1")
  void everyCellIsPricedExactly(@ForAll long seed) {
    RandomSeason season = season(seed);
    Random random = new Random(seed);
    for (int count : new int[] {1, 1, 3}) {
      List<String> exams = RandomSeason.some(season.exams(), count, random);
      String held =
          season
              .timetable()
              .placementOf(exams.get(0))
              .flatMap(p -> p.rooms().stream().findFirst())
              .orElse(null);
      Drops drops = new Adviser(season.problem(), season.timetable()).drops(exams, held);
      for (int period = 0; period < season.problem().periods().size(); period++) {
        Change chosen = drops.in(period);
        assertTrueToTheScorer(season, chosen);
        assertThat(chosen.moves().keySet()).containsExactlyElementsOf(exams);
        for (int room = 0; room < season.problem().rooms().size(); room++) {
          Change change = drops.at(period, room);
          if (count == 1
              && change.isLegal()
              && change.moves().get(exams.get(0)).seatings().size() == 1
              && season.timetable().pinOf(exams.get(0)).isEmpty()) {
            assertThat(chosen.isLegal()).isTrue();
            assertThat(chosen.penaltyChange()).isLessThanOrEqualTo(change.penaltyChange());
          }
          assertTrueToTheScorer(season, change);
          Placement lead = change.moves().get(exams.get(0));
          assertThat(lead.period()).isEqualTo(season.problem().periods().get(period).id());
          if (!lead.seatings().isEmpty()) {
            assertThat(lead.rooms()).contains(season.problem().rooms().get(room).id());
          }
          assertSeatsEveryone(season, change);
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void otherPlacesArePricedExactlyAndKeepToPins(@ForAll long seed) {
    RandomSeason season = season(seed);
    Timetable timetable = season.timetable();
    for (String exam : season.exams()) {
      for (Change change :
          new Adviser(season.problem(), season.timetable()).otherPlaces(exam, 4, () -> false)) {
        assertTrueToTheScorer(season, change);
        assertThat(change.moves().keySet()).hasSizeBetween(1, 3).first().isEqualTo(exam);
        assertThat(change.applyTo(timetable).movedSince(timetable, season.problem()))
            .contains(exam);
        change
            .moves()
            .forEach(
                (moved, to) ->
                    timetable
                        .pinOf(moved)
                        .ifPresent(
                            pin -> {
                              Placement from = timetable.placements().get(moved);
                              assertThat(moved).isEqualTo(exam);
                              assertThat(pin.holdsPeriod() && !to.period().equals(from.period()))
                                  .isFalse();
                              assertThat(pin.holdsRooms() && !to.hasSameRoomsAs(from)).isFalse();
                            }));
      }
    }
  }

  @Property(tries = 150, seed = "3")
  void noImprovingMoveToOneRoomBeatsTheFirstOffer(@ForAll long seed) {
    RandomSeason season = season(seed);
    String exam = season.exams().get(0);
    Adviser adviser = new Adviser(season.problem(), season.timetable().unpinning(List.of(exam)));
    List<Change> offers = adviser.otherPlaces(exam, 3, () -> false);
    Drops drops = adviser.drops(List.of(exam), null);
    Optional<Placement> now = season.timetable().placementOf(exam);
    if (now.stream().flatMap(at -> at.bookings().stream()).anyMatch(Booking::pinned)) {
      return;
    }
    for (int period = 0; period < season.problem().periods().size(); period++) {
      for (int room = 0; room < season.problem().rooms().size(); room++) {
        Change change = drops.at(period, room);
        Placement there = change.moves().get(exam);
        boolean elsewhere =
            there.seatings().size() == 1 && now.filter(there::isSamePlaceAs).isEmpty();
        if (elsewhere && change.isLegal() && change.improves()) {
          assertThat(Change.BEST_FIRST.compare(offers.get(0), change)).isLessThanOrEqualTo(0);
        }
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void aSwapIsPricedExactly(@ForAll long seed) {
    RandomSeason season = season(seed);
    Map<String, Placement> now = season.timetable().placements();
    List<String> placed = season.exams().stream().filter(now::containsKey).toList();
    for (int i = 1; i < placed.size(); i++) {
      Change change =
          new Adviser(season.problem(), season.timetable()).swap(placed.get(i - 1), placed.get(i));
      assertTrueToTheScorer(season, change);
      assertThat(change.moves().get(placed.get(i)).period())
          .isEqualTo(now.get(placed.get(i - 1)).period());
    }
  }

  @Property(tries = 50, seed = "5")
  void theExplanationAddsUpToTheCostOnTheGrid(@ForAll long seed) {
    RandomSeason season = season(seed);
    Score score = Scorer.score(season.problem(), season.timetable());
    ExamCosts costs = new ExamCosts(season.problem(), score);
    for (int exam = 0; exam < season.exams().size(); exam++) {
      Explanation why = Explanation.of(score, season.exams().get(exam));
      assertThat(why.cost()).isEqualTo(costs.cost(exam));
      assertThat(!why.faults().isEmpty()).isEqualTo(costs.isFaulty(exam));
    }
  }

  @Property(tries = 400, seed = "6")
  void anyPlacementsArePricedExactly(@ForAll long seed) {
    RandomSeason season = season(seed);
    Problem problem = season.problem();
    Random random = new Random(seed);
    for (int trial = 0; trial < 10; trial++) {
      Map<String, Placement> moves = new HashMap<>();
      for (String exam : RandomSeason.some(season.exams(), 1 + random.nextInt(3), random)) {
        moves.put(exam, careless(problem, exam, random));
      }
      assertTrueToTheScorer(season, new Adviser(problem, season.timetable()).price(moves));
    }
  }

  private static Placement careless(Problem problem, String exam, Random random) {
    List<Booking> bookings = new ArrayList<>();
    for (String candidate : problem.candidates(problem.examPosition(exam))) {
      if (random.nextInt(problem.arrangementsOf(candidate).seatedApart() ? 2 : 8) == 0) {
        String room =
            random.nextInt(9) == 0 ? "" : RandomSeason.some(problem.rooms(), 1, random).get(0).id();
        int delay = List.of(0, 0, 0, 120, 195, -120, 1440).get(random.nextInt(7));
        bookings.add(new Booking(candidate, delay, room, false));
      }
    }
    int left = problem.exam(exam).size() - bookings.size() + random.nextInt(9) / 8;
    List<Seating> halls = new ArrayList<>();
    for (Room room : RandomSeason.some(problem.rooms(), (random.nextInt(8) + 3) / 4, random)) {
      int seats = halls.isEmpty() && random.nextBoolean() ? left / 2 : left;
      halls.add(new Seating(room.id(), seats));
      left -= seats;
    }
    return new Placement(
        RandomSeason.some(problem.periods(), 1, random).get(0).id(), halls, bookings);
  }

  /** Most have every feature, and some of those have desks. */
  private static RandomSeason season(long seed) {
    if (seed % 5 == 0) {
      return RandomSeason.of(seed);
    }
    RandomSeason season = RandomSeason.withEverything(seed);
    return seed % 3 == 0
        ? new RandomSeason(season.problem(), season.timetable().seated(season.problem()))
        : season;
  }

  private static void assertSeatsEveryone(RandomSeason season, Change change) {
    assertThat(change.faults()).noneMatch(fault -> fault.term() == Term.SEAT_COUNT);
    change
        .moves()
        .forEach(
            (exam, to) ->
                season.timetable().placementOf(exam).stream()
                    .flatMap(from -> from.bookings().stream())
                    .filter(Booking::pinned)
                    .forEach(pinned -> assertThat(to.bookings()).contains(pinned)));
  }

  private static void assertTrueToTheScorer(RandomSeason season, Change change) {
    Score before = Scorer.score(season.problem(), season.timetable());
    Score after = Scorer.score(season.problem(), change.applyTo(season.timetable()));
    change.faults().stream().limit(2).forEach(fault -> assertThat(fault.message()).isNotBlank());
    Supplier<String> difference =
        () -> change.moves() + "\nends " + only(before, after) + "\nbegins " + only(after, before);
    assertThat(change.penaltyChange()).as(difference).isEqualTo(after.penalty() - before.penalty());
    assertThat(change.hardChange())
        .as(difference)
        .isEqualTo(after.hardViolations().size() - before.hardViolations().size());
    assertThat(change.faults().stream().map(Fault::term).collect(Collectors.toSet()))
        .isEqualTo(
            after.hardViolations().stream()
                .filter(found -> !Collections.disjoint(found.exams(), change.moves().keySet()))
                .map(Violation::term)
                .collect(Collectors.toSet()));
  }

  private static List<Violation> only(Score in, Score not) {
    return Stream.concat(in.hardViolations().stream(), in.softViolations().stream())
        .filter(
            found -> !not.hardViolations().contains(found) && !not.softViolations().contains(found))
        .toList();
  }
}
