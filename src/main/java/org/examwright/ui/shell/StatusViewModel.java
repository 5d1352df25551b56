package org.examwright.ui.shell;

import java.util.List;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.hardship.Hardship;
import org.examwright.score.hardship.Measure;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;

/** The words of the status bar. */
final class StatusViewModel {
  /** How the timetable stands against the hard rules. */
  enum Verdict {
    NOT_BEGUN,
    BROKEN,
    SOUND
  }

  private static final List<Measure> HEADLINES =
      List.of(Measure.BACK_TO_BACK, Measure.TWO_IN_A_DAY, Measure.THREE_IN_27_HOURS);

  final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.NOT_BEGUN);
  final StringProperty faults = new SimpleStringProperty("");
  final StringProperty penalty = new SimpleStringProperty("");
  final StringProperty pins = new SimpleStringProperty("");
  final StringProperty hardship = new SimpleStringProperty("");
  final StringProperty notice = new SimpleStringProperty("");

  private final Latest<String> counting;

  StatusViewModel(Services services) {
    counting = new Latest<>(services.background(), hardship::set);
    services.workspace().scoredProperty().subscribe(this::show);
    PauseTransition fade = new PauseTransition(Duration.seconds(8));
    fade.setOnFinished(event -> notice.set(""));
    services
        .workspace()
        .onNotice(
            text -> {
              notice.set(text);
              fade.playFromStart();
            });
    services.workspace().onOpen(project -> notice.set(""));
  }

  private void show(Scored scored) {
    Score score = scored.score();
    int exams = scored.problem().exams().size();
    boolean begun = !scored.timetable().placements().isEmpty();
    if (begun) {
      verdict.set(score.feasible() ? Verdict.SOUND : Verdict.BROKEN);
      faults.set(score.feasible() ? "No hard faults" : SolveWords.faults(score));
    } else {
      verdict.set(Verdict.NOT_BEGUN);
      faults.set(exams == 0 ? "No exams yet" : Words.count(exams, "exam") + " to place");
    }
    penalty.set(begun ? "Penalty " + Words.number(score.penalty()) : "");
    int pinned = scored.timetable().pins().size();
    pins.set(pinned == 0 ? "" : Words.number(pinned) + " pinned");
    counting.request(
        () -> begun ? headlines(Hardship.of(scored.problem(), scored.timetable())) : "");
  }

  private static String headlines(Hardship hardship) {
    return HEADLINES.stream()
        .map(measure -> measure.label() + ": " + Words.number(hardship.count(measure)))
        .collect(Collectors.joining("   "));
  }
}
