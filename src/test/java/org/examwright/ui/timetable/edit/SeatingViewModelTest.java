package org.examwright.ui.timetable.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class SeatingViewModelTest {
  private final Project project = GridSeason.project();
  private final SeatingViewModel model =
      new SeatingViewModel(project.problem(), project.timetable(), "PHY");

  @Test
  void anAddedRoomTakesHalfAndARemovedOneGivesItBack() {
    model.addRoom();
    assertThat(model.placement().seatings()).extracting(Seating::seats).containsExactly(15, 15);
    model.remove(model.parts.get(0));
    assertThat(model.placement()).isEqualTo(Placement.of("p0", "Gym", 30));
  }

  @Test
  void namesEachMistake() {
    model.addRoom();
    model.parts.get(1).seats().set("ten");
    assertThat(model.mistake()).contains("Give Gym a whole number of seats, or remove it.");
    model.parts.get(1).seats().set("10");
    assertThat(model.mistake()).contains("The seats add up to 25, but the exam has 30 candidates.");
    model.parts.get(1).room().set(project.problem().room("Hall"));
    assertThat(model.mistake()).contains("Hall is listed twice.");
  }

  @Test
  void thoseSeatedApartKeepTheirRoomsAndAreNotCounted() {
    Project clock = GridSeason.byTheClock();
    SeatingViewModel algebra = new SeatingViewModel(clock.problem(), clock.timetable(), "ALG");
    assertThat(algebra.mistake()).isEmpty();
    assertThat(algebra.placement()).isEqualTo(clock.timetable().placements().get("ALG"));
    assertThat(algebra.freeSeats()).containsEntry("Hall", 13);
    assertThat(new SeatingViewModel(clock.problem(), clock.timetable(), "WEB").mistake()).isEmpty();
  }

  @Test
  void newSeatsMoveOnlyTheCandidatesWhoMust() {
    Problem problem = project.problem();
    Timetable thirds =
        project
            .timetable()
            .with(
                "PHY",
                new Placement(
                    "p0",
                    List.of(
                        new Seating("Hall", 10), new Seating("Gym", 10), new Seating("Lab", 10))));
    SeatingViewModel split = new SeatingViewModel(problem, thirds, "PHY");
    split.parts.get(0).seats().set("7");
    split.parts.get(2).seats().set("13");
    assertThat(split.changingRoom()).isEqualTo(3);

    Workspace workspace = new Workspace(Background.DIRECT);
    workspace.open(project.withTimetable(thirds));
    new HandEdits(workspace).seat("PHY", split.placement());
    assertThat(workspace.timetable().seats().get("PHY"))
        .filteredOn(list -> list.room().equals("Gym"))
        .flatExtracting(SeatList::candidates)
        .containsExactlyElementsOf(IntStream.range(10, 20).mapToObj(i -> "s" + i).toList());
  }
}
