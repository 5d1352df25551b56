package org.examwright.ui.students;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.students.StudentsViewModel.Blank;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class StudentsViewModelTest {
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final Services services =
      Services.of(new ScriptedDialogs(), new Background(work::add, Runnable::run));
  private final Workspace workspace = services.workspace();
  private final StudentsViewModel model = new StudentsViewModel(services);

  private void finishCounting() {
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  private static Project season() {
    Problem problem =
        TinyProblems.plain(0, 4)
            .withRooms(List.of(Room.of("Hall", 10), Room.of("Lab", 2)))
            .withExams(
                List.of(
                    Exam.of("ALG", 60, List.of("a", "b")),
                    Exam.of("WEB", 60, List.of("a")).withNeeds(List.of(Exam.NO_ROOM))))
            .withGroups(List.of(new Group("Year 1", 2, List.of("ALG"))))
            .withArrangements(
                Map.of(
                    "a", Arrangements.NONE.withExtraTime(ExtraTime.parse("25%")).withRoomLimit(1)));
    Timetable timetable =
        Timetable.EMPTY
            .with(
                "ALG",
                Placement.of("p0", "Hall", 3)
                    .withBookings(List.of(new Booking("a", 120, "Lab", false))))
            .with("WEB", new Placement("p0", List.of()));
    return Project.of("Test", problem).withTimetable(timetable.seated(problem));
  }

  @Test
  void saysThatItIsCountingAndNeverShowsTheLastProject() {
    workspace.show(Page.STUDENTS);
    assertThat(model.state().blank()).contains(Blank.NO_STUDENTS);
    for (Project project : List.of(AwkwardSeason.project(), season())) {
      workspace.open(project);
      assertThat(model.state().blank()).contains(Blank.COUNTING);
      finishCounting();
      assertThat(model.state().blank()).isEmpty();
    }
    workspace.editTimetable("Clear", timetable -> Timetable.EMPTY);
    assertThat(model.state().blank()).isEmpty();
    finishCounting();
    assertThat(model.state().blank()).contains(Blank.NO_TIMETABLE);
  }

  @Test
  void aCalendarHasTheStudentsOwnTimesRoomsAndSeats() {
    workspace.open(season());
    workspace.showStudent("a");
    finishCounting();
    StudentFigures figures = model.state().figures();
    CalendarViewModel calendar = new CalendarViewModel(figures, "a", Optional.empty());
    assertThat(calendar.entries())
        .map(entry -> entry.hours() + " " + entry.details())
        .containsExactly(
            "09:00–10:15 [15 min added, No room needed]",
            "11:00–12:15 [15 min added, Sitting 2, Lab, Seat 1]");
    assertThat(calendar.arrangements()).isEqualTo("25% extra time · A room of their own");
    assertThat(figures.sets())
        .map(set -> set.label() + " " + set.students().size())
        .endsWith("Other sitting 1", "With arrangements 1", "All students 4");
    assertThat(figures.everyone().students())
        .filteredOn(figures::isNamed)
        .containsExactly("a", "b");
  }

  @Test
  void aStudentsBrokenRulesAreListedAndTheStudentStaysOpenWhenTheyAreMended() {
    workspace.open(season());
    workspace.show(Page.STUDENTS);
    finishCounting();
    StudentFigures figures = model.state().figures();
    model.choose(
        figures.sets().stream()
            .filter(set -> set.label().equals("Rule broken"))
            .findFirst()
            .orElseThrow());
    assertThat(model.state().listed()).containsExactly("a");
    assertThat(new CalendarViewModel(figures, "a", Optional.empty()).faults())
        .containsExactly(
            new CalendarViewModel.ExamLink(
                "ALG is held at another time for 1 student, but no rule allows second sittings",
                List.of("ALG")));

    workspace.editProblem(
        "Allow",
        problem -> problem.withRules(List.of(Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0))));
    finishCounting();
    assertThat(model.state().figures().broken()).isEmpty();
    assertThat(model.state().student()).contains("a");
  }

  @Test
  void anExamsCodeFindsTheMembersOfItsGroupsToo() {
    workspace.open(season());
    workspace.show(Page.STUDENTS);
    finishCounting();
    workspace.findProperty().set("alg");
    assertThat(model.state().listed())
        .containsExactlyInAnyOrder("a", "b", "Year 1 #1", "Year 1 #2");
  }
}
