package org.examwright.ui.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import org.examwright.SmallSeason;
import org.examwright.experiment.Attempt;
import org.examwright.experiment.SingleRun;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.score.Scorer;
import org.examwright.ui.WindowTest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class ChecksStoryTest extends WindowTest {
  @Override
  protected Parent view(Services services) {
    workspace.show(Page.CHECKS);
    return new AnalysisView(services);
  }

  @Test
  void afterARunThatLeftFaultsAnOfficerTakesUpWhatWouldHelp() {
    Problem plain = SmallSeason.of("A", "B", "C", "OLD");
    Problem problem =
        plain
            .withExams(
                plain.exams().stream()
                    .map(exam -> exam.withUnnamedCandidates(exam.id().equals("OLD") ? 0 : 6))
                    .toList())
            .withPeriods(plain.periods().subList(0, 1))
            .withRooms(List.of(plain.room("H"), plain.room("X")));
    Project project = Project.of("Test", problem);
    Attempt run =
        new SingleRun(
                project,
                Settings.DEFAULT.toBuilder().threads(1).seconds(null).iterations(500L).build())
            .run();
    open(project.withTimetable(run.timetable()).withRuns(List.of(run.toRun("Run 1"))));
    settle();
    screenshot("checks-help");

    clickOn("Do this");
    settle();
    assertThat(Scorer.score(workspace.problem(), workspace.timetable()).feasible()).isTrue();
    clickOn("Remove 1 exam");
    assertThat(workspace.problem().exams()).map(Exam::id).containsExactly("A", "B", "C");
  }

  @Test
  void anOfficerReadsWhyThereIsNoPerfectTimetableAndGoesToMendIt() {
    Project sample = Samples.COLLEGE.load();
    open(sample);
    assertThat(lookup("No obstacle found").tryQuery()).isPresent();

    List<Exam> exams = new ArrayList<>(sample.problem().exams());
    exams.set(0, exams.get(0).withMinutes(300));
    List<String> ids = exams.stream().map(Exam::id).toList();
    List<Rule> rules =
        List.of(
            new Rule.Before(ids.subList(10, 14), Rule.MUST),
            new Rule.Before(ids.subList(20, 22), Rule.MUST),
            new Rule.Before(List.of(ids.get(21), ids.get(20)), Rule.MUST));
    interact(
        () -> workspace.editProblem("Spoil", problem -> problem.withExams(exams).withRules(rules)));
    settle();
    screenshot("checks");
    assertThat(lookup("No perfect timetable: 2 obstacles").tryQuery()).isPresent();
    assertThat(lookup(ids.get(10) + " must be before " + ids.get(12)).tryQuery()).isPresent();
    clickOn("Go to Rules");
    assertThat(workspace.pageProperty().get()).isEqualTo(Page.RULES);
  }
}
