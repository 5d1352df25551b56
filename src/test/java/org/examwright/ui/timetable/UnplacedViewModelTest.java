package org.examwright.ui.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnplacedViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final UnplacedViewModel model = new UnplacedViewModel(services);

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.project());
  }

  @Test
  void listsTheLargestFirstAndSaysWhyItIsEmpty() {
    workspace.editTimetable("Unplace", now -> now.without(List.of("ART", "CHE")));
    assertThat(model.exams.get()).extracting(Exam::id).containsExactly("CHE", "LAW", "ART");
    workspace.findProperty().set("phy");
    assertThat(model.exams.get()).isEmpty();
    assertThat(model.emptiness.get()).isEqualTo(UnplacedViewModel.Emptiness.NO_MATCH);
    workspace.open(GridSeason.large(2, 2));
    assertThat(model.emptiness.get()).isEqualTo(UnplacedViewModel.Emptiness.ALL_PLACED);
  }
}
