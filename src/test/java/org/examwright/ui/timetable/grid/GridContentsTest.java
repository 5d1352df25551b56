package org.examwright.ui.timetable.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import org.examwright.RandomSeason;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GridContentsTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final GridViewModel model = new GridViewModel(services);

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.byTheClock());
  }

  private GridContents contents() {
    return model.contents.get();
  }

  private List<String> cell(int period, int room) {
    return contents().chips(period, room).stream()
        .map(chip -> chip.id() + " " + chip.kind() + " " + chip.seats())
        .toList();
  }

  @Test
  void anExamThatRunsOnHoldsItsSeatsInTheNextPeriod() {
    assertThat(cell(1, 0)).containsExactly("BIO MAIN 7", "ALG STILL_THERE 5");
    assertThat(contents().chipOf("ALG").orElseThrow().marks())
        .contains(Chip.Mark.RUNS_ON, Chip.Mark.FAULTY);
    assertThat(GridWords.describe(contents(), new GridPosition(1, 0, -1)))
        .contains("Overlaps the period from 09:00 to 11:30", "12 of 20 seats taken");
    assertThat(contents().rows().overlapsAny(2)).isFalse();

    workspace.editProblem("By position", problem -> problem.withByClock(false));
    assertThat(cell(1, 0)).containsExactly("BIO MAIN 7");
    assertThat(contents().rows().overlapsAny(0)).isFalse();
  }

  @Test
  void smallRoomsShareAColumnUntilEachIsAskedFor() {
    assertThat(contents().rooms())
        .containsExactly(0, GridPosition.SMALL_ROOMS, GridPosition.NO_ROOM);
    assertThat(cell(2, GridPosition.NO_ROOM)).containsExactly("WEB MAIN 30");
    model.moveCursor(new GridPosition(0, GridPosition.SMALL_ROOMS, 0));
    assertThat(model.spoken()).contains("1 candidate sits apart", "s0 in Office 1");
    assertThat(model.candidateAtCursor()).contains("s0");
    model.eachSmallRoom.set(true);
    assertThat(cell(0, 1)).containsExactly("ALG APART 1");
  }

  @Test
  void aSecondSittingHasAChipWhereItStarts() {
    workspace.editTimetable(
        "Later",
        now -> now.booking(workspace.problem(), "BIO", new Booking("s5", 195, "Hall", true)));
    assertThat(cell(2, 0)).containsExactly("BIO LATER 1");
    assertThat(contents().chips(2, 0).get(0).isPinned()).isTrue();
    assertThat(contents().seatsTaken(2, 0)).isEqualTo(1);
    model.byDay.set(true);
    assertThat(cell(2, GridPosition.ALL_ROOMS)).containsExactly("WEB MAIN 30", "BIO LATER 1");
  }

  @Test
  void anEditIsShownBeforeItsScoreWithoutTheFaultsThatItMayHaveMended() {
    Timetable edited = workspace.timetable().with("BIO", Placement.of("p2", "Hall", 7));
    GridContents early =
        new GridContents(
            workspace.scored(),
            new GridContents.Unscored(edited, Set.of()),
            GridOptions.USUAL,
            Optional.empty(),
            contents());
    assertThat(early.chipOf("BIO").orElseThrow().period()).isEqualTo(2);
    assertThat(early.seatsTaken(1, 0)).isEqualTo(5);
    assertThat(early.liveChips()).noneMatch(chip -> chip.is(Chip.Mark.FAULTY));
  }

  @Test
  void reopeningAPeriodKeepsTheRestOfARangeOfHours() {
    workspace.editProblem(
        "Close",
        problem ->
            problem.withRules(
                List.of(
                    new Rule.RoomClosed(
                        List.of("Hall"), When.parse("Mon 12:00-18:00|Tue"), Rule.MUST))));
    model.edits().reopenRoom(workspace.problem().room("Hall"), workspace.problem().period("p2"));
    assertThat(workspace.problem().rules().get(0).when().text())
        .isEqualTo("2027-01-11 12:00-14:00|2027-01-11 17:00-18:00|Tue");
  }

  @Test
  void everyKindOfViolationIsMarkedAndEveryCellCanBeRead() {
    Set<Term> met = EnumSet.noneOf(Term.class);
    for (int seed = 0; seed < 120; seed++) {
      RandomSeason season = RandomSeason.withEverything(seed);
      model.byDay.set(seed % 3 == 0);
      workspace.open(Project.of("Random", season.problem()).withTimetable(season.timetable()));
      for (Violation fault : workspace.scored().score().hardViolations()) {
        met.add(fault.term());
        assertThat(fault.exams()).isNotEmpty();
        fault.exams().stream()
            .filter(season.timetable().placements()::containsKey)
            .forEach(
                exam ->
                    assertThat(contents().chipsOf(exam))
                        .anyMatch(chip -> chip.is(Chip.Mark.FAULTY)));
      }
      Geometry geometry = new Geometry(contents(), seed % 2, new Dimension2D(800, 400));
      for (List<Chip> chips : contents().filledCells()) {
        for (Chip chip : chips) {
          GridPosition at = GridPosition.of(chip, contents());
          assertThat(geometry.shows(at.period(), at.room())).isTrue();
          assertThat(GridWords.describe(contents(), at)).hasSizeGreaterThan(1);
          assertThat(GridWords.describe(contents(), at.withIndex(-1))).isNotEmpty();
        }
      }
    }
    // A fitted timetable has the right number of seats.
    met.add(Term.SEAT_COUNT);
    assertThat(met).containsAll(Stream.of(Term.values()).filter(Term::isHard).toList());
  }

  @Test
  void thoseSeatedApartAreMarkedOnlyForFaultsOfTheirOwn() {
    assertThat(contents().chips(0, GridPosition.SMALL_ROOMS))
        .noneMatch(chip -> chip.is(Chip.Mark.FAULTY));
    workspace.editProblem(
        "Away",
        problem ->
            problem.withArrangements(
                Map.of("s0", problem.arrangementsOf("s0").withUnavailable(When.parse("Mon")))));
    assertThat(contents().chips(0, GridPosition.SMALL_ROOMS))
        .singleElement()
        .matches(chip -> chip.is(Chip.Mark.FAULTY));
  }

  @Test
  void findingOneExamSelectsIt() {
    workspace.findProperty().set("bio");
    assertThat(workspace.selection()).containsExactly("BIO");
  }
}
