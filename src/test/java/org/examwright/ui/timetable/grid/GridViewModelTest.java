package org.examwright.ui.timetable.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.advice.Closures;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.SmallSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GridViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final GridViewModel model = new GridViewModel(services);

  @BeforeEach
  void openSeason() {
    workspace.open(SmallSeason.project());
  }

  @Test
  void filtersByDepartmentStudentAndText() {
    model.department.set("Science");
    assertThat(model.contents.get().matching()).containsExactly("PHY", "CHE");
    model.student.set(" S40 ");
    assertThat(model.contents.get().matching()).containsExactly("CHE");
    assertThat(model.contents.get().rooms(true)).containsExactly(1);
    workspace.open(SmallSeason.project());
    workspace.findProperty().set("hall");
    assertThat(model.contents.get().matching()).containsExactly("PHY", "ART");
  }

  @Test
  void aDifferenceShowsWhereAnExamWas() {
    workspace.baselineProperty().set(Optional.of(new Baseline("before", workspace.timetable())));
    workspace.editTimetable("Move", now -> now.with("ART", Placement.of("p3", "Lab", 10)));
    GridContents contents = model.contents.get();
    assertThat(contents.moved()).containsExactly("ART");
    assertThat(contents.chips(2, 0)).singleElement().matches(chip -> chip.is(Chip.Mark.GONE));
    assertThat(contents.chips(3, 2)).singleElement().matches(chip -> chip.is(Chip.Mark.MOVED));
    assertThat(contents.seatsTaken(2, 0)).isZero();
  }

  @Test
  void reopeningOneCellKeepsTheRestOfTheRule() {
    Rule mornings = new Rule.RoomClosed(List.of("Hall", "Gym"), When.parse("am"), Rule.MUST);
    workspace.editProblem("Close", problem -> problem.withRules(List.of(mornings)));
    model.edits().reopenRoom(workspace.problem().room("Hall"), workspace.problem().period("p0"));
    Closures closures = model.contents.get().closures();
    assertThat(
            List.of(
                closures.forbids(0, 0),
                closures.forbids(2, 0),
                closures.forbids(0, 1),
                closures.forbids(1, 0)))
        .containsExactly(false, true, true, false);
  }

  @Test
  void pinsADay() {
    model.edits().pin(model.edits().examsOn(LocalDate.of(2027, 1, 11)), Pin.ROOMS);
    assertThat(workspace.timetable().pins()).isEqualTo(Map.of("PHY", Pin.ROOMS, "CHE", Pin.ROOMS));
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Pin 2 exams");
  }

  @Test
  void aCarrySurvivesTheLossOfTheRoomAimedAtButNotOfItsExam() {
    workspace.select(List.of("PHY"));
    model.pickUp();
    model.moveCursor(new GridPosition(3, 2, -1));
    workspace.editProblem("Delete", problem -> problem.withRooms(problem.rooms().subList(0, 2)));
    assertThat(model.spoken()).startsWith("PHY to").contains("in Hall");
    workspace.editProblem("Delete", problem -> problem.withExams(problem.exams().subList(1, 4)));
    assertThat(model.inHand.get()).isEmpty();
  }

  @Test
  void everyExamOfACrowdedRoomIsReachedByMouseAndByKeys() {
    List<Exam> exams =
        IntStream.range(0, 70).mapToObj(i -> Exam.of("E" + i, 60, List.of())).toList();
    Problem problem = workspace.problem().withExams(exams).withRooms(List.of(Room.of("Hall", 9)));
    Map<String, Placement> places = new HashMap<>();
    exams.forEach(exam -> places.put(exam.id(), Placement.of("p" + places.size() % 2, "Hall", 0)));
    workspace.open(Project.of("Crowded", problem).withTimetable(Timetable.of(places)));
    GridContents contents = model.contents.get();
    Geometry geometry = new Geometry(contents, false, 1, 900);
    assertThat(geometry.headerWidth() + geometry.width()).isEqualTo(900);

    Set<GridPosition> reached = new HashSet<>();
    Deque<GridPosition> open = new ArrayDeque<>(List.of(new GridPosition(0, 0, 0)));
    while (!open.isEmpty()) {
      GridPosition spot = open.pop();
      if (reached.add(spot)) {
        open.addAll(List.of(geometry.step(spot, 1, 0, true), geometry.step(spot, 0, 1, true)));
      }
    }
    for (Exam exam : exams) {
      GridPosition spot = GridPosition.of(contents.chipOf(exam.id()).orElseThrow(), contents);
      Rectangle2D box = geometry.bounds(spot);
      assertThat(reached).contains(spot);
      assertThat(geometry.spotAt(box.getMinX() + 5, box.getMinY() + 5)).contains(spot);
    }
  }
}
