package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TimetableImportTest {
  private static final String RIGHT =
      "HIST203 2015-01-13T09:00 [Lab 3]; MATH101 2015-01-07T17:45 [B12]; PHYS102 2015-01-07T17:45 [B12]";

  /** One timetable, as offices lay it out. */
  static Stream<String> layouts() {
    try (InputStream in = TimetableImportTest.class.getResourceAsStream("timetable-layouts.txt")) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("~\n", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CleanFiles with(String timetable) {
    return new CleanFiles().with(Role.RULES).with(Role.TIMETABLE, timetable.replace('¶', '\n'));
  }

  private static CleanFiles alone(String timetable) {
    return with(timetable).with(Role.EXAMS).with(Role.ROOMS).with(Role.PERIODS);
  }

  private static Project project(Draft draft) {
    CleanFiles.problemOf(draft);
    return draft.read("").project();
  }

  private static String places(Project project) {
    return project.timetable().placements().entrySet().stream()
        .map(
            placed ->
                placed.getKey()
                    + " "
                    + project.problem().period(placed.getValue().period()).startsAt()
                    + " "
                    + placed.getValue().rooms())
        .sorted()
        .collect(Collectors.joining("; "));
  }

  private static Question question(Draft draft) {
    List<Question> questions = draft.read("").questions();
    assertThat(questions).hasSize(1);
    return questions.get(0);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSamePlacesAndAddsNothing(String layout) {
    Project project = project(with(layout).draft());
    assertThat(places(project)).isEqualTo(RIGHT);
    Problem problem = project.problem();
    assertThat(problem.withExams(problem.exams().stream().map(exam -> exam.withName("")).toList()))
        .isEqualTo(new CleanFiles().with(Role.RULES).problem());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutIsReadWithNoOtherTable(String layout) {
    assertThat(places(project(alone(layout).with(Role.ENROLMENTS).draft()))).isEqualTo(RIGHT);
  }

  @Test
  void itSuppliesWhatNoOtherTableListsAndIsKeptAsARun() {
    Project project =
        project(
            alone(
                    "exam,date,start,end,room,candidates¶MATH101,2015-01-07,9:00,10:30,Gym,4¶ART9,2015-01-07,9:00,11:00,Gym,30¶PHYS102,2015-01-08,14:00,15:00,,2")
                .draft());
    Problem problem = project.problem();
    assertThat(problem.exam("ART9").size()).isEqualTo(30);
    assertThat(problem.exam("MATH101").minutes()).isEqualTo(90);
    assertThat(problem.rooms()).containsExactly(Room.of("Gym", 34));
    assertThat(problem.periods()).extracting(Period::minutes).containsExactly(120, 60);
    assertThat(places(project))
        .endsWith("PHYS102 2015-01-08T14:00 [Gym]")
        .doesNotContain("HIST203");
    assertThat(project.timetable().pins()).isEmpty();
    Run run = project.runs().get(0);
    assertThat(run.timetable()).isEqualTo(project.timetable());
    assertThat(run.predates(problem)).isFalse();
    assertThat(run.feasible()).isFalse();
  }

  @Test
  void roomsAreSharedSoThatNoneIsOverfullIfThatCanBe() {
    Project project =
        project(
            with("exam,date,start,room,candidates¶A101,2015-01-07,9:00,B12 + Café Hall,100¶A102,2015-01-07,9:00,\"B12, Lab 3\",70")
                .with(Role.EXAMS)
                .with(Role.ENROLMENTS)
                .draft());
    assertThat(project.timetable().placements().get("A102").seats()).isEqualTo(70);
    assertThat(Scorer.score(project.problem(), project.timetable()).feasible()).isTrue();
  }

  @Test
  void theListedPeriodsSettleSessionsAndYears() {
    String grid =
        "Room,Wed 7 Jan,,Tue 13 Jan¶,AM,Evening,AM¶B12,,\"MATH101, PHYS102\",¶Lab 3,,,HIST203";
    assertThat(places(project(with(grid).draft()))).isEqualTo(RIGHT);

    Draft draft = alone(grid).draft();
    assertThat(question(draft).asksForFirstDay()).isTrue();
    draft =
        draft.withPlans(
            draft.plans().stream()
                .map(plan -> plan.withFirstDay(LocalDate.of(2015, 1, 7)))
                .toList());
    assertThat(question(draft).flag()).startsWith("--session AM=09:00 --session Evening=");
    Answers times = Answers.NONE.withMeanings(Map.of("AM", "9:00", "Evening", "17:45"));
    assertThat(
            places(
                project(
                    draft.withPlans(
                        draft.plans().stream()
                            .map(plan -> plan.withAnswers(none -> times))
                            .toList()))))
        .isEqualTo(RIGHT);
  }

  @Test
  void anotherSeasonsTimetableIsAskedAbout() {
    Question times = question(with("exam,date,start,room¶MATH101,2014-01-07,09:00,B12").draft());
    assertThat(times.flag()).startsWith("--unlisted-periods");
    assertThat(project(times.answers().get(1).draft()).problem().periods()).hasSize(4);

    Question exams = question(with("exam,date,start,room¶ZZ1,2015-01-07,09:00,B12").draft());
    assertThat(project(exams.answers().get(0).draft()).problem().hasExam("ZZ1")).isTrue();
  }

  @Test
  void anExamAtTwoTimesKeepsTheFirstAndSaysSo() {
    Outcome outcome =
        with("Room,2015-01-07 09:00,2015-01-13 09:00¶B12,MATH101,¶Lab 3,PHYS102,MATH101").read();
    assertThat(outcome.account().lines())
        .contains("  Skipped part of row 3: MATH101 is in two periods.");
  }

  @Test
  void aSchoolsGridHasOnlyNames() {
    Project project =
        project(
            alone(
                    "Date,09:00-11:00,13:30-15:00¶2015-01-07,\"Art & Design, French\",English Language")
                .with(Role.ENROLMENTS)
                .with(Role.ROOMS, "room,seats\nHall,90")
                .draft());
    assertThat(project.problem().exams())
        .extracting(exam -> exam.id() + " " + exam.minutes())
        .containsExactly("Art & Design 120", "English Language 90", "French 120");
  }

  @Test
  void aMergedCellIsInAllItsRoomsFromItsFirstTime() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Wed 7 Jan 2015");
      List<String> cells =
          List.of("Time", "B12", "Lab 3", "9:00-10:00", "MATH101", "", "10:00-11:00", "", "");
      IntStream.range(0, cells.size()).forEach(at -> sheet.value(at / 3, at % 3, cells.get(at)));
      sheet.range(1, 1, 2, 2).merge();
    }
    Outcome outcome =
        alone("x").with(Role.TIMETABLE, CleanFiles.open("t.xlsx", out.toByteArray())).read();
    assertThat(places(outcome.project())).isEqualTo("MATH101 2015-01-07T09:00 [B12, Lab 3]");
    assertThat(outcome.project().problem().exam("MATH101").minutes()).isEqualTo(120);
    assertThat(outcome.account().skipped()).isZero();
  }

  @Test
  void readIntoAProjectItKeepsTheTimetableThatItReplaces() {
    Timetable before = Timetable.of(Map.of("MATH101", Placement.of("p1", "B12", 4)));
    Project project = Project.of("", CleanFiles.clean()).withTimetable(before);
    Plan plan = Guesser.role(CleanFiles.csv("t.csv", layouts().toList().get(4)), Role.TIMETABLE);
    Outcome outcome =
        Draft.of(Guesser.complete(List.of(plan), project.problem())).readInto(project);
    assertThat(places(outcome.project())).isEqualTo(RIGHT);
    assertThat(outcome.project().problem()).isEqualTo(project.problem());
    assertThat(outcome.project().runs())
        .extracting(Run::timetable)
        .containsExactly(before, outcome.project().timetable());
  }

  @Test
  void aGridIsKnownWithoutBeingNamed() {
    assertThat(places(project(with(layouts().toList().get(4)).guessedDraft()))).isEqualTo(RIGHT);
  }

  @Test
  void aListWithAStrayWeekdayIsNoGrid() {
    Sheet staff =
        CleanFiles.csv(
            "people.csv",
            "invigilator,share,unavailable\nINV001,1,\nINV002,0.5,Mon\nINV003,1,2015-01-07 am|Tue");
    assertThat(Guesser.roles(List.of(staff)).get(0).role()).isEqualTo(Role.INVIGILATORS);
  }
}
