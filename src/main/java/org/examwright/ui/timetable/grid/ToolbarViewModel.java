package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.examwright.model.Exam;
import org.examwright.score.advice.Change;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.workspace.Workspace;

/** What the bars above the grid say: the filter's result, a drop's outcome, and what has moved. */
final class ToolbarViewModel {
  /** What putting down the exams in hand would do. */
  record Verdict(String aim, String outcome, boolean legal) {}

  /** The first is empty, for all of them. */
  final ObservableList<String> departments = FXCollections.observableArrayList("");

  final StringProperty hint = new SimpleStringProperty("");
  final ObjectProperty<Optional<Verdict>> verdict = new SimpleObjectProperty<>(Optional.empty());

  /** Empty when the timetable is not being compared with another. */
  final StringProperty comparison = new SimpleStringProperty("");

  final BooleanProperty nothingMoved = new SimpleBooleanProperty();

  private final GridViewModel grid;
  private final Workspace workspace;

  ToolbarViewModel(GridViewModel grid) {
    this.grid = grid;
    workspace = grid.workspace();
    grid.contents.subscribe(this::show);
    Stream.of(grid.inHand, grid.cursor, grid.swapping)
        .forEach(
            input ->
                input.addListener(
                    (property, was, now) -> verdict.set(grid.inHand.get().map(this::judge))));
  }

  private Verdict judge(HeldExams held) {
    Change change = grid.aimed(held);
    return new Verdict(
        grid.aimWords(held), EditWords.outcome(workspace.problem(), change), change.isLegal());
  }

  private void show(GridContents contents) {
    List<String> names =
        Stream.concat(Stream.of(""), contents.problem().exams().stream().map(Exam::department))
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    int moved = contents.moved().size();
    hint.set(hint(contents));
    nothingMoved.set(moved == 0);
    comparison.set(
        workspace
            .baselineProperty()
            .get()
            .map(
                other ->
                    moved == 0
                        ? Texts.get("grid.compared-same", other.name())
                        : Texts.get("grid.compared", other.name(), moved))
            .orElse(""));
    if (!names.equals(departments)) {
      String chosen = grid.department.get();
      departments.setAll(names);
      grid.department.set(names.contains(chosen) ? chosen : "");
    }
  }

  private static String hint(GridContents contents) {
    int count = contents.matching().size();
    if (contents.options().filter().isActive()) {
      return count == 0
          ? Texts.get("grid.no-match")
          : Texts.get("grid.matches", count, contents.problem().exams().size());
    }
    return count > 0 && contents.timetable().placements().isEmpty()
        ? Texts.get("grid.optimise-fills")
        : "";
  }

  /** A sentence for each exam that is elsewhere in the timetable being compared with. */
  List<String> moves() {
    GridContents contents = grid.contents.get();
    return contents.moved().stream().map(exam -> GridWords.move(contents, exam)).toList();
  }

  /** Shows the next moved exam, or with -1 the one before. */
  void stepThroughMoves(int by) {
    List<String> moved = grid.contents.get().moved();
    if (!moved.isEmpty()) {
      int now = workspace.selection().stream().findFirst().map(moved::indexOf).orElse(-1);
      int next = now < 0 ? Math.min(0, by) : now + by;
      workspace.showExams(List.of(moved.get(Math.floorMod(next, moved.size()))));
    }
  }

  void stopComparing() {
    workspace.baselineProperty().set(Optional.empty());
  }
}
