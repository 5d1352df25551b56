package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.SmallSeason;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Weights;
import org.examwright.score.Term;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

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
  }

  @Test
  void everyCostIsExplained() {
    assertThat(
            Stream.of(Term.values()).filter(term -> !term.isHard()).map(PenaltyViewModel::meaning))
        .doesNotHaveDuplicates();
  }
}
