package org.examwright.ui.timetable.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Timetable;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CandidateViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.byTheClock());
  }

  private CandidateViewModel open(String exam, String candidate) {
    return new CandidateViewModel(services, exam, Optional.of(candidate));
  }

  private Placement place(String exam) {
    return workspace.timetable().placementOf(exam).orElseThrow();
  }

  @Test
  void aClashIsMendedByASecondSittingWhichIsPinnedAndUndone() {
    Timetable before = workspace.timetable();
    CandidateViewModel model = open("BIO", "s5");
    assertThat(model.outcome.get()).isEmpty();
    assertThat(model.starts)
        .contains(new CandidateViewModel.Start(60, "Mon 11 Jan at 12:00 · straight after ALG"));
    model.chooseStart(60);
    assertThat(model.outcome.get().orElseThrow().words())
        .startsWith("Mon 11 Jan at 12:00 in Hall.")
        .endsWith("No rule is broken.");
    model.apply();
    assertThat(place("BIO").bookings()).containsExactly(new Booking("s5", 60, "Hall", true));
    assertThat(workspace.scored().score().feasible()).isTrue();
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Seat a candidate of BIO");

    model = open("BIO", "s5");
    model.chooseStart(0);
    assertThat(model.outcome.get().orElseThrow().legal()).isFalse();
    model.apply();
    assertThat(place("BIO")).isEqualTo(Placement.of("p1", "Hall", 7));
    workspace.undo();
    workspace.undo();
    assertThat(workspace.timetable()).isEqualTo(before);
  }

  @Test
  void roomsThatCanTakeTheCandidateComeFirstAndAnotherIsForetold() {
    CandidateViewModel model = open("ALG", "s0");
    assertThat(model.candidates).extracting(Sitting::candidate).startsWith("s5", "s0", "s1");
    assertThat(model.provisions(model.candidate.get()))
        .isEqualTo("3 h · Needs quiet · A room of their own");
    assertThat(model.rooms)
        .extracting(CandidateViewModel.RoomChoice::label)
        .endsWith("Office 1", "Office 2", "Office 3", "Hall (unsuitable)");
    model.chooseRoom("Hall");
    assertThat(model.outcome.get().orElseThrow().legal()).isFalse();
    model.chooseRoom("Office 3");
    model.apply();
    assertThat(place("ALG").bookings()).containsExactly(new Booking("s0", 0, "Office 3", true));
    assertThat(place("ALG").seats()).isEqualTo(5);
  }

  @Test
  void nothingIsAppliedToATimetableThatHasChanged() {
    CandidateViewModel model = open("ALG", "s0");
    model.choosePin(true);
    workspace.editTimetable("Unplace", now -> now.without(List.of("WEB")));
    model.apply();
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Unplace");
  }

  @Test
  void aSecondSittingIsFoundARoomThatCanBeReachedInTime() {
    workspace.editProblem(
        "Campuses",
        problem ->
            problem
                .withRooms(
                    Stream.concat(
                            problem.rooms().stream(),
                            Stream.of(Room.of("Barn", 2).withCampus("Farm"), Room.of("Annexe", 9)))
                        .toList())
                .withRules(
                    Stream.concat(
                            problem.rules().stream(),
                            Stream.of(
                                Rule.Policy.of(RuleKind.TRAVEL, 60),
                                Rule.Policy.of(RuleKind.TURNAROUND, 10)))
                        .toList()));
    CandidateViewModel model = open("BIO", "s5");
    model.chooseStart(60);
    assertThat(model.rooms)
        .extracting(CandidateViewModel.RoomChoice::label)
        .endsWith("Barn (too far to reach)");
    assertThat(model.outcome.get().orElseThrow().words())
        .startsWith("Mon 11 Jan at 12:00 in Annexe.");
  }
}
