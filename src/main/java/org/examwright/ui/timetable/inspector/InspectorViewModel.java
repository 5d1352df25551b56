package org.examwright.ui.timetable.inspector;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Explanation;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * Works out, off the window's thread, why the selected exam costs what it does and where else it
 * could go.
 */
final class InspectorViewModel {
  private static final int PLACES = 5;

  /** An answer about one exam, with the timetable that it holds for. */
  record About<T>(Scored scored, String exam, T answer) {}

  final ObjectProperty<Optional<About<Explanation>>> explanation =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<About<List<Change>>>> places =
      new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Latest<Optional<About<Explanation>>> explaining;
  private final Latest<Optional<About<List<Change>>>> searching;
  private final AtomicLong questions = new AtomicLong();

  /** It follows the grid's contents, so that after an edit the grid is drawn first. */
  InspectorViewModel(Services services, ObservableValue<Scored> shown) {
    workspace = services.workspace();
    explaining = new Latest<>(services.background(), explanation::set);
    searching = new Latest<>(services.background(), places::set);
    workspace.selectionProperty().subscribe(selection -> ask(shown.getValue()));
    shown.subscribe(this::ask);
  }

  private void ask(Scored scored) {
    List<String> selection = workspace.selection();
    Optional<String> exam =
        selection.stream()
            .findFirst()
            .filter(id -> selection.size() == 1 && scored.problem().hasExam(id));
    long question = questions.incrementAndGet();
    Adviser adviser = new Adviser(scored.problem(), scored.timetable());
    places.set(Optional.empty());
    explaining.request(
        () -> exam.map(id -> new About<>(scored, id, Explanation.of(scored.score(), id))));
    searching.request(
        () ->
            exam.map(
                id ->
                    new About<>(
                        scored,
                        id,
                        adviser.otherPlaces(id, PLACES, () -> questions.get() != question))));
  }

  /** Advice about a timetable that has since changed is not taken. */
  void take(Scored advisedOn, Change change) {
    if (advisedOn.timetable().equals(workspace.timetable())) {
      new HandEdits(workspace).move(change);
      workspace.showExams(change.moves().keySet().stream().limit(1).toList());
    }
  }
}
