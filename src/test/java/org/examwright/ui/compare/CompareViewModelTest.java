package org.examwright.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.examwright.io.sample.Samples;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class CompareViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final SolveViewModel solving = new SolveViewModel(services);
  private final CompareViewModel model = new CompareViewModel(services, solving);

  private void compare(Settings.Builder budget) {
    workspace.open(Samples.COLLEGE.load().withSettings(budget.build()));
    workspace.show(Page.COMPARE);
    solving.compare(Settings.Start.FRESH);
  }

  @Test
  void ranksTheMethodsOverSeedsAndKeepsTheBestOfEach() {
    compare(Settings.DEFAULT.toBuilder().seconds(null).iterations(3_000L));

    assertThat(model.tableProperty().get().contenders())
        .extracting(ComparedTimetable::name)
        .containsExactly("HC 1", "SA 1", "EGD 1", "MEGD 1");
    assertThat(model.verdictProperty().get())
        .contains("the spread between seeds", "Means of 3 seeds, 3,000 moves each");

    model.tick(workspace.project().runs().get(0), false);
    assertThat(model.curvesProperty().get()).hasSize(3);
    assertThat(model.verdictProperty().get()).isEmpty();
  }

  @Test
  void tooShortATimeStillGivesAllTheSameFairNumberOfMoves() {
    compare(Settings.DEFAULT.toBuilder().seconds(0.001));

    assertThat(workspace.project().runs().stream().map(Run::iterations).distinct())
        .containsExactly(125L * 72);
    assertThat(model.verdictProperty().get()).contains("one seed only");
  }
}
