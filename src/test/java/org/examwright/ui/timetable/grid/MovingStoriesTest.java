package org.examwright.ui.timetable.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.examwright.model.Booking;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.ui.timetable.GridSeason;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MovingStoriesTest extends GridStory {

  @BeforeEach
  void openSeason() {
    open(GridSeason.project());
  }

  @Test
  void aDragIntoAClashIsForetoldAllowedMarkedAndUndone() {
    drag(at("PHY")).moveTo(cell(1, 0));
    assertThat(text("#drop-outcome"))
        .isEqualTo("Penalty −204. PHY clashes with CHE for 4 students.");
    drop();
    settle();
    assertThat(place("PHY")).isEqualTo(Placement.of("p1", "Hall", 30));
    assertThat(chip("PHY").is(Chip.Mark.FAULTY)).isTrue();
    assertThat(chip("CHE").is(Chip.Mark.FAULTY)).isTrue();
    assertThat(undoName()).isEqualTo("Move PHY");

    clickOn(at("ART")).clickOn("#violations .list-cell");
    assertThat(workspace.selection()).containsExactly("PHY", "CHE");
    assertThat(lookup("#violation-students").<String>queryListView().getItems())
        .containsExactly("s26", "s27", "s28", "s29");
    screenshot("violation");

    interact(workspace::undo);
    settle();
    assertThat(chip("PHY").is(Chip.Mark.FAULTY)).isFalse();
  }

  @Test
  void escapeOrADropOutsideChangesNothing() {
    drag(at("PHY")).moveTo(cell(3, 1)).type(KeyCode.ESCAPE).drop();
    drag(at("CHE")).moveTo(cell(3, 1)).dropTo("#unplaced");
    assertThat(undoName()).isEmpty();
  }

  @Test
  void theKeyboardMovesPinsAndUnplaces() {
    interact(grid()::requestFocus);
    type(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.ENTER, KeyCode.DOWN, KeyCode.DOWN, KeyCode.RIGHT);
    settle();
    assertThat(grid().getAccessibleText())
        .contains("CHE to", "in Lab", "Penalty −204. No rule is broken.");
    type(KeyCode.ENTER, KeyCode.P);
    assertThat(place("CHE")).isEqualTo(Placement.of("p3", "Lab", 20));
    assertThat(workspace.timetable().pinOf("CHE")).contains(Pin.BOTH);
    type(KeyCode.DELETE);
    assertThat(place("CHE")).isNull();
    assertThat(undoName()).isEqualTo("Unplace CHE");
  }

  @Test
  void theDepartmentListStillSaysWhatIsShownAfterAFreshList() {
    ComboBox<String> box = lookup("#grid-department").queryComboBox();
    for (String chosen : List.of("", "Science")) {
      interact(() -> box.setValue(chosen));
      interact(
          () ->
              workspace.editProblem(
                  "Import",
                  problem ->
                      problem.withExams(
                          problem.exams().stream()
                              .map(
                                  exam ->
                                      exam.id().equals("LAW")
                                          ? exam.withDepartment(exam.department() + "s")
                                          : exam)
                              .toList())));
      assertThat(text("#grid-department > .list-cell"))
          .isEqualTo(chosen.isEmpty() ? "All departments" : chosen);
    }
    assertThat(contents().matching()).containsExactly("PHY", "CHE");
  }

  @Test
  void aBetterPlaceIsOneClickAway() {
    Point2D lab = cell(0, 2);
    assertThat(lookup("#inspector").query().isVisible()).isFalse();
    clickOn(at("PHY"));
    settle();
    assertThat(cell(0, 2)).as("no column moves as the inspector unfolds").isEqualTo(lab);
    assertThat(lookup("4 students with CHE").queryAll()).isNotEmpty();
    clickOn("#inspector-places .place");
    settle();
    assertThat(workspace.scored().score().penalty()).isZero();
    assertThat(undoName()).isEqualTo("Move PHY");
  }

  @Test
  void anUnplacedExamIsDraggedOrKeyedIn() {
    drag("#unplaced .list-cell").moveTo(cell(3, 2)).drop();
    assertThat(place("LAW")).isEqualTo(Placement.of("p3", "Lab", 15));
    assertThat(undoName()).isEqualTo("Place LAW");
    interact(workspace::undo);
    settle();
    clickOn("#unplaced .list-cell").type(KeyCode.ENTER, KeyCode.HOME, KeyCode.ENTER);
    assertThat(place("LAW")).isEqualTo(Placement.of("p3", "Hall", 15));
  }

  @Test
  void shiftWhileDroppingSwaps() {
    drag(at("PHY"))
        .moveTo(cell(1, 0))
        .press(KeyCode.SHIFT)
        .moveTo(at("ART"))
        .drop()
        .release(KeyCode.SHIFT);
    assertThat(List.of(place("PHY").period(), place("ART").period())).containsExactly("p2", "p0");
    assertThat(undoName()).isEqualTo("Swap PHY and ART");
  }

  @Test
  void aBandSelectsSeveralWhichMoveTogether() {
    drag(cell(2, 2)).dropTo(cell(0, 0));
    assertThat(workspace.selection()).containsExactlyInAnyOrder("CHE", "ART");
    drag(at("ART")).dropTo(cell(3, 2));
    assertThat(place("ART")).isEqualTo(Placement.of("p3", "Lab", 10));
    assertThat(place("CHE")).isEqualTo(Placement.of("p3", "Gym", 20));
  }

  @Test
  void theCellsMenuClosesARoomAndPinsADepartment() {
    clickOn(at("PHY")).push(KeyCode.SHIFT, KeyCode.F10).clickOn("Close Hall for this period");
    settle();
    assertThat(contents().closing(new GridPosition(0, 0, -1))).hasSize(1);
    assertThat(chip("PHY").is(Chip.Mark.FAULTY)).isTrue();
    push(KeyCode.SHIFT, KeyCode.F10)
        .clickOn("Pin all of Science")
        .clickOn("Period only", org.testfx.robot.Motion.HORIZONTAL_FIRST);
    assertThat(workspace.timetable().pins())
        .isEqualTo(Map.of("PHY", Pin.PERIOD, "CHE", Pin.PERIOD));
  }

  @Test
  void anExamIsSplitByHand() {
    clickOn(at("PHY")).type(KeyCode.R).clickOn("Add a room");
    doubleClickOn(".seats").write("20");
    assertThat(text("#seating-verdict"))
        .isEqualTo("The seats add up to 35, but the exam has 30 candidates.");
    screenshot("seating");
    eraseText(2).write("15").clickOn("Apply");
    settle();
    assertThat(place("PHY").seatings())
        .containsExactly(new Seating("Hall", 15), new Seating("Gym", 15));
    assertThat(workspace.problem().exam("PHY").maySplit()).isTrue();
    assertThat(contents().chipsOf("PHY")).hasSize(2).allMatch(part -> part.is(Chip.Mark.SPLIT));
  }

  @Test
  void aDragPastTheEdgeScrolls() {
    Problem problem = workspace.problem();
    List<Room> rooms = new ArrayList<>(problem.rooms());
    IntStream.range(0, 60).forEach(i -> rooms.add(Room.of("R" + i, 50)));
    open(workspace.project().withProblem(problem.withRooms(rooms)));
    drag(at("PHY")).moveTo(cell(1, 2)).moveTo(new Point2D(1275, 150));
    waitUntil(() -> grid().view().getMinX() > 300);
    type(KeyCode.ESCAPE).drop();
    assertThat(grid().view().getMinX()).isZero();
  }

  @Test
  void aClickOnTheWholeSeasonGoesThere() {
    open(GridSeason.large(32, 16));
    clickOn("#grid-whole");
    settle();
    GridPosition far = new GridPosition(25, 12, -1);
    doubleClickOn(onWindow(() -> grid().onScreen(far)));
    settle();
    assertThat(grid().geometry().isWhole()).isFalse();
    assertThat(grid().view().contains(grid().geometry().cell(far))).isTrue();
    assertThat(listWindows()).hasSize(1);
  }

  @Test
  void anExamIsDraggedToAnotherDay() {
    clickOn("#grid-by-day");
    settle();
    drag(at("PHY")).moveTo(cell(3, GridPosition.ALL_ROOMS));
    assertThat(text("#drop-outcome")).isEqualTo("Penalty −204. No rule is broken.");
    drop();
    assertThat(place("PHY")).isEqualTo(Placement.of("p3", "Hall", 30));
  }

  @Test
  void oneCandidateIsGivenASecondSitting() {
    open(GridSeason.byTheClock());
    clickOn(at("BIO")).type(KeyCode.C).clickOn("#candidate-find").write("s5");
    clickOn("#candidate-start").clickOn("Mon 11 Jan at 12:00 · straight after ALG");
    assertThat(text("#candidate-verdict")).endsWith("No rule is broken.");
    screenshot("candidate");
    clickOn("Apply");
    settle();
    assertThat(place("BIO").bookings()).containsExactly(new Booking("s5", 60, "Hall", true));
    screenshot("clock");
  }
}
