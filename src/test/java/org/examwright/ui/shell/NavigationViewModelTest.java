package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.examwright.io.sample.Samples;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Settings;
import org.examwright.solver.Solver;
import org.examwright.ui.shell.NavigationViewModel.Step;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class NavigationViewModelTest {
  private final Workspace workspace = new Workspace(Background.DIRECT);
  private final NavigationViewModel model = new NavigationViewModel(workspace);

  @Test
  void aCollegeIsOfferedOnlyThePagesThatItUsesOrVisits() {
    workspace.open(Samples.COLLEGE.load());
    assertThat(model.listed.get()).hasSize(8).doesNotContain(Page.ARRANGEMENTS, Page.ROTA);

    workspace.show(Page.ARRANGEMENTS);
    workspace.show(Page.EXAMS);
    assertThat(model.listed.get()).hasSize(9).contains(Page.ARRANGEMENTS);

    workspace.open(Samples.COLLEGE.load());
    assertThat(model.listed.get()).hasSize(8);
  }

  @Test
  void theNextStepFollowsTheWork() {
    assertThat(model.next.get()).contains(Step.IMPORT);
    Project college = Samples.COLLEGE.load();
    workspace.open(college);
    assertThat(model.next.get()).contains(Step.CHECK);
    workspace.show(Page.CHECKS);
    assertThat(model.next.get()).contains(Step.OPTIMISE);

    Settings brief = Settings.DEFAULT.toBuilder().seconds(null).iterations(500L).threads(1).build();
    workspace.editTimetable(
        "Optimise", empty -> new Solver(college.problem(), empty, brief).solve().timetable());
    assertThat(model.next.get()).contains(Step.PUBLISH);
    workspace.edit(
        "Publish", now -> now.publishing(PublishedEdition.Status.FINAL, "", Instant.EPOCH));
    assertThat(model.next.get()).isEmpty();
    workspace.editTimetable(
        "Unplace", now -> now.without(List.of(college.problem().exams().get(0).id())));
    assertThat(model.next.get()).contains(Step.OPTIMISE);
  }
}
