package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.SmallSeason;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusViewModelTest {
  private static final Problem PROBLEM = SmallSeason.of("A s1", "B s1");

  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final StatusViewModel model = new StatusViewModel(services);

  @BeforeEach
  void open() {
    workspace.open(Project.of("Test", PROBLEM));
  }

  @Test
  void followsTheTimetable() {
    assertThat(model.faults.get()).isEqualTo("2 exams to place");
    assertThat(model.hardship.get()).isEmpty();

    workspace.editTimetable(
        "Place", now -> SmallSeason.placing(PROBLEM, "0H 0X").pinning(List.of("A"), Pin.BOTH));

    assertThat(model.verdict.get()).isEqualTo(StatusViewModel.Verdict.BROKEN);
    assertThat(model.faults.get()).isEqualTo("1 clash (1 student)");
    assertThat(model.office.get()).isEqualTo("Rooms: 2   Duties: 2");
    assertThat(model.pins.get()).isEqualTo("1 pinned");
  }

  @Test
  void countsAPinnedCandidate() {
    Placement apart = new Placement("0", List.of(), List.of(new Booking("s1", 0, "L", true)));
    workspace.editTimetable("Pin", now -> now.with("A", apart));

    assertThat(model.pins.get()).isEqualTo("1 pinned");
  }

  @Test
  void showsARunsBestWhileItIsWatched() {
    Timetable best = SmallSeason.placing(PROBLEM, "0H 1H");
    workspace.bestSoFarProperty().set(Optional.of(Scored.of(PROBLEM, best)));
    assertThat(model.penalty.get()).isEqualTo("Best so far 0");
    assertThat(model.hardship.get()).startsWith("Back to back: 1");

    workspace.editTimetable("Aimed at the run's timetable", now -> best);

    assertThat(workspace.timetable()).isEqualTo(Timetable.EMPTY);
    assertThat(model.faults.get()).isEqualTo("2 exams to place");
  }

  @Test
  void countsStudentsEvenWhenARunOutpacesTheCounting() {
    Deque<Runnable> work = new ArrayDeque<>();
    Services slow = Services.of(new ScriptedDialogs(), new Background(work::add, Runnable::run));
    StatusViewModel lagging = new StatusViewModel(slow);
    while (!work.isEmpty()) {
      work.remove().run();
    }
    for (String places : List.of("0H 1H", "0H 3H")) {
      Scored best = Scored.of(PROBLEM, SmallSeason.placing(PROBLEM, places));
      slow.workspace().bestSoFarProperty().set(Optional.of(best));
    }

    work.remove().run();
    assertThat(lagging.hardship.get()).startsWith("Back to back: 1");
    work.remove().run();
    assertThat(lagging.hardship.get()).startsWith("Back to back: 0");
  }

  @Test
  void saysWhenAMoveLeavesTheRotaBehind() {
    Duty duty =
        new Duty("ann", PROBLEM.periods().get(0).startsAt(), PROBLEM.rooms().get(0).id(), false);
    workspace.editProblem("Staff", now -> now.withInvigilators(List.of(Invigilator.of("ann"))));
    workspace.editTimetable(
        "Place", now -> SmallSeason.placing(PROBLEM, "0H 0H").withDuties(List.of(duty)));
    assertThat(model.rota.get()).isEmpty();

    workspace.editTimetable(
        "Move", now -> now.withPlacements(SmallSeason.placing(PROBLEM, "0H 1H").placements()));

    assertThat(model.rota.get()).isEqualTo("Rota needs mending");
  }

  @Test
  void aMovesPenaltyIsShownBeforeItsScoreArrives() {
    Deque<Runnable> work = new ArrayDeque<>();
    Services slow = Services.of(new ScriptedDialogs(), new Background(work::add, Runnable::run));
    StatusViewModel status = new StatusViewModel(slow);
    Project project = GridSeason.project();
    Runnable catchUp =
        () -> {
          while (!work.isEmpty()) {
            work.remove().run();
          }
        };
    slow.workspace().open(project);
    catchUp.run();
    Change move =
        new Adviser(project.problem(), project.timetable())
            .price(Map.of("PHY", Placement.of("p3", "Hall", 30)));

    new HandEdits(slow.workspace()).move(move);
    assertThat(slow.workspace().scored().score().penalty()).isEqualTo(204);
    assertThat(status.penalty.get()).isEqualTo("Penalty 0");
    slow.workspace().undo();
    catchUp.run();
    assertThat(status.penalty.get()).isEqualTo("Penalty 204");
  }
}
