package org.examwright.score.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;

class AdviserTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
  private static final List<Period> PERIODS =
      List.of(
          new Period("mon", MONDAY, LocalTime.of(9, 0), 180, 30),
          new Period("thu", MONDAY.plusDays(3), LocalTime.of(9, 0), 120, 0),
          new Period("fri", MONDAY.plusDays(11), LocalTime.of(9, 0), 60, 0));
  private static final List<Room> ROOMS =
      List.of(
          new Room("Hall", "", "North", 100, 0),
          new Room("Gym", "", "South", 90, 0),
          new Room("Studio", "", "South", 70, 0),
          new Room("Lab", "", "North", 20, 0));

  private static Problem withOneExamOf(int size, Rule... rules) {
    Exam exam = Exam.of("BIG", 60, List.of()).withUnnamedCandidates(size);
    return Problem.of(List.of(exam), ROOMS, PERIODS, List.of(rules), Weights.DEFAULT)
        .withSplitting(true);
  }

  private static Optional<List<Seating>> seat(int size, Rule... rules) {
    return new Adviser(withOneExamOf(size, rules), Timetable.EMPTY)
        .seat("BIG", "mon")
        .map(Placement::seatings);
  }

  @Test
  void seatsInTheSmallestRoomThatWillDo() {
    assertThat(seat(60)).contains(List.of(new Seating("Studio", 60)));
  }

  @Test
  void offersNoPlaceInThePastAndNoneForAnExamThatHasBegun() {
    Problem problem = withOneExamOf(60).withNow(MONDAY.atTime(12, 0));
    Adviser adviser = new Adviser(problem, Timetable.EMPTY);
    assertThat(adviser.otherPlaces("BIG", 5, () -> false))
        .map(change -> change.moves().get("BIG").period())
        .containsExactlyInAnyOrder("thu", "fri");
    assertThat(adviser.drops(List.of("BIG"), null).in(0).faults())
        .map(Fault::label)
        .containsExactly("Past");
    Timetable begun = Timetable.of(Map.of("BIG", Placement.of("mon", "Lab", 60)));
    assertThat(new Adviser(problem, begun).otherPlaces("BIG", 5, () -> false)).isEmpty();
  }

  @Test
  void aDropOnAPeriodSplitsAsALastResort() {
    Rule closed = new Rule.RoomClosed(List.of("Hall"), When.of(PERIODS.get(0)), Rule.MUST);
    Drops drops =
        new Adviser(withOneExamOf(95, closed), Timetable.EMPTY).drops(List.of("BIG"), null);
    assertThat(drops.in(0).isLegal()).isTrue();
    assertThat(drops.in(1).moves().get("BIG").rooms()).containsExactly("Hall");
  }

  @Test
  void prefersOneBuildingWhenThatTakesNoMoreRooms() {
    assertThat(seat(150)).contains(List.of(new Seating("Gym", 90), new Seating("Studio", 60)));
    assertThat(seat(180)).contains(List.of(new Seating("Hall", 100), new Seating("Gym", 80)));
  }

  @Test
  void leavesClosedRoomsOutAndSaysWhenSeatsRunOut() {
    Rule closed = new Rule.RoomClosed(List.of("Gym"), When.of(PERIODS.get(0)), Rule.MUST);
    assertThat(seat(150, closed))
        .contains(List.of(new Seating("Hall", 100), new Seating("Studio", 50)));
    assertThat(seat(200, closed)).isEmpty();
  }

  @Test
  void aDropSplitsOnlyAnExamThatNoRoomHolds() {
    Change tooLarge =
        new Adviser(withOneExamOf(110), Timetable.EMPTY).drops(List.of("BIG"), null).at(0, 0);
    assertThat(tooLarge.moves().get("BIG").rooms()).containsExactly("Hall", "Lab");
    Change fits =
        new Adviser(withOneExamOf(95), Timetable.EMPTY).drops(List.of("BIG"), null).at(0, 1);
    assertThat(fits.faults())
        .extracting(Fault::message)
        .containsExactly("The room is 5 seats short for BIG");
  }

  @Test
  void onePartMovesAloneWithinItsPeriod() {
    Placement split =
        new Placement("mon", List.of(new Seating("Hall", 100), new Seating("Lab", 10)));
    Drops drops =
        new Adviser(withOneExamOf(110), Timetable.of(Map.of("BIG", split)))
            .drops(List.of("BIG"), "Lab");
    assertThat(drops.at(0, 1).moves().get("BIG").seatings())
        .containsExactly(new Seating("Hall", 100), new Seating("Gym", 10));
    assertThat(drops.at(0, 1).penaltyChange()).isEqualTo(Weights.DEFAULT.splitRooms());
  }

  @Test
  void movesAnotherExamOutOfTheWayUnlessItIsPinned() {
    List<Exam> exams =
        List.of(Exam.of("LONG", 120, List.of("s1")), Exam.of("SHORT", 60, List.of("s1")));
    Problem problem = Problem.of(exams, ROOMS, PERIODS, List.of(), Weights.DEFAULT);
    Timetable timetable =
        Timetable.of(
            Map.of("LONG", Placement.of("mon", "Lab", 1), "SHORT", Placement.of("thu", "Lab", 1)));

    Change best = new Adviser(problem, timetable).otherPlaces("LONG", 5, () -> false).get(0);
    assertThat(best.moves().values()).extracting(Placement::period).containsExactly("thu", "fri");
    assertThat(best.penaltyChange()).isEqualTo(-30);

    Timetable pinned = timetable.pinning(List.of("SHORT"), Pin.PERIOD);
    assertThat(new Adviser(problem, pinned).otherPlaces("LONG", 5, () -> false))
        .singleElement()
        .extracting(Change::moves)
        .isEqualTo(Map.of("LONG", Placement.of("mon", "Studio", 1)));
  }
}
