package org.examwright.ui.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.Project;
import org.examwright.model.Rule;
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
