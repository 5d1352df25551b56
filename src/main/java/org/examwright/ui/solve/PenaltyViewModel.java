package org.examwright.ui.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.examwright.io.toronto.TorontoInstance;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Workspace;

/** The penalty of the timetable on show, costliest term first. */
final class PenaltyViewModel {
  /**
   * @param share of the whole penalty, from 0 to 1
   */
  record Part(String label, long cost, double share, String meaning) {}

  final ObservableValue<List<Part>> parts;

  /** The figure that Toronto results are published in; empty for any other problem. */
  final ObservableValue<String> perStudent;

  PenaltyViewModel(Workspace workspace) {
    perStudent = workspace.shownProperty().map(PenaltyViewModel::perStudentOf);
    parts = workspace.shownProperty().map(shown -> partsOf(shown.score()));
  }

  private static String perStudentOf(Scored shown) {
    if (!TorontoInstance.isOne(shown.problem())) {
      return "";
    }
    int students = Math.max(1, shown.problem().enrolments().students().size());
    double mean = (double) shown.score().penalty() / students;
    return Texts.get("solve.per-student", String.format(Locale.getDefault(), "%.4f", mean));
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
