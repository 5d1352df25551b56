package org.examwright.ui.timetable;

import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.model.Exam;
import org.examwright.score.Term;
import org.examwright.ui.timetable.grid.ExamFilter;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** The exams that have no place and match the Find field, largest first. */
final class UnplacedViewModel {
  /** Why the list would be empty. */
  enum Emptiness {
    NO_EXAMS,
    NO_MATCH,
    ALL_PLACED
  }

  final ObjectProperty<List<Exam>> exams = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<Emptiness> emptiness = new SimpleObjectProperty<>(Emptiness.NO_EXAMS);

  private final Workspace workspace;
  private final Latest<List<Exam>> listing;

  UnplacedViewModel(Services services) {
    workspace = services.workspace();
    listing = new Latest<>(services.background(), this::show);
    workspace.shownProperty().subscribe(scored -> refill());
    workspace.findProperty().subscribe((was, now) -> refill());
  }

  private void refill() {
    Scored scored = workspace.shown();
    ExamFilter filter = new ExamFilter("", workspace.findProperty().get());
    listing.request(
        () ->
            filter.matches(scored.problem(), scored.timetable()).stream()
                .mapToObj(scored.problem().exams()::get)
                .filter(exam -> scored.timetable().placementOf(exam.id()).isEmpty())
                .sorted(Comparator.comparingInt(Exam::size).reversed())
                .toList());
  }

  private void show(List<Exam> unplaced) {
    Scored scored = workspace.shown();
    exams.set(unplaced);
    if (scored.problem().exams().isEmpty()) {
      emptiness.set(Emptiness.NO_EXAMS);
    } else {
      emptiness.set(
          scored.score().total(Term.UNPLACED) > 0 ? Emptiness.NO_MATCH : Emptiness.ALL_PLACED);
    }
  }
}
