package org.examwright.score.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.RandomSeason;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;

/** Whatever the adviser promises, the plain scorer must find. */
class AdviserPropertiesTest {

  @Property(tries = 150, seed = "1")
  void everyCellIsPricedExactly(@ForAll long seed) {
    RandomSeason season = RandomSeason.of(seed);
    Random random = new Random(seed);
    for (int count : new int[] {1, 1, 3}) {
      List<String> exams = RandomSeason.some(season.exams(), count, random);
      String held =
          season.timetable().placementOf(exams.get(0)).map(p -> p.rooms().get(0)).orElse(null);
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
          assertThat(lead.rooms()).contains(season.problem().rooms().get(room).id());
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void otherPlacesArePricedExactlyAndKeepToPins(@ForAll long seed) {
    RandomSeason season = RandomSeason.of(seed);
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
    RandomSeason season = RandomSeason.of(seed);
    String exam = season.exams().get(0);
    Adviser adviser = new Adviser(season.problem(), season.timetable().unpinning(List.of(exam)));
    List<Change> offers = adviser.otherPlaces(exam, 3, () -> false);
    for (Period period : season.problem().periods()) {
      for (Room room : season.problem().rooms()) {
        Placement there = Placement.of(period.id(), room.id(), season.problem().exam(exam).size());
        Change change = adviser.price(Map.of(exam, there));
        boolean elsewhere =
            season.timetable().placementOf(exam).filter(there::isSamePlaceAs).isEmpty();
        if (elsewhere && change.isLegal() && change.improves()) {
          assertThat(Change.BEST_FIRST.compare(offers.get(0), change)).isLessThanOrEqualTo(0);
        }
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void aSwapIsPricedExactly(@ForAll long seed) {
    RandomSeason season = RandomSeason.of(seed);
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
    RandomSeason season = RandomSeason.of(seed);
    Score score = Scorer.score(season.problem(), season.timetable());
    ExamCosts costs = new ExamCosts(season.problem(), score);
    for (int exam = 0; exam < season.exams().size(); exam++) {
      Explanation why = Explanation.of(score, season.exams().get(exam));
      assertThat(why.cost()).isEqualTo(costs.cost(exam));
      assertThat(!why.faults().isEmpty()).isEqualTo(costs.isFaulty(exam));
    }
  }

  private static void assertTrueToTheScorer(RandomSeason season, Change change) {
    Score before = Scorer.score(season.problem(), season.timetable());
    Score after = Scorer.score(season.problem(), change.applyTo(season.timetable()));
    assertThat(change.penaltyChange()).isEqualTo(after.penalty() - before.penalty());
    assertThat(change.hardChange())
        .isEqualTo(after.hardViolations().size() - before.hardViolations().size());
    assertThat(change.faults().stream().map(Fault::term).collect(Collectors.toSet()))
        .isEqualTo(
            after.hardViolations().stream()
                .filter(found -> !Collections.disjoint(found.exams(), change.moves().keySet()))
                .map(Violation::term)
                .collect(Collectors.toSet()));
  }
}
