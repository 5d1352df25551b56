package org.examwright.ui.shell;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.model.Booking;
import org.examwright.model.Words;
import org.examwright.rota.Rota;
import org.examwright.score.Score;
import org.examwright.score.hardship.Hardship;
import org.examwright.score.hardship.Measure;
import org.examwright.score.hardship.OfficeFigures;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.SinceEdition;
import org.examwright.ui.workspace.Workspace;

/** The words of the status bar. During a run they are about its best timetable so far. */
final class StatusViewModel {
  /** How the timetable stands against the hard rules. */
  enum Verdict {
    NOT_BEGUN,
    BROKEN,
    SOUND
  }

  private record Figures(String hardship, String office, String rota) {}

  private static final List<Measure> HEADLINES =
      List.of(Measure.BACK_TO_BACK, Measure.TWO_IN_A_DAY, Measure.THREE_IN_27_HOURS);

  final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.NOT_BEGUN);
  final StringProperty faults = new SimpleStringProperty("");
  final StringProperty penalty = new SimpleStringProperty("");
  final StringProperty pins = new SimpleStringProperty("");
  final StringProperty hardship = new SimpleStringProperty("");
  final StringProperty office = new SimpleStringProperty("");

  /** How the timetable differs from the latest edition; empty until there is one. */
  final StringProperty edition = new SimpleStringProperty("");

  /** Empty unless there is a rota that no longer fits. */
  final StringProperty rota = new SimpleStringProperty("");

  private final Workspace workspace;
  private final Latest<Figures> counting;

  StatusViewModel(Services services) {
    workspace = services.workspace();
    counting =
        Latest.givingEveryAnswer(
            services.background(),
            figures -> {
              hardship.set(figures.hardship());
              office.set(figures.office());
              rota.set(figures.rota());
            });
    workspace.shownProperty().subscribe(this::show);
    workspace.penaltyProperty().subscribe((was, now) -> showPenalty());
    edition.bind(
        workspace
            .sinceEditionProperty()
            .map(since -> since.map(StatusViewModel::words).orElse("")));
  }

  private static String words(SinceEdition since) {
    String name = since.edition().name();
    if (!since.changes().isEmpty()) {
      return Texts.get("shell.students-differ", name, since.changes().students());
    }
    int invigilators = since.changes().invigilators().size();
    return invigilators == 0
        ? Texts.get("shell.as-published", name)
        : Texts.get("shell.invigilators-differ", name, invigilators);
  }

  private void show(Scored scored) {
    Score score = scored.score();
    int exams = scored.problem().exams().size();
    boolean begun = !scored.timetable().placements().isEmpty();
    if (begun) {
      verdict.set(score.feasible() ? Verdict.SOUND : Verdict.BROKEN);
      faults.set(score.feasible() ? Texts.get("shell.no-hard-faults") : SolveWords.faults(score));

    } else {
      verdict.set(Verdict.NOT_BEGUN);
      faults.set(exams == 0 ? Texts.get("shell.no-exams-yet") : Texts.get("shell.to-place", exams));
    }
    showPenalty();
    long pinned =
        scored.timetable().pins().size()
            + scored.timetable().placements().values().stream()
                .flatMap(placement -> placement.bookings().stream())
                .filter(Booking::pinned)
                .count();
    pins.set(pinned == 0 ? "" : Texts.get("shell.pinned", pinned));
    counting.request(() -> begun ? figuresOf(scored) : new Figures("", "", ""));
  }

  private void showPenalty() {
    long figure = workspace.penaltyProperty().get();
    String words =
        workspace.isWatchingRun()
            ? Texts.get("shell.best-so-far", figure)
            : Texts.get("shell.penalty-of", figure);
    penalty.set(workspace.shown().timetable().placements().isEmpty() ? "" : words);
  }

  private static Figures figuresOf(Scored scored) {
    Hardship hardship = Hardship.of(scored.problem(), scored.timetable());
    OfficeFigures office = hardship.office();
    String rooms = Texts.get("shell.office", office.roomsOpened(), office.dutiesNeeded());
    long later = office.candidatesInLaterSittings();
    return new Figures(
        headlines(hardship),
        later == 0 ? rooms : Texts.get("shell.office-later", rooms, later),
        needsMending(scored) ? Texts.get("shell.mend-rota") : "");
  }

  private static boolean needsMending(Scored scored) {
    return !scored.timetable().duties().isEmpty()
        && Rota.of(scored.problem(), scored.timetable()).warning().isPresent();
  }

  private static String headlines(Hardship hardship) {
    return HEADLINES.stream()
        .map(measure -> measure.label() + ": " + Words.number(hardship.count(measure)))
        .collect(Collectors.joining("   "));
  }
}
