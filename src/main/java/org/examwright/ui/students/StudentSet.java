package org.examwright.ui.students;

import java.util.List;
import java.util.Optional;
import org.examwright.score.hardship.Figure;
import org.examwright.ui.text.Texts;

/** The students behind one card; with a figure, those whom it counts. */
record StudentSet(String label, String meaning, List<String> students, Optional<Figure> figure) {

  /** The bundle has its label under the key, and its meaning under {@code key.help}. */
  static StudentSet of(String key, List<String> students) {
    return new StudentSet(Texts.get(key), Texts.get(key + ".help"), students, Optional.empty());
  }
}
