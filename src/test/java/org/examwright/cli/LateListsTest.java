package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.examwright.io.file.BadFileException;
import org.examwright.io.lists.Withdrawals;
import org.examwright.model.Arrangements;
import org.examwright.model.Invigilator;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LateListsTest {
  private static final String ANSWERS =
      "exam,title,duration,notes,not-before,not-after,when,same-time-as,cancelled,reason;";

  private PlacedSeason season;

  @BeforeEach
  void placeASeason(@TempDir Path folder) throws Exception {
    season = new PlacedSeason(folder);
  }

  private List<String> requests() throws BadFileException {
    return season.problem().rules().stream()
        .filter(Rule::isRequest)
        .map(
            rule ->
                String.join(
                    " / ",
                    rule.from(),
                    rule.kind().key(),
                    String.join("|", rule.exams()),
                    rule.when().text(),
                    rule.note()))
        .toList();
  }

  @Test
  void lateEntriesJoinAndWithdrawalsLeaveWithNobodyElseMoved() throws Exception {
    List<String> before = season.sittings();

    assertThat(season.late("enrolments", "--add", "student,exam;S100,ma 101").exiting(0).out())
        .contains("MA101 gains 1 student (S100)")
        .doesNotContain("whole list");
    assertThat(season.sittings()).containsAll(before).hasSize(before.size() + 1);

    assertThat(
            season
                .late(
                    "enrolments",
                    "--remove",
                    "student,exam,status;S100,MA101,Withdrawn;S105,MA101,Withdrawn")
                .exiting(0)
                .out())
        .contains("MA101 loses 1 student (S100)", "not removed: S105 in MA101");
    assertThat(season.sittings()).isEqualTo(before);
    assertThat(season.project().timetable().pins()).containsOnlyKeys("MA101");
  }

  @Test
  void anEntryThatDoesNotFitIsNamed() throws Exception {
    Invocation done = season.late("enrolments", "--add", "student,exam;S104,HI203").exiting(0);

    assertThat(done.out()).containsPattern("To put right: .*HI203");
    assertThat(done.err()).contains("1 thing no longer fits");
  }

  @Test
  void headCountsAreAddedAndTakenAway() throws Exception {
    season.late("enrolments", "--add --shape head-counts", "exam,head count;HI203,2").exiting(0);
    season.late("enrolments", "--add", "exam,head count;HI203,1").exiting(0);
    season.late("enrolments", "--remove", "exam,head count;HI203,2").exiting(0);

    assertThat(season.problem().exam("HI203").size()).isEqualTo(2);
  }

  @Test
  void provisionsChangeOneByOneOrAllTogether() throws Exception {
    season
        .late("students", "--add", "student,provisions;S101,10%;S102,one exam per day")
        .exiting(0);
    assertThat(season.problem().arrangementsOf("S101").minutesFor(100)).isEqualTo(110);
    assertThat(season.problem().rules())
        .flatExtracting(Rule::students)
        .containsExactly("S101", "S102");

    season.late("students", "--remove", "student,provisions;S104,10%").exiting(0);
    assertThat(season.problem().arrangementsOf("S104"))
        .isEqualTo(Arrangements.NONE.withUnavailable(When.parse("2027-01-14|Fri")));

    season.late("students", "--remove", "student;S101").exiting(0);
    assertThat(season.problem().arrangements()).containsOnlyKeys("S104");
    assertThat(season.problem().rules()).flatExtracting(Rule::students).containsExactly("S102");

    season.late("students", "", "student,provisions;S103,50%").exiting(0);
    assertThat(season.problem().rules()).extracting(Rule::kind).doesNotContain(RuleKind.AT_MOST);
  }

  @Test
  void aRoomInUseIsClosedAndGoesOnceItIsEmpty() throws Exception {
    List<String> before = season.sittings();

    assertThat(season.late("rooms", "--remove", "room;lab").exiting(0).out())
        .contains("Rooms, 1 removed: Lab")
        .contains("To put right: Lab still holds PH102");
    assertThat(season.sittings()).isEqualTo(before);

    season.run("solve ~/p.json --repair --iterations 2000 --threads 1 -o ~/p.json").exiting(0);
    season.late("rooms", "--remove", "room;Lab").exiting(0);
    assertThat(season.problem().rooms()).extracting(Room::id).containsExactly("Hall", "Spare");
    assertThat(season.problem().rules())
        .extracting(Rule::kind)
        .doesNotContain(RuleKind.ROOM_CLOSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"room;Lab;Spare", "Lab;Spare"})
  void aListOfRoomsToRemoveNeedsOnlyTheirCodes(String rows) throws Exception {
    season.late("rooms", "--remove --strict", rows).exiting(0);

    assertThat(Withdrawals.openRooms(season.problem()))
        .extracting(Room::id)
        .containsExactly("Hall");
  }

  @Test
  void aRoomKeepsWhatItsListHasNoColumnFor() throws Exception {
    season.late("rooms", "--add", "room,seats;LAB,5;Annex,20").exiting(0);

    assertThat(season.problem().room("Lab"))
        .isEqualTo(Room.of("Lab", 5).withFeatures(List.of("computer")));
    assertThat(season.problem().rooms())
        .extracting(Room::id)
        .containsExactly("Hall", "Lab", "Spare", "Annex");
  }

  @Test
  void newPeriodsUnplaceNothing() throws Exception {
    List<String> before = season.sittings();

    Invocation done =
        season
            .late("periods", "", "date,start,duration;2027-01-08,09:00,180;2027-01-12,09:00,150")
            .exiting(0);

    assertThat(done.out())
        .startsWith("Is this the whole list? It removes 3 of the project's 4 periods")
        .contains("To put right: Mon 11 Jan at 09:00 still holds MA101");
    assertThat(season.sittings()).isEqualTo(before);
    assertThat(season.problem().periods())
        .extracting(
            period ->
                period.date().getDayOfMonth() + " " + period.minutes() + " " + period.penalty())
        .containsExactly("8 180 0", "11 180 0", "12 150 7");

    season.run("import --days 2027-01-11 --starts 09:00-12:00 --into ~/p.json --add").exiting(0);
    season.run("check ~/p.json").exiting(0);
  }

  @Test
  void rulesAreAddedRemovedAndReplacedWithoutLosingThoseOfOtherLists() throws Exception {
    season.late("rules", "--add", "rule,exams,weight,from;same-day,MA101|HI203,5,Dean").exiting(0);
    season.late("rules", "--remove", "rule,exams;before,MA101|PH102").exiting(0);
    assertThat(season.problem().rules())
        .extracting(Rule::kind)
        .containsExactly(RuleKind.NOT_WHEN, RuleKind.AT_MOST, RuleKind.SAME_DAY);

    season.late("rules", "", "rule,exams;alone,MA101").exiting(0);
    assertThat(season.problem().rules())
        .extracting(Rule::kind)
        .containsExactly(RuleKind.ALONE, RuleKind.AT_MOST, RuleKind.SAME_DAY);
  }

  @Test
  void invigilatorsAreAddedToAndRemovedByName() throws Exception {
    season
        .late("invigilators", "--add", "invigilator,unavailable,email;I1,12 Jan,lee@example.edu")
        .exiting(0);
    season.late("invigilators", "--remove", "name;Bo Ek").exiting(0);

    assertThat(season.problem().invigilators())
        .containsExactly(
            new Invigilator(
                "I1",
                "Ann Lee",
                "",
                true,
                1,
                null,
                When.parse("2027-01-11|2027-01-12"),
                "lee@example.edu"));
  }

  @Test
  void aDepartmentsAnswersBecomeRequests() throws Exception {
    String answers =
        ANSWERS
            + "MA101,Algebra,150,,12 Jan,13/1/2027,,,,Marking;PH102,,120,Open book,,,Mon-Tue mornings,MA101,,;HI203,,90,,,,,,yes,";

    season.late("exams", "--add", answers).exiting(0);

    assertThat(requests())
        .containsExactly(
            "Maths / only-when / MA101 / 2027-01-12..2027-01-14 / Marking",
            "Maths / only-when / MA101 / 2027-01-11..2027-01-13 / Marking",
            "Physics / only-when / PH102 / Mon am|Tue am / ",
            "Physics / same-time / PH102|MA101 /  / ");
    assertThat(season.problem().rules()).filteredOn(Rule::isRequest).noneMatch(Rule::isMust);
    assertThat(season.problem().exams())
        .extracting(exam -> exam.id() + " " + exam.minutes() + " " + exam.notes())
        .containsExactly("MA101 150 Calculators", "PH102 120 Open book");
    assertThat(season.late("exams", "--add", answers).exiting(0).out()).contains("Nothing.");

    season.late("exams", "", ANSWERS + "MA101,,150,,,,Wed,,,").exiting(0);
    assertThat(requests()).hasSize(3).contains("Maths / only-when / MA101 / Wed / ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void theDepartmentsOwnSheetsComeBackAsTheyWent(String format) throws Exception {
    Project before = season.project();
    season
        .run("export ~/p.json --report exams --by department -o ~/sheets --format " + format)
        .exiting(0);

    assertThat(season.run("import ~/sheets --into ~/p.json --add --strict").exiting(0).out())
        .contains("Nothing.")
        .doesNotContain("Not used");
    assertThat(season.project()).isEqualTo(before);
  }

  @Test
  void anAnswerThatIsNoDateIsAskedAbout() throws Exception {
    assertThat(
            season
                .late("exams", "--add", ANSWERS + "MA101,,120,,Wed,,,,,;PH102,,120,,,,soon,,,")
                .exiting(2)
                .err())
        .contains("\"Wed\"", "\"soon\"", "--wording");

    season
        .run(
            "import --exams ~/late.csv --into ~/p.json --add --wording Wed=2027-01-13 --wording soon=Mon")
        .exiting(0);
    assertThat(requests())
        .containsExactly(
            "Maths / only-when / MA101 / 2027-01-13..2027-01-14 / ",
            "Physics / only-when / PH102 / Mon / ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--into ~/p.json --add --remove|not both",
        "-o ~/q.json --add|--into",
        "-o ~/q.json --days 2027-01-11..2027-01-12|go together",
        "-o ~/q.json --save-recipe ~/p.json|not a recipe",
        "-o ~/q.json --recipe ~/in/rooms.csv|not valid JSON",
        "-o ~/q.json --rules ~/in/*.ods|No file has such a name"
      })
  void misuseIsExplained(String flags, String cause) {
    assertThat(season.run("import ~/in " + flags).exiting(2).err()).contains(cause);
  }
}
