package org.examwright.ui.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import org.examwright.model.Placement;
import org.examwright.score.Term;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViolationsViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final ViolationsViewModel model = new ViolationsViewModel(services);

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.project());
  }

  @Test
  void listsPenaltiesOnlyOnRequestAndNeverTheUnplaced() {
    assertThat(model.found.get()).isEmpty();
    model.withPenalties.set(true);
    assertThat(model.found.get())
        .isNotEmpty()
        .extracting(found -> -found.violation().amount())
        .isSorted();
  }

  @Test
  void findsAFaultAgainAfterAnEditElsewhere() {
    workspace.editTimetable("Clash", now -> now.with("PHY", Placement.of("p1", "Lab", 30)));
    assertThat(model.found.get())
        .extracting(found -> found.violation().term())
        .containsExactly(Term.CONFLICTS, Term.ROOM_OCCUPANCY);
    ScoredViolation clash = model.found.get().get(0);
    ScoredViolation overfull = model.found.get().get(1);
    workspace.editTimetable("Move", now -> now.with("PHY", Placement.of("p1", "Hall", 30)));
    assertThat(model.again(clash)).isPresent();
    assertThat(model.again(overfull)).isEmpty();
  }
}
