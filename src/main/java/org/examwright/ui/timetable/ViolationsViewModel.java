package org.examwright.ui.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** What the timetable on show breaks, by kind, and on request its costliest penalties. */
final class ViolationsViewModel {
  private static final int COSTLIEST = 100;

  final BooleanProperty withPenalties = new SimpleBooleanProperty();
  final ObjectProperty<List<ScoredViolation>> found = new SimpleObjectProperty<>(List.of());
  final BooleanProperty nothingPlaced = new SimpleBooleanProperty();

  private final Workspace workspace;
  private final Latest<List<ScoredViolation>> listing;

  ViolationsViewModel(Services services) {
    workspace = services.workspace();
    listing = new Latest<>(services.background(), found::set);
    withPenalties.subscribe((was, now) -> refill());
    workspace.shownProperty().subscribe(scored -> refill());
  }

  private void refill() {
    Scored scored = workspace.shown();
    boolean withSoft = withPenalties.get();
    nothingPlaced.set(scored.timetable().placements().isEmpty());
    listing.request(() -> find(scored, withSoft));
  }

  private static List<ScoredViolation> find(Scored scored, boolean withSoft) {
    Stream<Violation> hard =
        scored.score().hardViolations().stream()
            .filter(violation -> violation.term() != Term.UNPLACED)
            .sorted(
                Comparator.comparing(Violation::term)
                    .thenComparingInt(violation -> -violation.students().size()));
    Stream<Violation> costly =
        withSoft
            ? scored.score().softViolations().stream()
                .sorted(Comparator.comparingLong(Violation::amount).reversed())
                .limit(COSTLIEST)
            : Stream.empty();
    return Stream.concat(hard, costly)
        .map(violation -> new ScoredViolation(scored, violation))
        .toList();
  }

  /** The same fault in the present list, so that an edit elsewhere keeps it selected. */
  Optional<ScoredViolation> again(ScoredViolation was) {
    return found.get().stream()
        .filter(
            now ->
                now.violation().term() == was.violation().term()
                    && now.violation().exams().equals(was.violation().exams()))
        .findFirst();
  }

  /** The id, and the name where one is known. */
  String student(String id) {
    return (id + "  " + workspace.problem().studentNames().getOrDefault(id, "")).strip();
  }
}
