package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private final Problem problem = SmallSeason.of("A 1 2", "B 3", "C 4");
  private final Timetable timetable =
      SmallSeason.placing(problem, "0L 1H 1X").pinning(List.of("A", "B"), Pin.BOTH);

  @Test
  void aLostRoomOrPeriodLeavesItsExamsUnplacedAndUnpinned() {
    Timetable withoutHall = timetable.fittedTo(problem.withRooms(problem.rooms().subList(1, 3)));
    assertThat(withoutHall.placements()).containsOnlyKeys("A", "C");
    assertThat(withoutHall.pins()).containsOnlyKeys("A");
    assertThat(
            timetable.fittedTo(problem.withPeriods(problem.periods().subList(0, 1))).placements())
        .containsOnlyKeys("A");
  }

  @Test
  void anUnchangedProblemChangesNothing() {
    assertThat(timetable.fittedTo(problem)).isEqualTo(timetable);
  }

  @Test
  void aSplitExamGrowsIntoSpareSeatsAndShrinksOutOfItsLastRoom() {
    Timetable split =
        Timetable.of(
            Map.of("A", new Placement("0", List.of(new Seating("L", 1), new Seating("H", 1)))));
    assertThat(split.fittedTo(SmallSeason.of("A 1 2 3 4 5")).placements().get("A").seatings())
        .containsExactly(new Seating("L", 2), new Seating("H", 3));
    assertThat(split.fittedTo(SmallSeason.of("A 1")).placements().get("A").seatings())
        .containsExactly(new Seating("L", 1));
    assertThat(split.fittedTo(SmallSeason.of("A")).placements().get("A").seatings())
        .containsExactly(new Seating("L", 0));
  }

  @Test
  void aMoveIsAChangeOfPeriodOrRoomsButNotOfSeats() {
    Timetable later =
        timetable
            .with("A", Placement.of("0", "L", 1))
            .with("B", Placement.of("1", "X", 1))
            .without(List.of("C"));
    assertThat(later.movedSince(timetable, problem)).containsExactly("B", "C");
  }

  @Test
  void onlyPlacedExamsHavePins() {
    assertThat(timetable.without(List.of("A")).pinning(List.of("A", "C"), Pin.PERIOD).pins())
        .isEqualTo(Map.of("B", Pin.BOTH, "C", Pin.PERIOD));
  }

  @Test
  void aPlacementNeedsDistinctRooms() {

    assertThatThrownBy(() -> new Placement("0", List.of(new Seating("H", 1), new Seating("H", 1))))
        .hasMessageContaining("twice");
  }
}
