package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.examwright.SharedData;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatPlan;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Students' arrangements, groups and invigilators, and what rooms and rules say for them. */
class PeopleTest {
  private static final String ROOMS =
      "room,capacity,campus,features,reserved,rows,columns,blocked\nCafé Hall,120,City,,,10,13,A1|d6\nB12,45,Farm,Step free; quiet,,,,\nLab 3,28,City,computer,yes,,,";

  private static CleanFiles with(Role role, String rows) {
    return new CleanFiles().with(Role.ROOMS, ROOMS).with(role, rows);
  }

  private static Question only(Draft draft) {
    assertThat(draft.read("").questions()).hasSize(1);
    return draft.read("").questions().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      extra-time # 25% # 25% extra time
      extra-time # 1.25 # 25% extra time
      Extra time # 1,5 # 50% extra time
      Extra time # 0.25 # 25% extra time
      Extended Time # 1.5x # 50% extra time
      Extra time # Time and a half # 50% extra time
      Extra time # double time # 100% extra time
      Extra time # 15 mins per hour # 15 min/h extra time
      Extra time # 10 minutes extra per hour # 10 min/h extra time
      Extra time # +30 min # 30 min extra time
      Extra time # 1.0 # nothing
      Extra time (%) # 25 # 25% extra time
      Extra time (mins per hour) # 15 # 15 min/h extra time
      rest-breaks # 10 min/h # 10 min/h of rest breaks
      needs # step-free|QUIET # a room that offers Step free and a room that offers quiet
      needs # farm # a room that offers Farm
      room-limit # 6 # a room of at most 6
      Arrangements # 25% extra time; rest breaks (10 mins per hour), use of PC # 25% extra time, 10 min/h of rest breaks and a room that offers computer
      Accommodations # Time and a half and own room # 50% extra time and a room of their own
      Provisions # Extended time (1.5x) + small room (max 8) # 50% extra time and a room of at most 8
      Computer # Yes # a room that offers computer
      """)
  void provisionsAreReadAsOfficesWriteThem(String heading, String cell, String granted) {
    Problem problem =
        with(Role.STUDENTS, "student," + heading + "\n41,\"" + cell + "\"\n11310,").problem();
    assertThat(Provisions.describe(problem.arrangementsOf("0041"))).isEqualTo(granted);
  }

  @ParameterizedTest
  @CsvSource({
    "extra-time,25",
    "extra-time,150%",
    "extra-time,yes",
    "extra-time,25% for essays",
    "needs,piano",
    "provisions,scribe",
    "unavailable,Ramadan"
  })
  void anUnknownWordingIsAQuestionThatItsSuggestionSettles(String heading, String cell) {
    Draft draft = with(Role.STUDENTS, "student," + heading + "\n0041," + cell).draft();
    Question.Blank blank = only(draft).blanks().get(0);
    Plan plan = draft.plansFor(Role.STUDENTS).get(0);
    Draft answered =
        draft.replacing(
            plan,
            plan.withAnswers(
                answers -> answers.withMeanings(Map.of(blank.wording(), blank.suggestion()))));
    assertThat(CleanFiles.problemOf(answered).arrangements()).containsOnlyKeys("0041");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Fri 15:00-24:00|Sat # Fri 15:00-24:00|Sat
      Fridays after 3pm, Saturday # Fri 15:00-24:00|Sat
      7/1/2015 1pm to 5.30pm # 2015-01-07 13:00-17:30
      Wed, 7 Jan 2015, 9-11am # 2015-01-07 Wed 09:00-11:00
      Mon-Wed mornings # Mon am|Tue am|Wed am
      weekends; before 10:00 # Sat|Sun|00:00-10:00
      Freitag 13.00-17.00 # Fri 13:00-17:00
      2015-01-07..2015-01-13 # 2015-01-07..2015-01-13
      """)
  void absencesAreReadAsOfficesWriteThem(String cell, String when) {
    assertThat(
            with(Role.STUDENTS, "student,unavailable\n0041,\"" + cell + "\"")
                .problem()
                .arrangementsOf("0041")
                .unavailable())
        .isEqualTo(When.parse(when));
  }

