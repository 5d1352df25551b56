package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is ambiguous is asked, and what is left out or assumed is in the account. */
class QuestionsTest {
  private static Question only(Draft draft) {
    List<Question> questions = draft.read("").questions();
    assertThat(questions).hasSize(1);
    return questions.get(0);
  }

  private static Problem answered(Question question, int answer) {
    return CleanFiles.problemOf(question.answers().get(answer).draft());
  }

  private static String account(CleanFiles season) {
    return String.join("\n", season.read().account().lines());
  }

  @Test
  void asksWhichWayRoundDatesAre() {
    Question question =
        only(
            new CleanFiles()
                .with(Role.PERIODS, "date,start,duration\n7/1/2015,9:00,180\n8/1/2015,9:00,180")
                .draft());
    assertThat(question.text()).contains("7/1/2015");
    assertThat(question.flag()).contains("--dates dmy");
    assertThat(answered(question, 0).periods().get(0).date()).isEqualTo("2015-01-07");
    assertThat(answered(question, 1).periods().get(0).date()).isEqualTo("2015-07-01");
  }

  @Test
  void aColumnOfWeekdaysSettlesTheDates() {
    Problem problem =
        new CleanFiles()
            .with(Role.PERIODS, "day,date,start,duration\nThu,1/8/2015,9:00,180")
            .problem();
    assertThat(problem.periods().get(0).date()).isEqualTo("2015-01-08");
  }

  @Test
  void asksWhatBareLengthsAreIn() {
    Question question =
        only(
            new CleanFiles()
                .with(Role.EXAMS, "exam,duration\nHIST203,1.45\nMATH101,1.3\nPHYS102,2")
                .draft());
    assertThat(question.flag()).startsWith("--durations exams:");
    assertThat(answered(question, DurationUnit.HOURS_MINUTES.ordinal()))
        .isEqualTo(CleanFiles.clean());
  }

  @Test
  void asksWhichColumnHasTheStudents() {
    Question question =
        only(
            new CleanFiles()
                .with(Role.EXAMS)
                .with(Role.RULES)
                .with(Role.ENROLMENTS, "11,21\n12,21\n12,22\n13,23")
                .draft());
    assertThat(answered(question, 0).exams())
        .extracting(Exam::id)
        .containsExactly("21", "22", "23");
    assertThat(answered(question, 1).exams())
        .extracting(Exam::id)
        .containsExactly("11", "12", "13");
  }

  @Test
  void asksWhatATableLists() {
    Question question =
        only(new CleanFiles().with(Role.RULES).with(Role.ROOMS, "A1,60\nB2,120").guessedDraft());
    assertThat(answered(question, Role.ROOMS.ordinal()).rooms())
        .containsExactly(Room.of("A1", 60), Room.of("B2", 120));
  }

  @Test
  void asksAboutALengthThatItCannotRead() {
    Question question =
        only(new CleanFiles().with(Role.EXAMS, CleanFiles.EXAMS.replace("90", "TBA")).draft());
    assertThat(question.text()).contains("MATH101", "row 3", "TBA");
    assertThat(answered(question, 1)).isEqualTo(CleanFiles.clean());
  }

  @Test
  void asksForAColumnThatItCannotFind() {
    assertThat(only(new CleanFiles().with(Role.ROOMS, "room,floor\nB12,1").draft()).flag())
        .isEqualTo("--columns rooms:seats=COLUMN");
  }

  @ParameterizedTest
  @CsvSource({"Wed,Tue", "Day 1,Day 7", "7 Jan,13 Jan"})
  void asksWhenTheSeasonBegins(String first, String last) {
    Draft draft =
        new CleanFiles()
            .with(
                Role.PERIODS,
                CleanFiles.PERIODS.replace("2015-01-07", first).replace("2015-01-13", last))
            .draft();
    assertThat(only(draft).asksForFirstDay()).isTrue();
    Plan plan = draft.plansFor(Role.PERIODS).get(0);
    assertThat(
            CleanFiles.problemOf(
                draft.replacing(plan, plan.withFirstDay(LocalDate.of(2015, 1, 7)))))
        .isEqualTo(CleanFiles.clean());
  }

