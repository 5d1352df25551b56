package org.examwright.ui.timetable.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.examwright.model.Booking;
import org.examwright.model.Group;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.When;
import org.examwright.score.Term;
import org.examwright.score.advice.Change;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.timetable.GridSeason;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectorViewModelTest {
  private final Services services = Services.of(new ScriptedDialogs(), Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final InspectorViewModel model =
      new InspectorViewModel(services, workspace.shownProperty());

  @BeforeEach
  void openSeason() {
    workspace.open(GridSeason.project());
  }

  private List<String> facts() {
    return model.facts.get().stream().map(InspectorViewModel.Fact::text).toList();
  }

  @Test
  void describesOneExamOrSeveral() {
    workspace.baselineProperty().set(Optional.of(new Baseline("before", workspace.timetable())));
    workspace.editTimetable(
        "Move",
        now -> now.with("PHY", Placement.of("p3", "Gym", 30)).pinning(List.of("PHY"), Pin.PERIOD));
    workspace.select(List.of("PHY"));
    assertThat(facts())
        .containsExactly(
            "PHY",
            "30 candidates · 2 h · Science",
            "Thu 14 Jan at 14:00 in Gym",
            "Moved from Mon 11 Jan at 09:00 in Hall",
            "Period pinned");
    workspace.select(List.of("PHY", "LAW"));
    assertThat(facts()).containsExactly("2 exams", "45 seats · 1 pinned", "PHY", "LAW");
    assertThat(model.explanation.get()).isEmpty();
  }

  @Test
  void adviceIsTakenOnlyWhileItHolds() {
    workspace.select(List.of("PHY"));
    InspectorViewModel.About<List<Change>> advice = model.places.get().orElseThrow();
    Change best = advice.answer().get(0);
    assertThat(InspectorViewModel.heading(advice, best)).isEqualTo("Better places");
    workspace.editTimetable("Unplace", now -> now.without(List.of("ART")));
    model.take(advice.scored(), best);
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Unplace");
    workspace.undo();
    model.take(advice.scored(), best);
    assertThat(workspace.scored().score().penalty()).isZero();
  }

  @Test
  void saysWhoSitsApartAndWhatRunsOnOrNeedsNoRoom() {
    workspace.open(GridSeason.byTheClock());
    workspace.select(List.of("ALG"));
    assertThat(facts())
        .contains("Runs on to 12:00, 30 min past its period", "1 sits apart, in 1 room");
    assertThat(model.booked.get())
        .contains(List.of(new InspectorViewModel.Booked("Office 1", List.of("s0"), false)));
    workspace.select(List.of("WEB"));
    assertThat(facts()).contains("Mon 11 Jan at 14:00, with no room");
  }

  @Test
  void tellsRoomsOfOneNameApartAndListsPinnedCandidatesFirst() {
    workspace.open(GridSeason.byTheClock());
    workspace.editProblem(
        "Names",
        problem ->
            problem.withRooms(
                problem.rooms().stream()
                    .map(room -> new Room(room.id(), "Study", room.id(), room.capacity(), 0))
                    .toList()));
    List<Booking> apart =
        List.of(new Booking("s0", 0, "Office 1", false), new Booking("s1", 0, "Office 2", true));
    workspace.editTimetable(
        "Seat", now -> now.with("ALG", Placement.of("p0", "Hall", 4).withBookings(apart)));
    workspace.select(List.of("ALG"));

    assertThat(model.booked.get().orElseThrow())
        .extracting(InspectorViewModel.Booked::place)
        .containsExactly("Study, Office 2", "Study, Office 1");
  }

  @Test
  void namesWhatAnExamNeedsAndSumsUpItsRooms() {
    workspace.open(GridSeason.byTheClock());
    workspace.editProblem(
        "Penalties",
        problem ->
            problem.withRooms(problem.rooms().stream().map(room -> room.withPenalty(1)).toList()));
    workspace.select(List.of("ALG"));
    assertThat(model.explanation.get().orElseThrow().answer().reasons())
        .filteredOn(reason -> reason.term() == Term.ROOM_PENALTY)
        .map(reason -> InspectorViewModel.rooms(workspace.problem(), reason))
        .containsExactly(Optional.of("Hall and 1 more"));

    workspace.editProblem(
        "Needs",
        problem ->
            problem
                .withExams(
                    List.of(
                        problem
                            .exam("ALG")
                            .withNeeds(List.of("quiet"))
                            .withStaff(List.of("Tutor"))
                            .withSittings(2)))
                .withGroups(List.of(new Group("Year 1", 2, List.of("ALG")))));
    assertThat(facts())
        .contains(
            "Sat by Year 1", "Needs quiet", "Tutor must attend", "May be held in up to 2 sittings");
  }

  @Test
  void anExamThatIsHeldToItsPeriodIsOfferedAnotherRoomInIt() {
    Project project = GridSeason.project();
    Rule held =
        new Rule.OnlyWhen(List.of("ART"), When.of(project.problem().period("p2")), Rule.MUST);
    workspace.open(project.withProblem(project.problem().withRules(List.of(held))));
    workspace.select(List.of("ART"));
    assertThat(model.places.get().orElseThrow().answer())
        .singleElement()
        .matches(Change::isLegal)
        .extracting(offer -> offer.moves().get("ART"))
        .isEqualTo(Placement.of("p2", "Lab", 10));
  }
}
