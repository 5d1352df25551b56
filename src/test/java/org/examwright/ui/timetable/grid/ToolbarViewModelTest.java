package org.examwright.ui.timetable.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ToolbarViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final GridViewModel grid = new GridViewModel(services);
  private final ToolbarViewModel model = new ToolbarViewModel(grid);

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.project());
  }

  @Test
  void countsMatchesAndForgetsADepartmentThatHasGone() {
    assertThat(model.departments).containsExactly("", "Arts", "Law", "Science");
    grid.department.set("Law");
    assertThat(model.hint.get()).isEqualTo("1 of 4 exams");
    workspace.editProblem("Delete", problem -> problem.withExams(problem.exams().subList(0, 3)));
    assertThat(grid.department.get()).isEmpty();
    assertThat(model.hint.get()).isEmpty();
  }

  @Test
  void foretellsADrop() {
    workspace.select(List.of("PHY"));
    grid.pickUp();
    grid.moveCursor(new GridPosition(1, 0, -1));
    assertThat(model.verdict.get())
        .contains(
            new ToolbarViewModel.Verdict(
                "PHY to Mon 11 Jan at 14:00 in Hall",
                "Penalty −204. PHY clashes with CHE for 4 students.",
                false));
    grid.cancel();
    assertThat(model.verdict.get()).isEmpty();
  }

  @Test
  void stepsThroughWhatMoved() {
    workspace.baselineProperty().set(Optional.of(new Baseline("Monday's", workspace.timetable())));
    workspace.editTimetable("Unplace", now -> now.without(List.of("PHY", "ART")));
    assertThat(model.comparison.get()).isEqualTo("Compared with Monday's: 2 exams moved");
    assertThat(model.moves())
        .first()
        .isEqualTo("PHY: from Mon 11 Jan at 09:00 in Hall to unplaced");
    model.stepThroughMoves(-1);
    assertThat(workspace.selection()).containsExactly("ART");
    model.stopComparing();
    assertThat(model.comparison.get()).isEmpty();
  }
}
