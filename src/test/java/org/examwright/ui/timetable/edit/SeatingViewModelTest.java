package org.examwright.ui.timetable.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Seating;
import org.examwright.ui.timetable.SmallSeason;
import org.junit.jupiter.api.Test;

class SeatingViewModelTest {
  private final Project project = SmallSeason.project();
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
}
