package org.examwright.ui.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class AnalysisViewModelTest {
  @Test
  void checksOnlyWhileShowingAndOnlyAfterAChange() {
    Deque<Runnable> work = new ArrayDeque<>();
    Workspace workspace = new Workspace(Background.DIRECT);
    AnalysisViewModel model =
        new AnalysisViewModel(
            new Services(
                workspace, new ScriptedDialogs(), new Background(work::add, Runnable::run)));
    Rule chain = new Rule.Before(TinyProblems.ids(4), Rule.MUST);
    workspace.open(Project.of("Test", TinyProblems.plain(4, 6, chain)));
    assertThat(work).isEmpty();

    workspace.show(Page.CHECKS);
    assertThat(model.checkedProperty().get()).isEmpty();
    work.remove().run();
    assertThat(model.impliedRules()).hasSize(3);
    workspace.findProperty().set("e2");
    assertThat(model.impliedRules()).map(ImpliedRule::toString).containsExactly("E0 {B} E2");

    workspace.show(Page.EXAMS);
    workspace.show(Page.CHECKS);
    assertThat(work).isEmpty();
  }

  @Test
  void clashesPassedOnBySameTimeGroupsAreListedOnlyOnRequest() {
    Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
    AnalysisViewModel model = new AnalysisViewModel(services);
    Problem problem =
        TinyProblems.plain(
            6,
            6,
            new Rule.SameTime(List.of("E0", "E1"), Rule.MUST),
            new Rule.DifferentTime(List.of("E1", "E2"), Rule.MUST),
            new Rule.Before(List.of("E3", "E4", "E5"), Rule.MUST));
    services.workspace().open(Project.of("Test", problem));
    services.workspace().show(Page.CHECKS);

    assertThat(model.impliedRules()).map(ImpliedRule::first).containsExactly("E3");
    model.routineShown.set(true);
    assertThat(model.impliedRules()).map(ImpliedRule::first).containsExactly("E3", "E0");
  }
}
