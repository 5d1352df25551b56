package org.examwright.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.examwright.ui.tables.Sheets.column;
import static org.examwright.ui.tables.Sheets.paste;
import static org.examwright.ui.tables.Sheets.set;
import static org.examwright.ui.tables.Sheets.shown;
import static org.examwright.ui.tables.Sheets.titles;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.examwright.io.lists.Roomless;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.tables.arrangements.ArrangementSheet;
import org.examwright.ui.tables.arrangements.StudentLine;
import org.examwright.ui.tables.exams.ExamLine;
import org.examwright.ui.tables.exams.ExamSheet;
import org.examwright.ui.tables.groups.GroupSheet;
import org.examwright.ui.tables.invigilators.InvigilatorSheet;
import org.examwright.ui.tables.periods.PeriodSheet;
import org.examwright.ui.tables.rooms.RoomSheet;
import org.examwright.ui.tables.rules.RuleDraft;
import org.examwright.ui.tables.rules.RuleSheet;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tables and columns that only some offices need. */
class SeasonTablesTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();

  @BeforeEach
  void open() {
    Problem problem =
        TinyProblems.plain(0, 4)
            .withRooms(
                List.of(Room.of("Hall", 10), Room.of("Lab", 3).withFeatures(List.of("step-free"))))
            .withExams(
                List.of(Exam.of("ALG", 60, List.of("a", "b", "c")), Exam.of("BIO", 60, List.of())));
    workspace.open(
        Project.of("Test", problem)
            .withTimetable(Timetable.EMPTY.with("ALG", Placement.of("p0", "Hall", 3))));
    workspace.show(Page.EXAMS);
  }

  private <T> SheetViewModel<T> sheet(SheetContent<T> content) {
    assertThat(content.columns()).allMatch(column -> !column.help().contains(column.key()));
    return new SheetViewModel<>(services, content, Page.EXAMS);
  }

  @Test
  void anExamsFurtherColumnsAppearWhenUsedAndSurviveOtherEdits() {
    SheetViewModel<ExamLine> exams = sheet(new ExamSheet(workspace));
    assertThat(titles(exams)).doesNotContain("Needs", "Staff", "Sittings", "In groups");
    paste(exams, "exam\tneeds\tstaff\tsittings\nBIO\tStep Free\tLee, Ann|\t3\n");
    set(exams, 1, "Code", "ZOO");
    set(exams, 1, "Length", "90");
    assertThat(workspace.problem().exam("ZOO"))
        .isEqualTo(
            Exam.of("ZOO", 90, List.of())
                .withNeeds(List.of("step-free"))
                .withStaff(List.of("Lee, Ann"))
                .withSittings(3));
    assertThat(titles(exams)).contains("Needs", "Staff", "Sittings");
  }

  @Test
  void anExamWithNoRoomKeepsItsTime() {
    SheetViewModel<ExamLine> exams = sheet(new ExamSheet(workspace));
    set(exams, 0, "Needs", "No room");
    assertThat(workspace.timetable().placements())
        .containsEntry("ALG", new Placement("p0", List.of()));
    assertThatThrownBy(() -> set(exams, 0, "Rooms", "Hall")).hasMessageContaining("needs no room");
  }

  @Test
  void aRoomsPlanIsTypedOneSideAtATimeOrPastedInAnyOrder() {
    SheetViewModel<Room> rooms = sheet(new RoomSheet(workspace));
    set(rooms, 0, "Rows", "3");
    assertThat(workspace.problem().room("Hall").plan()).isEqualTo(new SeatPlan(3, 4, List.of()));
    paste(
        rooms,
        "blocked\troom\tcolumns\trows\tcampus\treserved\na1|B5\tHall\t5\t2\tNorth\t\n\tLab\t\t\t\tyes\n");
    set(rooms, 1, "Campus", "north");
    set(rooms, 0, "Code", "Gym");
    assertThat(workspace.problem().rooms())
        .containsExactly(
            Room.of("Gym", 10)
                .withCampus("North")
                .withPlan(new SeatPlan(2, 5, List.of("A1", "B5"))),
            Room.of("Lab", 3)
                .withCampus("North")
                .withFeatures(List.of("step-free"))
                .withReserved(true));
    assertThat(shown(rooms, 0, "Seats")).isEqualTo("10 (8 usable)");
  }

  @Test
  void aPeriodSaysWhichOthersItRunsInto() {
    SheetViewModel<Period> periods = sheet(new PeriodSheet(workspace));
    assertThat(titles(periods)).doesNotContain("Runs into");
    set(periods, 1, "Start", "9:30");
    assertThat(titles(periods)).contains("Runs into");
    assertThat(shown(periods, 0, "Runs into")).isEqualTo("09:30");
  }

  @Test
  void aGroupTakesSeatsInItsExams() {
    SheetViewModel<Group> groups = sheet(new GroupSheet(workspace));
    paste(groups, "Year 1\t5\tALG, BIO\n");
    assertThat(workspace.problem().groups())
        .containsExactly(new Group("Year 1", 5, List.of("ALG", "BIO")));
    assertThat(workspace.timetable().placements().get("ALG").seats()).isEqualTo(8);
    assertThatThrownBy(() -> set(groups, 0, "Exams", "ART"))
        .hasMessage("There is no exam called ART");
  }

  @Test
  void arrangementsSeatAStudentApartAndAnUnknownIdIsRefused() {
    SheetViewModel<StudentLine> students = sheet(new ArrangementSheet(workspace));
    paste(students, "student\textra-time\tneeds\nb\t25%\tStep-free\nzz\t25%\t\n");
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("No exam has a student with the id zz");
    paste(
        students,
        "b\ttime and a quarter\t10 mins per hour\tStep-free\t\tFri 15:00-24:00\nc\t\t\tcomputer\n");
    Sitting sitting = Sittings.of(workspace.problem(), workspace.timetable()).ofStudent("b").get(0);
    assertThat(sitting.minutes()).isEqualTo(85);
    assertThat(sitting.roomId()).isEqualTo("Lab");
    assertThat(shown(students, 1, "Note")).isEqualTo("No room offers computer");
    for (String unclear : List.of("25", "own room", "10 min rest breaks")) {
      assertThatThrownBy(() -> set(students, 0, "Extra time", unclear))
          .hasMessageContaining("like 25%");
    }
    assertThatThrownBy(() -> set(students, 1, "Student", "b"))
        .hasMessage("b is already in the list");
  }

  @Test
  void anInvigilatorKeepsDutiesAndExamsUnderANewId() {
    SheetViewModel<Invigilator> people = sheet(new InvigilatorSheet(workspace));
    paste(people, "I1\tAnn\tMaths\tyes\t50%\t0\tWed pm\n");
    set(sheet(new ExamSheet(workspace)), 0, "Staff", "I1");
    LocalDateTime start = workspace.problem().periods().get(0).startsAt();
    workspace.editTimetable(
        "Staff it", now -> now.withDuties(List.of(new Duty("I1", start, "Hall", true))));
    set(people, 0, "Invigilator", "AL");
    assertThat(workspace.problem().invigilators())
        .containsExactly(new Invigilator("AL", "Ann", "Maths", true, 0.5, 0, When.parse("Wed pm")));
    assertThat(workspace.timetable().duties()).containsExactly(new Duty("AL", start, "Hall", true));
    assertThat(workspace.problem().exam("ALG").staff()).containsExactly("AL");
    List<String> notices = new ArrayList<>();
    workspace.onNotice(notices::add);
    people.delete(people.shown());
    assertThat(notices).containsExactly("Deleted Ann. 1 duty went too");
  }

  @Test
  void aPasteNamesEveryFaultOfItsCellsAndOfItsRows() {
    paste(
        sheet(new RuleSheet(workspace)),
        "rule\texams\twhen\nnot-when\tALG\tMon-Wed mornings\nsame-time\tALG\t\nalone\tX1|ALG|X2\t\nonly-when\tALG\t\nnot-when\tALG\tsoon\n");

    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains(
            "row 3: The rule same-time needs at least 2",
            "row 4, Exams: There is no exam called X1, X2",
            "row 5: The rule needs to say when",
            "row 6, When")
        .doesNotContain("row 2");
    assertThat(workspace.problem().rules()).isEmpty();
  }

  @Test
  void notesAndAddressesShowOnceTheyAreUsed() {
    SheetViewModel<Invigilator> people = sheet(new InvigilatorSheet(workspace));
    paste(people, "invigilator\temail\tunavailable\nI1\tann@example.edu\tMon-Tue mornings\n");
    set(people, 0, "Name", "Ann");
    assertThat(workspace.problem().invigilator("I1"))
        .isEqualTo(
            Invigilator.of("I1")
                .withName("Ann")
                .withEmail("ann@example.edu")
                .withUnavailable(When.parse("Mon am|Tue am")));

    SheetViewModel<ExamLine> exams = sheet(new ExamSheet(workspace));
    assertThat(Sheets.titles(exams)).doesNotContain("Paper", "Notes", "Invigilator notes");
    paste(exams, "exam\tnotes\nALG\tOpen book\n");
    assertThat(Sheets.titles(exams)).contains("Notes").doesNotContain("Paper", "Invigilator notes");
  }

  @Test
  void theFirstRoomOfASeasonWithoutRoomsIsNeededByItsExams() {
    workspace.editProblem("No rooms", problem -> Roomless.settled(problem.withRooms(List.of())));

    paste(sheet(new RoomSheet(workspace)), "room\tseats\nHall\t50\n");

    assertThat(workspace.problem().exams()).allMatch(Exam::needsRoom);
  }

  @Test
  void theRulesOfTheSeasonArePastedAsASpreadsheetHasThem() {
    SheetViewModel<RuleDraft> rules = sheet(new RuleSheet(workspace));
    paste(
        rules,
        "days\tnumber\trooms\trule\n3\t2\t\tat-most\n\t0\tLab\tturnaround\n1\t\t\tmay-run-on\n\t\t\tsecond-sittings\n");
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("row 4, Days: The rule may-run-on has no use");
    paste(rules, "days\tnumber\trooms\trule\n3\t2\t\tat-most\n\t0\tLab\tturnaround\n");
    set(rules, 0, "Weight", "40");
    assertThat(workspace.problem().rules())
        .map(Words::rule)
        .containsExactly(
            "Students should have at most 2 exams in any 3 days",
            "Lab must stand empty for 0 min before each start");
    assertThatThrownBy(() -> set(rules, 1, "Number", ""))
        .hasMessage("The rule turnaround needs a number");
  }
}
