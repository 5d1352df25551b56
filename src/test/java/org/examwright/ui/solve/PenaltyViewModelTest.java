package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.SmallSeason;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.score.Term;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PenaltyViewModelTest {
  @Test
  void theTermsComeCostliestFirstAndAddUpToThePenalty() {
    Workspace workspace = new Workspace(Background.DIRECT);
    PenaltyViewModel model = new PenaltyViewModel(workspace);
    Problem problem = SmallSeason.of("A s1 s2", "B s1", "C s2").withWeights(Weights.DEFAULT);
    workspace.open(
        Project.of("Test", problem).withTimetable(SmallSeason.placing(problem, "0H 1H 2H")));

    List<PenaltyViewModel.Part> parts = model.parts.getValue();
    assertThat(parts)
        .extracting(PenaltyViewModel.Part::label)
        .startsWith("Two in a row", "Same day with a gap");
    assertThat(parts.stream().mapToLong(PenaltyViewModel.Part::cost).sum())
        .isEqualTo(workspace.scored().score().penalty());
    assertThat(model.perStudent.getValue()).isEmpty();
  }

  @Test
  void aTorontoProblemAlsoHasItsPenaltyPerStudent(@TempDir Path folder)
      throws IOException, BadFileException {
    Files.writeString(folder.resolve("two.crs"), "0001 2\n0002 1\n");
    Path students = Files.writeString(folder.resolve("two.stu"), "0001 0002\n0001\n");
    Project project = ProjectFiles.openToronto(students, 2).value();
    Problem problem = project.problem();
    Timetable nextDay = Timetable.EMPTY;
    for (int at = 0; at < 2; at++) {
      Placement place = new Placement(problem.periods().get(at).id(), List.of());
      nextDay = nextDay.with(problem.exams().get(at).id(), place);
    }
    Workspace workspace = new Workspace(Background.DIRECT);
    workspace.open(project.withTimetable(nextDay));

    assertThat(new PenaltyViewModel(workspace).perStudent.getValue()).matches("8.0000 a student");
  }

  @Test
  void everyCostIsExplained() {
    assertThat(
            Stream.of(Term.values()).filter(term -> !term.isHard()).map(PenaltyViewModel::meaning))
        .doesNotHaveDuplicates();
  }
}
