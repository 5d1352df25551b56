package org.examwright.ui.rota;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.rota.Staffed;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class RotaViewModelTest {
  static final Settings BUDGET =
      Settings.DEFAULT.toBuilder().seconds(null).iterations(5000L).build();
  static final LocalDateTime MONDAY = LocalDateTime.of(2027, 1, 11, 9, 0);
  static final LocalDateTime TUESDAY = MONDAY.plusDays(1);

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Deque<Runnable> held = new ArrayDeque<>();
  private boolean holding;
  private final Services services =
      Services.of(dialogs, new Background(this::runOrHold, Runnable::run));
  private final Workspace workspace = services.workspace();
  private final RotaViewModel model = new RotaViewModel(services, BUDGET);

  private void runOrHold(Runnable work) {
    if (holding) {
      held.add(work);
    } else {
      work.run();
    }
  }

  private void release() {
    holding = false;
    while (!held.isEmpty()) {
      held.remove().run();
    }
  }

  /** ANN is the only senior, and dee cannot come on Monday. */
  static Project staffed() {
    Problem problem =
        Staffed.absent(
            SmallSeason.of("A a b", "B c", "C a")
                .withInvigilators(Staffed.people("ANN", "bob", "cy", "dee")),
            "dee",
            "Mon");
    return Project.of("Winter", problem)
        .withTimetable(
            SmallSeason.placing(problem, "0H 0X 3H")
                .withDuties(
                    List.of(
                        new Duty("ANN", MONDAY, "H", false),
                        new Duty("bob", MONDAY, "X", false),
                        new Duty("cy", TUESDAY, "H", false))));
  }

  static List<String> duties(Workspace workspace) {
    return workspace.timetable().duties().stream()
        .map(
            duty ->
                duty.invigilator()
                    + " "
                    + duty.start().getDayOfMonth()
                    + duty.room()
                    + (duty.pinned() ? " pinned" : ""))
        .toList();
  }

  private void open(Project project) {
    workspace.open(project);
    workspace.show(Page.ROTA);
  }

  private Invigilator person(String id) {
    return workspace.problem().invigilator(id);
  }

  private Duty duty(String id, LocalDateTime start) {
    return model.table().dutyOf(person(id), start).orElseThrow();
  }

  private List<String> changes() {
    return model.changes().stream().map(change -> change.message(model.table().rota())).toList();
  }

  @Test
  void withNoPeopleItSaysHowManyToHire() {
    Project project = staffed();
    open(project.withProblem(project.problem().withInvigilators(List.of())));
    assertThat(model.table().summary())
        .startsWith("Hire at least 2 invigilators, as Mon 11 Jan at 09:00 needs");
  }

  @Test
  void makesTheRotaAroundAPinInOneStep() {
    Project project = staffed();
    open(project.withTimetable(project.timetable().withDuties(List.of())));
    model.send(person("bob"), model.table().postsAt(TUESDAY).get(0));
    model.make();
    assertThat(dialogs.shown()).isEmpty();
    assertThat(model.table().summary()).startsWith("Every room is staffed: 3 duties");
    assertThat(duties(workspace)).contains("bob 12H pinned");
    assertThat(changes()).isEmpty();
    workspace.undo();
    assertThat(duties(workspace)).containsExactly("bob 12H pinned");
  }

  @Test
  void sharingOutAfreshAsksFirst() {
    open(staffed());
    model.make();
    assertThat(dialogs.shown()).singleElement().asString().contains("afresh");
    assertThat(workspace.undoNameProperty().get()).isEmpty();
  }

  @Test
  void illnessChangesOnlyThatPersonsDutiesEvenPinnedOnesAndIsOneStep() {
    open(staffed());
    model.togglePin(duty("bob", MONDAY));
    Project before = workspace.project();
    model.markAway(person("bob"), MONDAY.toLocalDate(), TUESDAY.toLocalDate());
    assertThat(changes()).containsExactly("cy replaces bob in X on Mon 11 Jan at 09:00");
    assertThat(person("bob").unavailable().text()).isEqualTo("2027-01-11..2027-01-12");
    assertThat(model.table().rota().isSound()).isTrue();
    workspace.undo();
    assertThat(workspace.project()).isEqualTo(before);
    assertThat(changes()).isEmpty();
  }

  @Test
  void aMovedExamShowsItsFaultsUntilTheRotaIsMended() {
    open(staffed());
    workspace.editTimetable("Move", timetable -> timetable.with("C", Placement.of("3", "X", 1)));
    assertThat(model.table().summary()).startsWith("The rota has 2 faults");
    assertThat(model.table().lacking(TUESDAY)).isEqualTo(1);
    assertThat(model.table().troubleWith(duty("cy", TUESDAY))).isPresent();
    model.mend();
    assertThat(changes()).containsExactly("cy is now in X on Tue 12 Jan at 09:00, not in H");
  }

  @Test
  void aDutyIsGivenOrSwapped() {
    open(staffed());
    assertThat(model.table().freeFor(duty("bob", MONDAY))).containsExactly(person("cy"));
    model.give(duty("bob", MONDAY), person("cy"));
    model.give(duty("cy", MONDAY), person("ANN"));
    assertThat(duties(workspace)).containsExactlyInAnyOrder("ANN 11X", "cy 11H", "cy 12H");
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Swap the duties of cy and ANN");
    assertThat(dialogs.shown()).isEmpty();
  }

  @Test
  void breakingARuleNeedsConsentAndPinsTheDuty() {
    open(staffed());
    model.give(duty("bob", MONDAY), person("dee"));
    assertThat(dialogs.shown()).singleElement().asString().contains("dee is unavailable");
    assertThat(duties(workspace)).contains("bob 11X");
    dialogs.willAnswer("Do it anyway");
    model.give(duty("bob", MONDAY), person("dee"));
    model.mend();
    assertThat(duties(workspace)).contains("dee 11X pinned");
    assertThat(model.table().rota().isSound()).isFalse();
  }

  @Test
  void takingARoomsOnlySeniorBreaksARule() {
    Project project = staffed();
    open(project.withProblem(Staffed.with(project.problem(), RuleKind.SENIORS_PER_ROOM, 1)));
    assertThat(Reassignment.giving(model.table(), duty("ANN", MONDAY), person("cy")).harms())
        .containsExactly("H would be short of a senior on Mon 11 Jan at 09:00");
    assertThat(Reassignment.giving(model.table(), duty("bob", MONDAY), person("cy")).harms())
        .isEmpty();
  }

  @Test
  void anEditDuringASearchIsKept() {
    open(staffed());
    holding = true;
    model.markAway(person("bob"), MONDAY.toLocalDate(), MONDAY.toLocalDate());
    model.togglePin(duty("cy", TUESDAY));
    release();
    assertThat(duties(workspace)).containsExactlyInAnyOrder("ANN 11H", "cy 11X", "cy 12H pinned");
  }

  @Test
  void aSearchNeverReachesTheNextProject() {
    open(staffed());
    holding = true;
    model.markAway(person("bob"), MONDAY.toLocalDate(), MONDAY.toLocalDate());
    open(staffed());
    release();
    assertThat(workspace.project()).isEqualTo(staffed());
  }

  @Test
  void findsPeopleByNameRoomOrExam() {
    open(staffed());
    assertThat(model.table().people("an")).containsExactly(person("ANN"));
    assertThat(model.table().people("x")).containsExactly(person("bob"));
  }
}
