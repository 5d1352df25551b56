package org.examwright.ui.seats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sittings;
import org.examwright.score.Scorer;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeatsViewModelTest {
  private static final List<String> GIVEN = List.of("a A1", "b A3", "c B1", "a A1", "d 1", "e 2");

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final SeatsViewModel model = new SeatsViewModel(services);

  /** Hall H has two rows of four. Room L has no plan, and is full on Tuesday. */
  static Project seated() {
    Problem problem =
        SmallSeason.of("A a b", "B c", "C a", "D d e")
            .withRooms(
                List.of(Room.of("H", 8).withPlan(new SeatPlan(2, 4, List.of())), Room.of("L", 2)));
    return Project.of("Winter", problem)
        .withTimetable(SmallSeason.placing(problem, "0H 0H 3H 3L").seated(problem));
  }

  static List<String> seats(Workspace workspace) {
    return Sittings.of(workspace.problem(), workspace.timetable())
        .all()
        .map(sitting -> sitting.candidate() + " " + sitting.seat())
        .toList();
  }

  private RoomSeats shown() {
    return model.state().shown().orElseThrow();
  }

  @BeforeEach
  void open() {
    workspace.open(seated());
    workspace.show(Page.SEATS);
  }

  @Test
  void showsTheFirstRoomAndFindsAStudentsSeats() {
    assertThat(seats(workspace)).isEqualTo(GIVEN);
    assertThat(shown().summary()).startsWith("3 candidates of 2 papers, in a room for 8. No neigh");
    assertThat(shown().describe(2)).isEqualTo("Desk A3: b, A, 09:00 to 10:00.");
    assertThat(model.find("E")).singleElement().matches(found -> found.seat().equals("2"));
  }

  @Test
  void aSwapOrAMoveTouchesOnlyThatStartAndCanBeUndone() {
    model.move(0, 4);
    assertThat(seats(workspace)).containsExactly("a B1", "b A3", "c A1", "a A1", "d 1", "e 2");
    model.move(2, 5);
    assertThat(shown().sideBySide()).isEqualTo(1);
    workspace.undo();
    workspace.undo();
    assertThat(seats(workspace)).isEqualTo(GIVEN);
  }

  @Test
  void blockingListsWhoMovesOverTheSeasonAndMovesNobodyElse() {
    model.toggleBlocked(0);
    assertThat(seats(workspace)).isEqualTo(GIVEN);
    assertThat(dialogs.shown().get(0))
        .contains("changes 2 seats", "Tue 12 Jan at 09:00: a, from A1");
    dialogs.willAnswer("Change the seats");
    model.toggleBlocked(0);
    assertThat(seats(workspace)).contains("b A3", "c B1").doesNotContain("a A1", "a ");
    assertThat(shown().refusal(2, 0)).contains("Desk A1 is blocked");
    workspace.undo();
    assertThat(workspace.project()).isEqualTo(seated());
  }

  @Test
  void blockingADeskOfAFullRoomWarnsAndIsAFault() {
    model.choose(model.state().starts().get(1), "L");
    dialogs.willAnswer("Change the seats");
    model.toggleBlocked(1);
    assertThat(dialogs.shown().get(0)).contains("1 candidate is left with no desk");
    assertThat(shown().summary()).contains("1 has no desk");
    assertThat(Scorer.score(workspace.problem(), workspace.timetable()).feasible()).isFalse();
    model.toggleBlocked(1);
    assertThat(seats(workspace)).isEqualTo(GIVEN);
  }

  @Test
  void aDeskThatALaterStartNeedsIsRefused() {
    workspace.editTimetable(
        "Later", now -> now.booking(workspace.problem(), "B", new Booking("c", 30, "H", false)));
    List<String> before = seats(workspace);
    int desk = shown().deskOf(model.find("c").get(0));
    assertThat(shown().refusal(0, desk).orElseThrow()).endsWith("by c from 09:30 to 10:30");
    model.move(0, desk);
    assertThat(seats(workspace)).isEqualTo(before);
  }

  @Test
  void aLateEnrolmentKeepsASwapAndAWithdrawalFreesADesk() {
    model.move(0, 4);
    List<String> before = seats(workspace);
    enrol("a", "aa", "b");
    assertThat(seats(workspace)).containsAll(before).hasSize(7).doesNotContain("aa ");
    enrol("a", "aa");
    assertThat(shown().at(2)).isEmpty();
  }

  private void enrol(String... students) {
    List<Exam> exams = new ArrayList<>(workspace.problem().exams());
    exams.set(0, exams.get(0).withStudents(List.of(students)));
    workspace.editProblem("Enrol", problem -> problem.withExams(exams));
  }

  @Test
  void seatsAreGivenOutAndGivenAfresh() {
    workspace.open(seated().withTimetable(SmallSeason.placing(seated().problem(), "0H 0H 3H 3L")));
    assertThat(model.isSeated()).isFalse();
    model.giveOut();
    model.move(0, 7);
    dialogs.willAnswer("Change the seats");
    model.seatAfresh();
    assertThat(seats(workspace)).isEqualTo(GIVEN);
  }
}
