package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.examwright.experiment.Attempt;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.Run;
import org.examwright.model.SeatList;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.solver.Result;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FinishedRunsTest {
  private static final Problem PROBLEM =
      Problem.of(
          List.of(Exam.of("ART", 60, List.of("s1")), Exam.of("LAW", 60, List.of("s1"))),
          List.of(Room.of("Hall", 10)),
          IntStream.range(0, 4)
              .mapToObj(
                  day ->
                      new Period(
                          "p" + day, LocalDate.of(2027, 1, 11 + day), LocalTime.of(9, 0), 120, 0))
              .toList(),
          List.of(),
          Weights.DEFAULT);
  private static final Project START = Project.of("Test", PROBLEM).withTimetable(timetable(0, 1));

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();

  private final AtomicInteger reruns = new AtomicInteger();

  @BeforeEach
  void open() {
    workspace.open(START);
  }

  private static Timetable timetable(int art, int law) {
    return Timetable.of(
        Map.of(
            "ART", Placement.of("p" + art, "Hall", 1), "LAW", Placement.of("p" + law, "Hall", 1)));
  }

  private Run finish(Timetable found, Settings.Start how) {
    return finish(found, Settings.DEFAULT.toBuilder().start(how).build());
  }

  private Run finish(Timetable found, Settings settings) {
    Attempt attempt = Attempt.of(PROBLEM, settings, new Result(found, 1, 1, List.of(), List.of()));
    new FinishedRuns(services, reruns::incrementAndGet).adopt("Optimise", START, "Run 1", attempt);
    return workspace.project().runs().get(0);
  }

  @Test
  void anUndisturbedRunIsOneStep() {
    finish(timetable(0, 3), Settings.Start.CONTINUE);
    assertThat(places()).isEqualTo(timetable(0, 3));
    assertThat(dialogs.shown()).isEmpty();
    workspace.undo();
    assertThat(workspace.project()).isEqualTo(START);
  }

  @Test
  void aMoveMadeMeanwhileIsLaidOverTheResult() {
    workspace.editTimetable("Move", now -> timetable(2, 1));
    dialogs.willAnswer("Use it with my edits");
    finish(timetable(0, 3), Settings.Start.CONTINUE);
    assertThat(places()).isEqualTo(timetable(2, 3));
  }

  @Test
  void aPinMadeMeanwhileHolds() {
    workspace.editTimetable("Pin", now -> now.pinning(List.of("LAW"), Pin.BOTH));
    dialogs.willAnswer("Use it with my edits");
    finish(timetable(2, 3), Settings.Start.CONTINUE);
    assertThat(places()).isEqualTo(timetable(2, 1).pinning(List.of("LAW"), Pin.BOTH));
  }

  @Test
  void decliningKeepsBothTheEditAndTheRun() {
    workspace.editProblem(
        "Delete", problem -> problem.withPeriods(problem.periods().subList(0, 3)));
    Run run = finish(timetable(0, 3), Settings.Start.CONTINUE);
    assertThat(places()).isEqualTo(START.timetable());
    assertThat(workspace.project().runs()).hasSize(1);
    assertThat(new RunsViewModel(services).note(run)).isEqualTo("Problem edited since");
  }

  @Test
  void aBrokenResultSaysWhyAndLeadsToChecks() {
    dialogs.willAnswer("Open Checks");
    finish(timetable(0, 0), Settings.Start.FRESH);
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("1 clash (1 student)", "ART and LAW share 1 student");
    assertThat(workspace.pageProperty().get()).isEqualTo(Page.CHECKS);
  }

  @Test
  void aSmallChangeIsListedAndMarked() {
    AtomicInteger lists = new AtomicInteger();
    workspace.onShowChanges(lists::incrementAndGet);
    finish(timetable(0, 3), Settings.DEFAULT.toBuilder().change(Settings.Change.NEEDED).build());
    assertThat(lists).hasValue(1);
    assertThat(workspace.baselineProperty().get().map(Baseline::timetable))
        .contains(START.timetable());
  }

  @Test
  void adoptingAnOldRunAsksBeforeMovingAPin() {
    Run run = finish(timetable(0, 3), Settings.Start.CONTINUE);
    Timetable pinned = timetable(2, 1).pinning(List.of("LAW"), Pin.PERIOD);
    workspace.editTimetable("Pin", now -> pinned);
    RunsViewModel runs = new RunsViewModel(services);
    runs.adopt(run);
    assertThat(places()).isEqualTo(pinned);
    dialogs.willAnswer("Keep my pins");
    runs.adopt(run);
    assertThat(places()).isEqualTo(timetable(0, 1).pinning(List.of("LAW"), Pin.PERIOD));
    dialogs.willAnswer("Adopt exactly");
    runs.adopt(run);
    assertThat(places()).isEqualTo(timetable(0, 3));
  }

  @Test
  void runsAreRenamedAndDeleted() {
    Run run = finish(timetable(0, 3), Settings.Start.CONTINUE);
    RunsViewModel runs = new RunsViewModel(services);
    assertThatThrownBy(() -> runs.rename(run, " ")).hasMessage("A run needs a name");
    runs.rename(run, "Draft");
    assertThat(workspace.project().runs()).extracting(Run::name).containsExactly("Draft");
    runs.delete(List.of(run));
    assertThat(workspace.project().runs()).isEmpty();
  }

  /** The timetable without its desks. */
  private Timetable places() {
    return workspace.timetable().withSeats(Map.of());
  }

  @Test
  void clashesBringAnOfferOfSecondSittings() {
    dialogs.willAnswer("Allow second sittings");
    finish(timetable(0, 0), Settings.Start.FRESH);

    assertThat(workspace.problem().policies().has(RuleKind.SECOND_SITTINGS)).isTrue();
    assertThat(reruns).hasValue(1);
  }

  @Test
  void adoptingKeepsTheRotaAndTheDesksOfThoseWhoStay() {
    Run run = finish(timetable(0, 3), Settings.Start.CONTINUE);
    Duty duty = new Duty("ann", PROBLEM.period("p0").startsAt(), "Hall", true);
    workspace.editProblem("Staff", now -> now.withInvigilators(List.of(Invigilator.of("ann"))));
    workspace.editTimetable(
        "Move",
        now ->
            now.with("LAW", Placement.of("p2", "Hall", 1))
                .withDuties(List.of(duty))
                .withSeats(
                    Map.of(
                        "ART",
                        List.of(new SeatList(duty.start(), "Hall", List.of("s1"), List.of("7"))))));

    new RunsViewModel(services).adopt(run);

    assertThat(workspace.timetable().placements()).isEqualTo(run.timetable().placements());
    assertThat(workspace.timetable().duties()).containsExactly(duty);
    assertThat(Sittings.of(workspace.problem(), workspace.timetable()).ofStudent("s1"))
        .extracting(Sitting::seat)
        .containsExactly("7", "1");
  }

  @Test
  void adoptingAsksBeforeMovingOneCandidatesPin() {
    Run run = finish(timetable(0, 3), Settings.Start.CONTINUE);
    Booking later = new Booking("s1", 60, "Hall", true);
    workspace.editTimetable("Pin", now -> now.booking(PROBLEM, "LAW", later));

    dialogs.willAnswer("Keep my pins");
    new RunsViewModel(services).adopt(run);

    assertThat(dialogs.shown()).singleElement().asString().contains("LAW");
    assertThat(workspace.timetable().placementOf("LAW").orElseThrow().bookings())
        .containsExactly(later);
  }
}