  @Test
  void aStudentWhoMatchesNothingIsAQuestion() {
    Question question =
        only(with(Role.STUDENTS, "student,extra-time\n0041,25%\n9999,50%\n8888,").draft());
    assertThat(question.text()).contains("9999 (row 3)").doesNotContain("50%", "8888");
    assertThat(CleanFiles.problemOf(question.answers().get(0).draft()).arrangements())
        .containsOnlyKeys("0041", "9999");
    assertThat(CleanFiles.problemOf(question.answers().get(1).draft()).arrangements())
        .containsOnlyKeys("0041");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "group,size,exams\nP,30,MATH101|PHYS102\nH,12,HIST203",
        "Programme,Module,Students\nP,MATH101,30\nH,HIST203,12\nP,PHYS102,30",
        "Cohort,Size,Exam 1,Exam 2\nP,30,MATH101,PHYS102\nH,12,HIST203,",
        "Class,Size,Exam\nP,30,MATH101\n,,PHYS102\nH,12,HIST203",
        "Group,Size,MATH101,PHYS102,HIST203\nP,30,x,x,\nH,12,,,x"
      })
  void groupsComeInSeveralShapes(String rows) {
    assertThat(with(Role.GROUPS, rows).with(Role.ENROLMENTS).problem().groups())
        .containsExactly(
            new Group("P", 30, List.of("MATH101", "PHYS102")),
            new Group("H", 12, List.of("HIST203")));
  }

  @Test
  void anOptionThatOnlySomeOfAGroupTakeKeepsItsSize() {
    Problem problem =
        with(Role.GROUPS, "group,exam,size\nP,MATH101,30\nP,PHYS102,12")
            .with(Role.ENROLMENTS)
            .problem();
    assertThat(problem.exams()).extracting(Exam::size).containsExactly(0, 30, 12);
  }

  @Test
  void everyNewColumnIsReadWithNoFlagToNameItsTable() {
    Problem problem =
        CleanFiles.problemOf(
            with(
                    Role.EXAMS,
                    "exam,duration,needs,staff,sittings\nHIST203,105,online,T1|T2,\nMATH101,90,Computer,,3\nPHYS102,120,,T1,")
                .with(Role.STUDENTS, "student,extra-time,room-limit\n0041,25%,1")
                .with(Role.GROUPS, "group,size,exams\nP,30,MATH101|PHYS102")
                .with(
                    Role.INVIGILATORS,
                    "invigilator,name,senior,share,max-duties,unavailable\nI1,Ann Lee,yes,50%,4,Tue\nI2,,,,,")
                .with(
                    Role.RULES,
                    "rule,exams,rooms,when,number,days\nat-most,,,,3,5\nturnaround,,B12,,15 min,\nmay-run-on,,,,,\nmay-run-on,ART9,,,,\ndays-apart,MATH101|HIST203,,,,2")
                .guessedDraft());
    assertThat(problem.exams())
        .extracting(Exam::needs)
        .containsExactly(List.of(Exam.NO_ROOM), List.of("computer"), List.of());
    assertThat(problem.exam("HIST203").staff()).containsExactly("T1", "T2");
    assertThat(problem.exam("MATH101").sittings()).isEqualTo(3);
    assertThat(problem.room("Café Hall").plan())
        .isEqualTo(new SeatPlan(10, 13, List.of("A1", "D6")));
    assertThat(problem.room("Lab 3"))
        .isEqualTo(
            Room.of("Lab 3", 28)
                .withCampus("City")
                .withFeatures(List.of("computer"))
                .withReserved(true));
    assertThat(problem.arrangementsOf("0041").minutesFor(90)).isEqualTo(113);
    assertThat(problem.groups()).hasSize(1);
    assertThat(problem.invigilators())
        .containsExactly(
            new Invigilator("I1", "Ann Lee", "", true, 0.5, 4, When.parse("Tue")),
            Invigilator.of("I2"));
    assertThat(problem.rules())
        .containsExactly(
            new Rule.Policy(RuleKind.AT_MOST, List.of(), List.of(), 3, 5, Rule.MUST),
            new Rule.Policy(RuleKind.TURNAROUND, List.of(), List.of("B12"), 15, 0, Rule.MUST),
            Rule.Policy.of(RuleKind.MAY_RUN_ON, 0),
            new Rule.DaysApart(List.of("MATH101", "HIST203"), 2, Rule.MUST));
    assertThat(problem.weights()).isEqualTo(Weights.NEW_PROJECT);
  }

  @Test
  void aFreshListReplacesOnlyItsOwnKind() {
    Project before =
        with(
                Role.EXAMS,
                "exam,duration,needs,staff\nHIST203,105,quiet,T1\nMATH101,90,,\nPHYS102,120,,")
            .with(Role.STUDENTS, "student,extra-time\n0041,25%")
            .with(Role.GROUPS, "group,size,exams\nP,30,MATH101|PHYS102")
            .with(Role.INVIGILATORS, "invigilator\nI1")
            .read()
            .project();
    Problem old = before.problem();
    Function<String, Outcome> fresh =
        rows -> CleanFiles.guess(List.of(CleanFiles.csv("late.csv", rows)), old).readInto(before);
    Outcome students = fresh.apply("student,extra-time\n11310,50%");
    assertThat(students.changes())
        .containsExactly(
            "Students' arrangements, 1 removed: 0041.", "Students' arrangements, 1 added: 11310.");
    assertThat(students.project().problem().withArrangements(old.arrangements())).isEqualTo(old);
    Problem groups = fresh.apply("group,size,exams\nQ,9,HIST203").project().problem();
    assertThat(groups.exam("HIST203").size()).isEqualTo(11);
    assertThat(groups.withGroups(old.groups())).isEqualTo(old);
    Problem people = fresh.apply("invigilator,senior\nI1,yes\nI2,").project().problem();
    assertThat(people.invigilators()).hasSize(2);
    assertThat(people.withInvigilators(old.invigilators())).isEqualTo(old);
    assertThat(fresh.apply(CleanFiles.ENROLMENTS).project()).isEqualTo(before);
  }

  @Test
  void theSharedSeasonsNeedNoFlagAndLoseNoRow() throws IOException, BadFileException {
    for (Path folder :
        Stream.concat(list(SharedData.file("cases")).stream(), Stream.of(SharedData.file("cork")))
            .toList()) {
      List<Sheet> sheets = new ArrayList<>();
      for (Path file : list(folder)) {
        sheets.addAll(
            file.toString().endsWith(".csv") && !file.endsWith("witness.csv")
                ? SheetFiles.read(file)
                : List.of());
      }
      Outcome outcome = CleanFiles.guess(sheets, Problem.EMPTY).read("");
      assertThat(outcome.questions().stream().map(Question::message)).as("%s", folder).isEmpty();
      assertThat(outcome.account().skipped()).as("%s", outcome.account().lines()).isZero();
      assertThat(outcome.account().tables())
          .allSatisfy(
              table ->
                  assertThat(table.plan().role().key()).isEqualTo(table.plan().sheet().stem()));
      assertThat(String.join("\n", outcome.account().lines())).doesNotContain("not used");
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
