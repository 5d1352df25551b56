package org.examwright.ui.timetable.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Closures;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final GridViewModel model = new GridViewModel(services);

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.project());
  }

  @Test
  void marksWhatARuleHoldsAndWhatIsPast() {
    Period first = workspace.problem().periods().get(0);
    List<Rule> rules =
        List.of(
            new Rule.OnlyWhen(List.of("PHY"), When.of(first), Rule.MUST),
            new Rule.OnlyRooms(List.of("CHE"), List.of("Gym", "Hall"), Rule.MUST),
            new Rule.OnlyRooms(List.of("ART"), List.of("Hall"), 5));
    GridContents contents =
        new GridContents(
            Scored.of(
                workspace.problem().withRules(rules).withNow(first.startsAt().plusMinutes(1)),
                workspace.timetable()),
            new GridContents.Unscored(workspace.timetable(), Set.of()),
            GridOptions.USUAL,
            Optional.empty(),
            null);
    for (Chip.Mark mark : List.of(Chip.Mark.HELD, Chip.Mark.PAST)) {
      assertThat(contents.liveChips().filter(chip -> chip.is(mark)).map(Chip::id))
          .containsExactly("PHY");
    }
    assertThat(String.join(". ", GridWords.describe(contents, new GridPosition(0, 0, 0))))
        .contains("Held by a rule: PHY", "It has begun");
  }

  @Test
  void aLargeSeasonOpensWithCodesAlone() {
    assertThat(model.zoom.get()).isEqualTo(1);
    workspace.open(GridSeason.large(6, 16));
    assertThat(model.zoom.get()).isEqualTo(Geometry.COMPACT);
  }

  @Test
  void filtersByDepartmentStudentAndText() {
    model.department.set("Science");
    assertThat(model.contents.get().matching()).containsExactly("PHY", "CHE");
    workspace.findProperty().set(" S40 ");
    assertThat(model.contents.get().matching()).containsExactly("CHE");
    model.hideEmpty.set(true);
    assertThat(model.contents.get().rooms()).containsExactly(1);
    workspace.open(GridSeason.project());
    workspace.findProperty().set("hall");
    assertThat(model.contents.get().matching()).containsExactly("PHY", "ART");
  }

  @Test
  void aDifferenceShowsWhereAnExamWas() {
    workspace.baselineProperty().set(Optional.of(new Baseline("before", workspace.timetable())));
    workspace.editTimetable("Move", now -> now.with("ART", Placement.of("p3", "Lab", 10)));
    GridContents contents = model.contents.get();
    assertThat(contents.moved()).containsExactly("ART");
    assertThat(contents.chips(2, 0)).singleElement().matches(chip -> chip.kind() == Chip.Kind.GONE);
    assertThat(contents.chips(3, 2)).singleElement().matches(chip -> chip.is(Chip.Mark.MOVED));
    assertThat(contents.seatsTaken(2, 0)).isZero();
  }

  @Test
  void reopeningOneCellKeepsTheRestOfTheRule() {
    Rule mornings = new Rule.RoomClosed(List.of("Hall", "Gym"), When.parse("am"), Rule.MUST);
    workspace.editProblem("Close", problem -> problem.withRules(List.of(mornings)));
    model.edits().reopenRoom(workspace.problem().room("Hall"), workspace.problem().period("p0"));
    Closures closures = new Closures(workspace.problem());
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
    Geometry geometry = new Geometry(contents, 1, new Dimension2D(900, 400));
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
      assertThat(geometry.positionAt(box.getMinX() + 5, box.getMinY() + 5)).contains(spot);
    }
  }

  private Geometry laidOut() {
    return new Geometry(model.contents.get(), model.zoom.get(), new Dimension2D(820, 380));
  }

  @Test
  void noDropMovesAColumnOrShrinksARow() {
    workspace.open(GridSeason.large(30, 16));
    model.hideEmpty.set(true);
    Geometry first = laidOut();
    workspace.editTimetable(
        "Crowd",
        now ->
            now.with(
                IntStream.range(0, 30)
                    .boxed()
                    .collect(
                        Collectors.toMap(
                            period -> "E" + period * 16, period -> Placement.of("p29", "R5", 0)))));
    assertThat(model.continues(first.contents())).isTrue();
    assertThat(model.contents.get().rooms()).doesNotContain(0);
    Geometry next = first.keptFor(model.contents.get());
    for (int column = 0; column <= 16; column++) {
      assertThat(next.left(column)).isEqualTo(first.left(column));
    }
    assertThat(next.height()).isGreaterThan(first.height());
    workspace.undo();
    assertThat(next.keptFor(model.contents.get()).height()).isEqualTo(next.height());
  }

  @ParameterizedTest
  @CsvSource({"32, 16, false", "30, 43, false", "29, 524, false", "32, 16, true", "80, 15, true"})
  void zoomingOutEndsWithEveryCellInView(int periods, int rooms, boolean byDay) {
    workspace.open(GridSeason.large(periods, rooms));
    model.byDay.set(byDay);
    IntStream.range(0, 9).forEach(step -> model.stepZoom(-1));
    Geometry geometry = laidOut();
    assertThat(geometry.headerWidth() + geometry.width()).isLessThanOrEqualTo(820);
    assertThat(geometry.headerHeight() + geometry.height()).isLessThanOrEqualTo(380);
    geometry
        .contents()
        .liveChips()
        .map(chip -> GridPosition.of(chip, geometry.contents()))
        .forEach(
            at -> {
              Rectangle2D box = geometry.bounds(at);
              assertThat(geometry.cell(at).contains(box)).isTrue();
              assertThat(geometry.positionAt(box.getMinX(), box.getMinY() + 1))
                  .contains(geometry.detail() == Geometry.Detail.HEAT ? at.withIndex(-1) : at);
            });
  }

  @Test
  void goingToACellLeavesTheWholeSeasonAndSelectsItsFault() {
    workspace.editTimetable("Clash", now -> now.with("PHY", Placement.of("p1", "Hall", 30)));
    model.stepZoom(1);
    model.showWhole(true);
    model.goTo(new GridPosition(1, 1, -1));
    assertThat(model.zoom.get()).isEqualTo(1.2);
    assertThat(workspace.selection()).containsExactly("CHE");
  }

  @Test
  void aDropOnAPeriodChoosesRoomsAtTheGridsPrice() {
    workspace.editTimetable(
        "Fill",
        now ->
            now.with("LAW", Placement.of("p3", "Hall", 15))
                .with("ART", Placement.of("p3", "Gym", 10)));
    workspace.editProblem(
        "Shrink",
        problem ->
            problem.withRooms(
                List.of(Room.of("Hall", 40), Room.of("Gym", 40), Room.of("Lab", 20))));
    workspace.select(List.of("PHY"));
    model.pickUp();
    Change byRoom = model.inHand.get().orElseThrow().at(new GridPosition(3, 1, -1));
    model.byDay.set(true);
    model.moveCursor(new GridPosition(3, GridPosition.ALL_ROOMS, -1));
    assertThat(model.aimed(model.inHand.get().orElseThrow())).isEqualTo(byRoom);
    model.drop();
    assertThat(workspace.timetable().placementOf("PHY")).contains(Placement.of("p3", "Gym", 30));
  }

  @Test
  void keysJumpOverATimeThatADayLacksAndEqualStartsGetARowEach() {
    LocalDate day = LocalDate.of(2027, 1, 11);
    List<Period> periods =
        List.of(
            new Period("a", day, LocalTime.of(9, 0), 60, 0),
            new Period("b", day, LocalTime.of(9, 0), 180, 0),
            new Period("c", day.plusDays(1), LocalTime.of(14, 0), 60, 0),
            new Period("d", day.plusDays(2), LocalTime.of(9, 0), 60, 0));
    workspace.editProblem("Periods", problem -> problem.withPeriods(periods));
    model.byDay.set(true);
    Geometry geometry = laidOut();
    GridPosition first = geometry.contents().firstCell();
    assertThat(geometry.axes().rows()).isEqualTo(3);
    assertThat(geometry.step(first, 1, 0, false).period()).isEqualTo(3);
    assertThat(geometry.step(first, 0, 99, false).period()).isEqualTo(1);
    assertThat(geometry.step(first, 99, 99, false).period()).isEqualTo(3);
  }

  @Test
  void aDropIsShownWithItsFaultsBeforeItIsScored() {
    Deque<Runnable> work = new ArrayDeque<>();
    Services slow = Services.of(new ScriptedDialogs(), new Background(work::add, Runnable::run));
    GridViewModel grid = new GridViewModel(slow);
    slow.workspace().open(GridSeason.project());
    while (!work.isEmpty()) {
      work.pop().run();
    }
    Scored before = slow.workspace().scored();
    slow.workspace().select(List.of("PHY"));
    grid.pickUp();
    grid.moveCursor(new GridPosition(1, 0, -1));
    grid.drop();
    work.pop().run();

    assertThat(grid.contents.get().scored()).isSameAs(before);
    assertThat(grid.contents.get().liveChips().filter(chip -> chip.period() == 1))
        .hasSize(2)
        .allMatch(chip -> chip.is(Chip.Mark.FAULTY));
  }
}
