package org.examwright.ui.tables.arrangements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Project;
import org.examwright.model.When;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class ArrangementsViewModelTest {
  private final Workspace workspace = new Workspace(Background.DIRECT);
  private final ArrangementsViewModel model = new ArrangementsViewModel(workspace);

  @Test
  void arrangementsAreToldSavedAndTakenAway() {
    workspace.open(
        Project.of(
            "Test", TinyProblems.plain(0, 4).withExams(List.of(Exam.of("ALG", 60, List.of("a"))))));
    StudentLine line =
        new StudentLine(
            model.newStudent("a"),
            new Arrangements(
                ExtraTime.parse("25%"),
                ExtraTime.parse("10 min"),
                List.of("quiet"),
                1,
                When.parse("Mon")));
    assertThat(model.outcome(line))
        .isEqualTo(
            "a has 2 h 40 min for an exam of 2 h. They have a room of their own."
                + " They are away for all or part of 2 of the 4 periods. No room offers quiet");
    model.save(line);
    assertThat(workspace.problem().arrangementsOf("a")).isEqualTo(line.arrangements());
    assertThatThrownBy(() -> model.newStudent("a")).hasMessage("a is already in the list");
    model.save(line.with(Arrangements.NONE));
    assertThat(workspace.problem().arrangements()).isEmpty();
  }
}
