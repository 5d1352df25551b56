package org.examwright.ui.solve;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The penalty of the timetable on show, costliest term first. */
final class PenaltyViewModel {
  /**
   * @param share of the whole penalty, from 0 to 1
   */
  record Part(String label, long cost, double share, String meaning) {}

  final ObservableValue<List<Part>> parts;

  PenaltyViewModel(Workspace workspace) {
    parts = workspace.shownProperty().map(shown -> partsOf(shown.score()));
  }

  private static List<Part> partsOf(Score score) {
    return Stream.of(Term.values())
        .filter(term -> !term.isHard() && score.total(term) > 0)
        .sorted(Comparator.comparingLong(score::total).reversed())
        .map(
            term ->
                new Part(
                    term.label(),
                    score.total(term),
                    (double) score.total(term) / (double) score.penalty(),
                    meaning(term)))
        .toList();
  }

  static String meaning(Term term) {
    return Texts.of("solve.term", term);
  }
}