  @Test
  void accountsForEveryRow() {
    CleanFiles season =
        new CleanFiles()
            .with(
                Role.ENROLMENTS,
                "Winter list\n"
                    + CleanFiles.ENROLMENTS
                    + "0041,MATH101\n,MATH101\n,PHYS102\n11315,\n\n1.2E+11,MATH101\n#N/A,MATH101\n11316,ART9");
    assertThat(season.problem()).isEqualTo(CleanFiles.clean());
    assertThat(account(season))
        .contains(
            "16 rows read, 1 merged, 7 skipped",
            "row 1: \"Winter list\" is above the table",
            "rows 12-13: It has no student",
            "row 14: It has no exam",
            "row 16: A spreadsheet has rounded",
            "row 17: \"#N/A\" is a spreadsheet error",
            "row 18: \"ART9\" is not in the list of exams");
    assertThat(CleanFiles.problemOf(season.draft().withAddUnlisted(true)).exam("ART9").students())
        .containsExactly("11316");
  }

  @Test
  void saysWhatItAssumed() {
    assertThat(account(new CleanFiles().with(Role.EXAMS)))
        .contains("Exams with no length were given 2 h");
    assertThat(account(new CleanFiles().with(Role.PERIODS, "date,start\n2015-01-07,2:00")))
        .contains("read as afternoon", "that of the longest exam");
    assertThat(
            account(new CleanFiles().with(Role.ENROLMENTS, CleanFiles.ENROLMENTS + "41,HIST203")))
        .contains("0041 and 41");
    assertThat(account(new CleanFiles().with(Role.ROOMS, CleanFiles.ROOMS + "B12,50\nC1,many")))
        .contains("row 5: B12 is already listed", "row 6: \"many\"");
    assertThat(
            account(
                new CleanFiles()
                    .with(Role.ENROLMENTS, CleanFiles.ENROLMENTS + "11315,MATH101,PHYS102")))
        .containsAnyOf("(student-rows)", "beyond the last heading");
    assertThat(
            account(
                new CleanFiles()
                    .with(
                        Role.ENROLMENTS,
                        "student,MATH101,PHYS102\n1001,1,?!\n1002,1,1\n1003,,1\n1004,,1")))
        .contains("part of row 2: \"?!\" is neither");
  }

  @Test
  void keepsWhatItCanOfARule() {
    CleanFiles season =
        new CleanFiles()
            .with(
                Role.RULES,
                "rule,exams,rooms,when,number\nsame-day,MATH101|ART9|PHYS102\nbefore,MATH101|ART9\nsoon,MATH101\nalone,MATH101,,Tue");
    assertThat(season.problem().rules())
        .containsExactly(new Rule.SameDay(List.of("MATH101", "PHYS102"), Rule.MUST));
    assertThat(account(season))
        .contains(
            "part of row 2: There is no exam called \"ART9\"",
            "row 3: There is no exam",
            "row 4: \"soon\" is not a rule",
            "row 5: The rule alone takes no when");
  }

  @Test
  void roomsOfOneNumberInTwoBuildingsStayTwo() {
    assertThat(
            new CleanFiles()
                .with(Role.ROOMS, "Building,Room,Seats\nNorth,101,40\nSouth,101,60")
                .problem()
                .rooms())
        .extracting(Room::id)
        .containsExactly("North 101", "South 101");
  }

  @Test
  void freshEnrolmentsKeepTheTimetablePinsAndRules() {
    Timetable timetable =
        Timetable.of(
                Map.of(
                    "HIST203",
                    Placement.of("p1", "B12", 2),
                    "PHYS102",
                    Placement.of("p1", "Lab 3", 2),
                    "MATH101",
                    Placement.of("p3", "B12", 4)))
            .pinning(List.of("PHYS102"), Pin.BOTH);
    Project before = Project.of("Winter", CleanFiles.clean()).withTimetable(timetable);
    Sheet fresh =
        CleanFiles.csv(
            "late.csv",
            CleanFiles.ENROLMENTS.replace("11314,MATH101", "11313,phys 102\n11399,ART900"));
    Outcome outcome = CleanFiles.guess(List.of(fresh), before.problem()).readInto(before);

    Project after = outcome.project();
    assertThat(after.timetable().movedSince(timetable, after.problem())).isEmpty();
    assertThat(after.timetable().pins()).isEqualTo(timetable.pins());
    assertThat(after.problem().rules()).isEqualTo(before.problem().rules());
    assertThat(after.timetable().placements().get("PHYS102").seats()).isEqualTo(3);
    assertThat(after.problem().exam("MATH101").minutes()).isEqualTo(90);
    assertThat(String.join("\n", outcome.changes()))
        .contains(
            "To put right: HIST203 and PHYS102",
            "is new: 11399",
            "sits nothing now: 11314",
            "PHYS102 gains 1 student (11313)",
            "MATH101 loses 1 student (11314)",
            "ART900 is new");
    assertThat(CleanFiles.guess(List.of(fresh), after.problem()).readInto(after).changes())
        .isEmpty();
  }
}
