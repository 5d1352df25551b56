package org.examwright.ui.tables.exams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.examwright.ui.tables.Sheets.column;
import static org.examwright.ui.tables.Sheets.paste;
import static org.examwright.ui.tables.Sheets.set;
import static org.examwright.ui.tables.Sheets.shown;
import static org.examwright.ui.tables.Sheets.titles;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.score.Term;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamsViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final ExamsViewModel model = new ExamsViewModel(services);
  private final SheetViewModel<ExamLine> sheet = model.sheet();

  @BeforeEach
  void open() {
    Problem problem =
        TinyProblems.plain(0, 4)
            .withRooms(List.of(Room.of("Hall", 4), Room.of("Gym", 3)))
            .withExams(
                List.of(
                    Exam.of("ALG", 60, List.of("a", "b", "c")).withDepartment("Maths"),
                    Exam.of("BIO", 60, List.of("d", "e", "f")),
                    Exam.of("CHE", 60, List.of("a", "g"))));
    workspace.open(Project.of("Test", problem));
    workspace.show(Page.EXAMS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2027-01-12 09:00", "12 Jan 9am", "Tue 12 Jan at 09:00", "12/01/2027 9:00"})
  void aTypedPeriodFindsTheRooms(String text) {
    set(sheet, 0, "Period", text);
    assertThat(shown(sheet, 0, "Period")).isEqualTo("Tue 12 Jan at 09:00");
    assertThat(workspace.timetable().placements().get("ALG").seats()).isEqualTo(3);
    set(sheet, 0, "Period", "");
    assertThat(workspace.timetable().placements()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Period, 11 Jan 10:00, No period starts on 11 Jan 10:00",
    "Period, soon, Give a date and a start",
    "Rooms, Hall, Give ALG a period before",
    "Rooms, Shed, There is no room called Shed",
    "Pinned, both, Give ALG a period before",
    "Pinned, firmly, A pin is"
  })
  void aWrongPlaceChangesNothing(String title, String text, String reason) {
    assertThatThrownBy(() -> set(sheet, 0, title, text)).hasMessageContaining(reason);
    assertThat(workspace.undoNameProperty().get()).isEmpty();
  }

  @Test
  void aMovedExamKeepsItsRoomUnlessThatIsFull() {
    paste(
        sheet, "exam\tperiod\troom\tpin\nALG\t11 Jan 9:00\tHall\tyes\nBIO\t12 Jan 9:00\tHall\t\n");
    assertThat(shown(sheet, 0, "Pinned")).isEqualTo("Both");
    set(sheet, 1, "Period", "12 Jan 14:00");
    assertThat(shown(sheet, 1, "Rooms")).isEqualTo("Hall");
    set(sheet, 1, "Period", "11 Jan 9:00");
    assertThat(shown(sheet, 1, "Rooms")).isEqualTo("Gym");
    assertThat(workspace.scored().score().total(Term.ROOM_OCCUPANCY)).isZero();
    workspace.undo();
    paste(sheet, "exam\tperiod\troom\nBIO\t11 Jan 9:00\tHall\n");
    assertThat(shown(sheet, 1, "Rooms"))
        .as("a room that is named is kept, even when full")
        .isEqualTo("Hall");
  }

  @Test
  void severalRoomsShareTheCandidatesAndAllowTheSplit() {
    set(sheet, 0, "Period", "11 Jan 9:00");
    assertThat(titles(sheet)).doesNotContain("May split", "Head count");
    set(sheet, 0, "Rooms", "Gym, Hall");
    assertThat(workspace.timetable().placements().get("ALG").seatings())
        .containsExactly(new Seating("Gym", 1), new Seating("Hall", 2));
    assertThat(titles(sheet)).contains("May split");
  }

  @Test
  void aStudentSeatedApartMovesWithTheExamAndEveryoneKeepsADesk() {
    workspace.editProblem(
        "Own room",
        problem -> problem.withArrangements(Map.of("b", Arrangements.NONE.withRoomLimit(1))));
    paste(sheet, "exam\tperiod\troom\nALG\t11 Jan 9:00\tHall\n");
    workspace.editTimetable("Seat", timetable -> timetable.seated(workspace.problem()));
    for (String place : List.of("12 Jan 9:00\tGym", "12 Jan 14:00\t")) {
      paste(sheet, "exam\tperiod\troom\nALG\t" + place);
      List<Sitting> sittings =
          Sittings.of(workspace.problem(), workspace.timetable()).ofExam("ALG");
      assertThat(sittings).noneMatch(sitting -> sitting.seat().isEmpty());
      assertThat(sittings.get(1).roomId()).isNotEqualTo(sittings.get(0).roomId());
      assertThat(workspace.scored().score().hardViolations())
          .allMatch(violation -> violation.term() == Term.UNPLACED);
    }
  }

  @Test
  void aPlaceIsToldWithWhatItBreaks() {
    set(sheet, 0, "Period", "11 Jan 9:00");
    ExamLine chemistry = sheet.shown().get(2).item();
    List<Period> periods = workspace.problem().periods();
    assertThat(model.placing(chemistry.withPeriod(periods.get(0))).words())
        .contains("CHE", "ALG", "1 student");
    assertThat(model.placing(chemistry.withPeriod(periods.get(0))).legal()).isFalse();
    assertThat(model.placing(chemistry.withPeriod(periods.get(2))).words())
        .endsWith("No rule is broken");
  }

  @Test
  void pinsAreToggledForThePlacedAlone() {
    set(sheet, 0, "Period", "11 Jan 9:00");
    model.togglePins(sheet.shown());
    assertThat(workspace.timetable().pins()).isEqualTo(Map.of("ALG", Pin.BOTH));
    model.togglePins(sheet.shown());
    assertThat(workspace.timetable().pins()).isEmpty();
  }

  @Test
  void aListOfStudentsIsComparedWithTheLast() {
    assertThat(model.enrolling(workspace.problem().exam("ALG"), "a\nz\nz\ny"))
        .isEqualTo("3 students, 2 new, 2 removed, 1 repeat left out");
  }

  @Test
  void aColumnIsFilteredByItsValues() {
    SheetColumn<ExamLine> department = column(sheet, "Department");
    assertThat(sheet.valuesIn(department))
        .containsExactly(Map.entry("", 2L), Map.entry("Maths", 1L));
    sheet.showOnly(department, Set.of(""));
    assertThat(sheet.summary()).isEqualTo("2 of 3 exams");
    sheet.setShown(department, false);
    assertThat(sheet.summary()).isEqualTo("3 exams");
  }

  @Test
  void severalRoomsLeaveSeatsForThoseStillThereFromAnEarlierPeriod() {
    workspace.editProblem("Clock", problem -> problem.withByClock(true));
    set(sheet, 1, "Length", "6h");
    paste(sheet, "exam\tperiod\troom\nBIO\t11 Jan 9:00\tHall\nALG\t11 Jan 14:00\tGym, Hall\n");
    assertThat(workspace.timetable().placements().get("ALG").seatings())
        .containsExactly(new Seating("Gym", 2), new Seating("Hall", 1));
  }

  @Test
  void pastedRowsThatNameTheirRoomsAreSeatedFirst() {
    paste(sheet, "exam\tperiod\troom\nALG\t11 Jan 9:00\t\nBIO\t11 Jan 9:00\tGym\n");
    assertThat(shown(sheet, 0, "Rooms")).isEqualTo("Hall");
  }

  @Test
  void aDateThatCouldBeTwoDaysOfTheSeasonIsRefused() {
    List<Period> periods =
        List.of(
            new Period("may", LocalDate.of(2027, 5, 6), LocalTime.of(9, 0), 120, 0),
            new Period("june", LocalDate.of(2027, 6, 5), LocalTime.of(9, 0), 120, 0));
    workspace.editProblem("Summer", problem -> problem.withPeriods(periods));
    assertThatThrownBy(() -> set(sheet, 0, "Period", "05/06/2027 9:00"))
        .hasMessageContaining("05/06/2027 could be Thu 6 May or Sat 5 Jun");
    set(sheet, 0, "Period", "5 Jun 9:00");
    assertThat(workspace.timetable().placements().get("ALG").period()).isEqualTo("june");
  }

  @Test
  void copiedCellsThatReadLikeAHeaderArePastedAsValues() {
    paste(
        sheet,
        "exam\tperiod\tpin\nALG\t11 Jan 9:00\tperiod\nBIO\t12 Jan 9:00\tboth\nCHE\t12 Jan 14:00\t\n");
    List<SheetColumn<ExamLine>> pins = List.of(column(sheet, "Pinned"));
    String copied = sheet.copy(sheet.shown().subList(0, 2), pins, false);
    sheet.paste(copied, sheet.shown().subList(1, 2), pins);
    assertThat(workspace.timetable().pins())
        .isEqualTo(Map.of("ALG", Pin.PERIOD, "BIO", Pin.PERIOD, "CHE", Pin.BOTH));
  }
}
